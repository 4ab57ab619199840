import { remember } from '../../../support/collections.js';
import type { Past } from '../store.js';
import type { Slice } from './slice.js';

export const indexLimits = {
  /** The largest entry that an index holds whole. */
  inlineBytes: 2 ** 20,
  headBytes: 8 * 2 ** 20,
  /** Of all entries and heads together. */
  resultBytes: 64 * 2 ** 20,
  /** Of the records of last runs. */
  pastBytes: 32 * 2 ** 20,
  results: 100_000,
  resultsOfACall: 4,
  ageMs: 14 * 24 * 60 * 60 * 1000,
  commits: 3,
} as const;

export interface LastRun extends Past {
  call: string;
  /** Whether its result got an entry of its own. */
  standsAlone: boolean;
  ranAt: number;
  usedAt: number;
}

export interface Result extends Slice {
  call: string;
  fingerprint: string;
  /** If not, the bytes are only the head, and the result has an entry of its own. */
  isWhole: boolean;
  usedAt: number;
}

/** What a record takes in an index's table, apart from a fingerprint's parts. */
const RECORD_BYTES = 200;

/** What one job knows of results and last runs. */
export class JobIndex {
  readonly lastRuns = new Map<string, LastRun>();
  readonly results = new Map<string, Result>();
  /** The commits that a plan job last gave out work for, newest first. */
  commits: string[] = [];
  /** Whether it is worth uploading. Mere use of a record is no change. */
  hasChanged = false;

  addResult(result: Result): void {
    this.results.set(result.fingerprint, { ...result });
    this.hasChanged = true;
  }

  removeResult(fingerprint: string): void {
    if (this.results.delete(fingerprint)) this.hasChanged = true;
  }

  /** Keeps the later of two runs. A duration that only wavers is no change. */
  addRun(run: LastRun): void {
    const known = this.lastRuns.get(run.call);
    if (known && known.ranAt > run.ranAt) return;
    this.lastRuns.set(run.call, { ...run });
    this.hasChanged ||= !known || known.parts !== run.parts || isFarFrom(known, run);
  }

  addCommit(commit: string): void {
    if (this.commits.includes(commit)) return;
    this.commits = [commit, ...this.commits].slice(0, indexLimits.commits);
    this.hasChanged = true;
  }

  /** Drops what is too old, then what was used longest ago until the rest is within the limits. */
  prune(now: number): void {
    const counts = new Map<string, { results: number }>();
    const room: Record<keyof typeof indexLimits, number> = { ...indexLimits };
    keep(this.results, now, ({ call, length }) => {
      const count = remember(counts, call, () => ({ results: 0 }));
      if (count.results >= indexLimits.resultsOfACall) return false;
      if (length > room.resultBytes || room.results === 0) return false;
      count.results++;
      room.results--;
      room.resultBytes -= length;
      return true;
    });
    keep(this.lastRuns, now, ({ parts = '' }) => {
      const size = RECORD_BYTES + Buffer.byteLength(JSON.stringify(parts));
      if (size > room.pastBytes) return false;
      room.pastBytes -= size;
      return true;
    });
  }
}

function keep<T extends { usedAt: number }>(
  records: Map<string, T>,
  now: number,
  fits: (record: T) => boolean,
): void {
  const latestFirst = [...records]
    .reverse()
    .sort((left, right) => right[1].usedAt - left[1].usedAt);
  for (const [name, record] of latestFirst) {
    if (now - record.usedAt > indexLimits.ageMs || !fits(record)) records.delete(name);
  }
}

function isFarFrom(left: Past, right: Past): boolean {
  const difference = Math.abs(left.durationMs - right.durationMs);
  return difference > Math.max(2000, Math.min(left.durationMs, right.durationMs) / 2);
}
