/** What a run body's text tells about its use of `$task`. */

import { limits } from '../support/limits.js';
import { withoutComments } from './comments.js';

const USE =
  /\$task\b((?:\.dependencies\.(?:[\w-]+|"[^"\n]*"|'[^'\n]*')\??)*)(?:\.(name|args|sources|artifacts)\b)?/g;
const LEVEL = /\.dependencies\.(?:[\w-]+|"[^"\n]*"|'[^'\n]*')/g;

/** How many levels of dependencies it may read: all, where it takes a whole record. */
export function taskDepth(body: string): number | undefined {
  let deepest: number | undefined;
  for (const [, levels = '', field] of withoutComments(body).matchAll(USE)) {
    deepest = Math.max(deepest ?? 0, field ? (levels.match(LEVEL)?.length ?? 0) : limits.calls);
  }
  return deepest;
}

/** Whether it may read more than names, its own arguments and lists of artifacts. */
export function readsDeclarations(body: string): boolean {
  return [...withoutComments(body).matchAll(USE)].some(
    ([, levels, field]) =>
      field === undefined || field === 'sources' || (field === 'args' && !!levels),
  );
}
