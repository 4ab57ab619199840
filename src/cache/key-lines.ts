/**
 * A fingerprint is the digest of its key lines. Each is `kind`, `name` and a digest, between tabs.
 * Comparing two such texts tells why a call missed.
 */

import { digestOf } from '../files/digest.js';
import type { InputChange, KeyInput } from '../tasks/key-input.js';
import { escapeControls } from '../script/strings.js';
import { groupBy } from '../support/collections.js';
import type { Secrets } from '../support/secrets.js';
import { someOf } from '../support/words.js';

export type LineKind =
  | KeyInput['kind']
  | InputChange['kind']
  | 'call'
  | 'platform'
  | 'plugin'
  | 'produces'
  /** A dependency's artifacts, or its fingerprint if it has none. */
  | 'dependency'
  /** The same of all that this dependency depends on. */
  | 'upstream'
  /** The names of the artifacts of a dependency and of all that it depends on. */
  | 'layout';

export type Change = Omit<InputChange, 'kind'> & { kind: LineKind };

export function keyLine(kind: LineKind, name: string, digest: string): string {
  return `${kind}\t${/[\0-\x1f]/.test(name) ? escapeControls(name) : name}\t${digest}`;
}

/** Key lines as they may be stored: a dependency's id may hold a secret as an argument. */
export function withoutSecrets(lines: string, secrets: Secrets): string {
  return lines.replace(
    /^(dependency|upstream|layout|value)\t(.*)\t/gm,
    (_, kind: string, name: string) => `${kind}\t${secrets.redact(name)}\t`,
  );
}

export function recipeDigestOf(lines: string): string {
  return digestOf(lines.match(/^recipe\t.*/gm)?.join() ?? '');
}

export function changesBetween(before: string, after: string): Change[] {
  const read = (lines: string): Map<string, string[]> =>
    groupBy(lines.split('\n'), (line) => line.slice(0, line.lastIndexOf('\t')));
  const [old, now] = [read(before), read(after)];
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((key) => {
    if (old.get(key)?.join() === now.get(key)?.join()) return [];
    const [kind, name = ''] = key.split('\t');
    const how = !old.has(key) ? 'was added' : now.has(key) ? 'changed' : 'was removed';
    return { kind: kind as LineKind, name, how };
  });
}

/** @param causeAbove names the indirect dependency behind a change in `upstream`, if it is known */
export function describeChanges(
  changes: Change[],
  causeAbove: (id: string) => string | undefined = () => undefined,
): string {
  const isImplied = ({ kind, name, how }: Change): boolean =>
    kind === 'layout' ||
    (kind === 'declarations' && changes.some((other) => other.kind !== kind)) ||
    (kind === 'upstream' &&
      (how !== 'changed' ||
        changes.some((other) => other.kind === 'dependency' && other.name === name)));
  const told = groupBy(
    changes.filter((change) => !isImplied(change)),
    ({ how }) => how,
  );
  const clauses = [...told].map(([how, some]) => {
    const subjects = [...new Set(some.map((change) => subjectOf(change, causeAbove)))];
    return `${someOf(subjects)} ${subjects.length > 1 ? how.replace('was', 'were') : how}`;
  });
  return clauses.join('; ') || 'its inputs changed';
}

function subjectOf({ kind, name }: Change, causeAbove: (id: string) => string | undefined): string {
  const cause = kind === 'upstream' ? causeAbove(name) : undefined;
  const subjects: Record<LineKind, string> = {
    source: name,
    program: `the program ${name}`,
    recipe: `the recipe (${name})`,
    variable: name.startsWith('$') ? `the variable ${name}` : name || 'a captured variable',
    environment: `$env.${name}`,
    argument: `the argument \`${name}\``,
    value: name === '' ? 'a `fingerprint` value' : `the \`fingerprint\` value \`${name}\``,
    dependency: `the dependency \`${name}\``,
    upstream: cause ? `the dependency \`${cause}\`` : `a dependency of \`${name}\``,
    layout: `the dependency \`${name}\``,
    declarations: 'what `$task` holds',
    produces: 'its `produces`',
    platform: `the platform (${name})`,
    plugin: `the plugin ${name}`,
    call: 'its name',
  };
  return subjects[kind];
}
