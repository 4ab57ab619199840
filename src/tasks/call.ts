import type { Binding } from '../script/call-text.js';
import { reach } from '../support/collections.js';
import type { Task } from './task.js';

/** A task with its arguments, and what its declaration body said. */
export interface Call {
  id: string;
  task: Task;
  bindings: Binding[];
  /** The id's part after the name. A subtask has its parent's. */
  argumentText: string;
  /** In declared order, each once. */
  dependencies: Call[];
  /** The declared patterns. Undefined if there was no such declaration; `sources []` gives `[]`. */
  sources?: string[];
  produces?: string[];
  /** Whether `produces` was given a value that the script worked out, and not just written paths. */
  computesProduces?: true;
  /** The values given to `fingerprint`, a record's fields one by one. */
  values: { name: string; text: string }[];
}

export function isPure(call: Call): boolean {
  return !call.task.hasRun;
}

export function isCacheable({ task, sources, produces }: Call): boolean {
  const isDeclared = sources !== undefined && produces !== undefined;
  return task.hasRun && !task.service && (isDeclared || task.auto);
}

/** The calls with all that they depend on, directly or not. */
export function withDependencies(calls: Iterable<Call>): Set<Call> {
  return reach(calls, (call) => call.dependencies);
}

/** The calls with all that the pure ones among them stand for. */
export function throughPure(calls: Iterable<Call>): Set<Call> {
  return reach(calls, (call) => (isPure(call) ? call.dependencies : []));
}
