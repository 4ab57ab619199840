/**
 * Reads the text of `debug --raw`, the only view that Nushell gives of what a closure captures.
 * It has one field to a line and no raw line end inside a string, so a line is never data by mistake.
 */

import type { Dump, Span } from './protocol.js';

const SPAN = /^ *\w*span: Span(?:\[(\d+)\.\.(\d+)\]| \{\s+start: (\d+),\s+end: (\d+),\s+\}),$/gm;
const NUMBERING = /^( *(?:block_id: BlockId|VarId))\(\d+\)/gm;

/** The dumps anywhere in a message. */
export function dumpsIn(value: unknown, found: Dump[] = []): Dump[] {
  if (typeof value !== 'object' || value === null) return found;
  if ('raw' in value && 'closures' in value) found.push(value as Dump);
  else for (const each of Object.values(value)) dumpsIn(each, found);
  return found;
}

/** A value's text without what depends on its place in the script. */
export function canonical(raw: string): string {
  return raw.replace(SPAN, '').replace(NUMBERING, '$1');
}

/** The values that a closure captures, each with the span where its variable is first used. */
export function capturesOf(raw: string): { text: string; use?: Span }[] {
  const indent = /^( *)VarId\(/m.exec(raw)?.[1];
  // A layout that we do not know counts whole, which may cost a hit but hides no change.
  if (indent === undefined)
    return /captures: (\[\]|\{\}),/.test(raw) ? [] : [{ text: canonical(raw) }];
  // The captures end where the closure's own fields resume, eight spaces deep.
  const captures = raw.slice(0, raw.search(/^ {8}[\]}],$/m));
  return captures
    .split(new RegExp(`^${indent}(?=VarId\\()`, 'm'))
    .slice(1)
    .map((text) => {
      const [, ...numbers] = [...text.slice(-400).matchAll(SPAN)].at(-1) ?? [];
      const [start, end] = numbers.filter(Boolean).map(Number);
      const use = start === undefined || end === undefined ? undefined : { start, end };
      return { text: canonical(text).replace(/[\s(),]*$/, ''), use };
    });
}
