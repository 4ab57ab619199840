import { reach, remember } from '../support/collections.js';
import { isPure, type Call } from '../tasks/call.js';
import { sortCalls } from './sort.js';

/** The calls of one run, and who waits for whom. */
export class Plan {
  /** Each after its dependencies, in declared order. */
  readonly calls: Call[];
  private readonly dependants = new Map<Call, Call[]>();
  /** What a call waits for only because it was declared later. */
  private readonly predecessors = new Map<Call, Call[]>();

  /** @param parallel whether every task counts as `--concurrent` */
  constructor(
    readonly requested: Call[],
    readonly parallel: boolean,
  ) {
    this.calls = sortCalls(requested);
    for (const call of this.calls) {
      for (const each of call.dependencies) remember(this.dependants, each, () => []).push(call);
    }
    // Where two orders disagree, the one nearer to the request holds.
    for (const call of this.calls.toReversed()) this.keepOrder(this.stagesOf(call));
  }

  waitsOf(call: Call): Call[] {
    const earlier = this.predecessors.get(call);
    return earlier ? [...call.dependencies, ...earlier] : call.dependencies;
  }

  /** The calls that depend on this one, directly or not. */
  allDependantsOf(call: Call): Set<Call> {
    const direct = (each: Call): Call[] => this.dependants.get(each) ?? [];
    return reach(direct(call), direct);
  }

  /** A call's dependencies in groups that may overlap. */
  stagesOf({ dependencies }: Call): Call[][] {
    const overlaps = (call: Call | undefined): boolean => this.parallel || !!call?.task.concurrent;
    const stages: Call[][] = [];
    for (const call of dependencies) {
      const last = stages.at(-1);
      if (last && overlaps(last[0]) && overlaps(call)) last.push(call);
      else stages.push([call]);
    }
    return stages;
  }

  /** Every call, those first that start the longest chain of waiting work. */
  byUrgency(durationOf: (call: Call) => number): Call[] {
    const remaining = new Map<Call, number>();
    const of = (call: Call): number => remaining.get(call) ?? 0;
    for (const call of sortCalls(this.requested, (each) => this.waitsOf(each)).reverse()) {
      remaining.set(call, of(call) + (isPure(call) ? 0 : durationOf(call)));
      for (const each of this.waitsOf(call)) remaining.set(each, Math.max(of(each), of(call)));
    }
    return this.calls.toSorted((left, right) => of(right) - of(left));
  }

  /**
   * Makes each stage, with all that it depends on, wait for the stage before. A call that an
   * earlier stage already waits for is left as it is, so no cycle can close.
   */
  private keepOrder(stages: Call[][]): void {
    if (stages.length < 2) return;
    const awaited = new Set<Call>();
    const unawaited = (calls: Call[]): Call[] => calls.filter((call) => !awaited.has(call));
    let previous: Call[] = [];
    for (const stage of stages) {
      const heads = unawaited(stage);
      if (heads.length === 0) continue;
      const fresh = previous.length > 0 ? reach(heads, (call) => unawaited(call.dependencies)) : [];
      for (const call of fresh) {
        if (unawaited(call.dependencies).length > 0) continue;
        this.predecessors.set(call, (this.predecessors.get(call) ?? []).concat(previous));
      }
      if (stage === stages.at(-1)) return;
      for (const call of reach(heads, (each) => unawaited(this.waitsOf(each)))) awaited.add(call);
      previous = heads;
    }
  }
}
