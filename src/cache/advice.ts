/** Where what a call did and what it declares disagree. */

import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { childOf } from '../files/paths.js';
import type { Accesses } from '../observe/accesses.js';
import { ABSENT, FOLDER, type Observation } from '../observe/observation.js';
import type { Write } from '../observe/survey.js';
import { quote } from '../script/strings.js';
import { someOf } from '../support/words.js';
import type { Call } from '../tasks/call.js';
import type { CacheContext } from './context.js';

/** Warns of files that a hit would not bring back, and of dependencies that are not declared. */
export async function adviseOn(
  call: Call,
  { files }: Accesses,
  sideWrites: Write[],
  context: CacheContext,
): Promise<void> {
  const { checkout, declarations, outputs, warn } = context;
  const written = sideWrites
    .filter(({ found }) => found && found.type !== 'folder')
    .map(({ path }) => path);
  const ignored = await checkout.workspace.ignoredAmong(written);
  const lost = written.filter((path) => !ignored.has(path));
  if (lost.length > 0 && checkout.workspace.isInRepository) {
    const message = `\`${call.id}\` wrote ${someOf(lost)} outside its \`produces\`, so a hit will not bring that back.`;
    warn(call, message, `Add \`produces ${wordsOf(lost)}\`, or have git ignore it.`);
  }

  const named = new Set([call]);
  for (const [path, { wasOpened, listedAt, mayHaveWritten }] of files) {
    if ((!wasOpened && listedAt === undefined) || mayHaveWritten) continue;
    const makers = [...declarations.callsNaming(path, 'produces'), ...outputs.autoMakersOf(path)];
    if (makers.some((maker) => maker === call || declarations.dependsOn(call, maker))) continue;
    for (const maker of makers) {
      if (named.has(maker) || !named.add(maker) || declarations.dependsOn(maker, call)) continue;
      const message = `\`${call.id}\` read ${path}, which \`${maker.id}\` makes, but does not depend on it.`;
      warn(call, message, `Add \`depends ${maker.id}\`.`);
    }
  }
}

/** Under `--observe strict`, the failure of a call that used files that it does not declare. */
export function refusalOfUndeclared(
  call: Call,
  observed: Observation | undefined,
  context: CacheContext,
): Diagnostic | undefined {
  if (context.observer.mode !== 'strict' || call.task.auto || !observed) return undefined;
  const { bases } = context.declarations.setOf(call, 'sources');
  // Tools list the folders above their inputs as a matter of course.
  const isOnTheWay = (folder: string): boolean =>
    folder === '' || bases.some((base) => `${base}/`.startsWith(childOf(folder, '')));
  const used = [
    ...observed.files.filter(([, state]) => state !== ABSENT && state !== FOLDER),
    ...observed.listings.filter(([folder, names]) => names.length > 0 && !isOnTheWay(folder)),
  ].map(([path]) => path);
  if (used.length === 0) return undefined;
  return {
    severity: 'error',
    message: `The task used ${someOf(used)}, which it does not declare.`,
    help: `Add \`sources ${wordsOf(used)}\`.`,
    place: call.task.place(),
  };
}

function wordsOf(paths: string[]): string {
  const words = paths
    .slice(0, 5)
    .map((path) => (/^[\w@.][\w@./+-]*$/.test(path) ? path : quote(path)));
  return [...words, ...(paths.length > 5 ? ['…'] : [])].join(' ');
}
