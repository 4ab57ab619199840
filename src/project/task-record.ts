import type { Call } from '../plan/call.js';
import type { Value } from '../script/call-text.js';
import { variableOf } from '../script/signature.js';
import { quote } from '../script/strings.js';

export interface CallFiles {
  sources: string[];
  artifacts: string[];
}

/** A call's `$task` as NUON, with its dependencies' records down to a depth. */
export function taskRecord(call: Call, filesOf: (call: Call) => CallFiles, depth: number): string {
  const { task, bindings } = call;
  const { sources, artifacts } = filesOf(call);
  const args = task.parameters.map((parameter, index): [string, string] => {
    const values = bindings[index]?.values.map(nuonOf) ?? [];
    return [variableOf(parameter), parameter.kind === 'rest' ? list(values) : values.join('')];
  });
  const dependencies = new Map<string, string>();
  for (const each of depth > 0 ? call.dependencies : []) {
    // Of several calls of one task, the first goes by the name and the others by their ids.
    const name = each.task.name.startsWith(`${task.name}/`)
      ? each.task.name.slice(task.name.length + 1)
      : each.task.name;
    dependencies.set(dependencies.has(name) ? each.id : name, taskRecord(each, filesOf, depth - 1));
  }
  return record([
    ['name', quote(task.name)],
    ['args', record(args)],
    ['sources', list(sources.map(quote))],
    ['artifacts', list(artifacts.map(quote))],
    ['dependencies', record([...dependencies])],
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
