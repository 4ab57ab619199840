import type { Call } from '../tasks/call.js';
import { sortCalls } from '../plan/sort.js';
import type { Value } from '../script/call-text.js';
import { variableOf } from '../script/signature.js';
import { quote } from '../script/strings.js';
import { remember } from '../support/collections.js';

export interface CallFiles {
  sources: string[];
  artifacts: string[];
}

/**
 * What the prelude builds a call's `$task` from, as NUON: the calls down to a depth, each once and
 * after its dependencies. Written out as a tree, a graph could be exponentially large.
 */
export function taskRecords(call: Call, filesOf: (call: Call) => CallFiles, depth: number): string {
  const distances = new Map([[call, 0]]);
  const shownUnder = (each: Call): Call[] =>
    (distances.get(each) ?? depth) < depth ? each.dependencies : [];
  for (const [each, distance] of distances) {
    for (const next of shownUnder(each)) remember(distances, next, () => distance + 1);
  }
  const sorted = sortCalls([call], shownUnder);
  const places = new Map(sorted.map((each, index) => [each, index]));
  return list(sorted.map((each) => recordOf(each, filesOf(each), shownUnder(each), places)));
}

function recordOf(
  { task, bindings }: Call,
  { sources, artifacts }: CallFiles,
  dependencies: Call[],
  places: Map<Call, number>,
): string {
  const args = task.parameters.map((parameter, index): [string, string] => {
    const values = bindings[index]?.values.map(nuonOf) ?? [];
    return [variableOf(parameter), parameter.kind === 'rest' ? list(values) : values.join('')];
  });
  const links = new Map<string, string>();
  for (const each of dependencies) {
    const isOwn = each.task.name.startsWith(`${task.name}/`);
    const short = each.task.name.slice(isOwn ? task.name.length + 1 : 0);
    // Of several calls of one task, the first goes by the name and the others by their ids.
    const name = links.has(short) ? each.id : short;
    links.set(name, `{name: ${quote(name)}, index: ${places.get(each)}}`);
  }
  return record([
    ['name', quote(task.name)],
    ['args', record(args)],
    ['sources', list(sources.map(quote))],
    ['artifacts', list(artifacts.map(quote))],
    ['dependencies', list([...links.values()])],
  ]);
}

function nuonOf(value: Value): string {
  return 'nuon' in value ? value.nuon : quote(value.text);
}

function list(items: string[]): string {
  return `[${items.join(', ')}]`;
}

function record(fields: [string, string][]): string {
  return `{${fields.map(([name, value]) => `${quote(name)}: ${value}`).join(', ')}}`;
}
