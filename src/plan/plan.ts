import { reach, remember } from '../support/collections.js';
import { isPure, type Call } from '../tasks/call.js';
import { sortCalls } from './sort.js';

/**
 * What the ordering with the most stages found out. Without it, each later ordering would follow
 * the waits through all of those stages again.
 */
interface Sequence {
  stages: number;
  /** The stage by whose end a call has run. No call waits for one of a later stage, or of none. */
  stageOf: Map<Call, number>;
  /** The calls that wait for all the stages before their own. */
  held: Set<Call>;
}

/** The calls of one run, and who waits for whom. */
export class Plan {
  /** Each after its dependencies, in declared order. */
  readonly calls: Call[];
  private readonly dependants = new Map<Call, Call[]>();
  /** What a call waits for only because it was declared later. */
  private readonly predecessors = new Map<Call, Call[]>();
  private longest: Sequence | undefined;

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
    const own: Sequence = { stages: stages.length, stageOf: new Map(), held: new Set() };
    const known = this.longest && this.longest.stages >= own.stages ? this.longest : undefined;
    /** How many of the known stages are awaited. */
    let passed = 0;
    const unawaited = (calls: Call[]): Call[] =>
      calls.filter(
        (call) => !own.stageOf.has(call) && (known?.stageOf.get(call) ?? Infinity) >= passed,
      );
    let previous: Call[] = [];
    for (const [index, stage] of stages.entries()) {
      const heads = unawaited(stage);
      if (heads.length === 0) continue;
      const fresh = previous.length > 0 ? reach(heads, (call) => unawaited(call.dependencies)) : [];
      for (const call of fresh) {
        own.held.add(call);
        if (unawaited(call.dependencies).length === 0) this.addWaits(call, previous);
      }
      if (known && stage === stages.at(-1)) return;
      for (const call of heads) {
        if (known === this.longest && known?.held.has(call))
          passed = Math.max(passed, known.stageOf.get(call) ?? 0);
      }
      for (const call of reach(heads, (each) => unawaited(this.waitsOf(each))))
        own.stageOf.set(call, index);
      previous = heads;
    }
    if (!known) this.longest = own;
  }

  private addWaits(call: Call, earlier: Call[]): void {
    this.predecessors.set(call, (this.predecessors.get(call) ?? []).concat(earlier));
    const stageOf = (each: Call): number => this.longest?.stageOf.get(each) ?? Infinity;
    if (earlier.some((each) => stageOf(each) > stageOf(call))) this.longest = undefined;
  }
}
