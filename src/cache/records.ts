import fs from 'node:fs';
import path from 'node:path';
import { ancestorsOf } from '../files/paths.js';
import { isObservation, type Observation } from '../observe/observation.js';
import { groupBy, once } from '../support/collections.js';
import { stampOf, touch, writeAtomically } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import { isManifest, type Manifest } from './entry/manifest.js';
import type { StateFolder } from './state-folder.js';

/** From and to, in milliseconds since 1970. */
export type Period = [number, number];

/** What last happened to a call in this checkout. */
export interface CallRecord {
  /** `running` stays only where quake was killed. */
  state: 'running' | 'stopped' | 'failed' | 'passed';
  /** The task's name, which tells whether the call still exists. */
  task?: string;
  /** The outputs that the call made. */
  paths: string[];
  /** When those were listed. */
  endedAt?: number;
  /** The digest of the `produces` patterns. */
  produces?: string;
  /** When its body last ran here. */
  ranAt?: Period;
  durationMs?: number;
  /** The fingerprint's key lines, unless the manifest has them. */
  parts?: string;
  manifest?: Manifest;
  /** What the last run was seen to use, unless the manifest has it. */
  observed?: Observation;
  /** Why the tracer had to give up on a recipe, and that recipe's digest. */
  untraceable?: { why: string; recipe: string };
  /** After a failure, the outputs of the last pass. */
  passedPaths?: string[];
  /** Paths under `produces` that are known to be other calls', and paths that were set aside. */
  guests?: string[];
  setAside?: string[];
  /** Files that it wrote outside `produces`, each with its `versionOf` at that time. */
  byproducts?: Record<string, string>;
  /** What `tool-state.ts` has found out. */
  stateFiles?: string[];
  harmless?: string[];
}

const RESTORED = '.restored';
const LISTS = ['ranAt', 'passedPaths', 'guests', 'setAside', 'stateFiles', 'harmless'] as const;

/** One small file for each call, named by the call's key. Other processes may write them too. */
export class Records {
  /** The first error that kept a record from being written. */
  problem: unknown;
  private readonly seen = new Map<string, { stamp?: string; record?: CallRecord }>();

  /** The records of all calls, planned or not, as they were when first asked for. */
  readonly all = once(() =>
    (attempt(() => fs.readdirSync(this.state.recordsFolder)) ?? []).flatMap((key) => {
      const record = key.includes('.') ? undefined : this.load(key);
      return record ? { key, record } : [];
    }),
  );
  private readonly makers = once(() =>
    groupBy(
      this.all().flatMap((each) => each.record.paths.map((file) => ({ ...each, file }))),
      ({ file }) => file,
    ),
  );

  private readonly users = once(() =>
    groupBy(
      this.all().flatMap(({ key, record }) =>
        [...new Set(record.paths.flatMap(ancestorsOf))].map((folder) => ({ key, folder })),
      ),
      ({ folder }) => folder,
    ),
  );

  constructor(private readonly state: StateFolder) {}

  read(key: string): CallRecord | undefined {
    const stamp = this.stampOf(key);
    const seen = this.seen.get(key);
    if (seen && seen.stamp === stamp) return seen.record;
    const record = stamp ? this.load(key) : undefined;
    this.seen.set(key, { stamp, record });
    return record;
  }

  write(key: string, record: CallRecord): void {
    try {
      this.state.prepare();
      writeAtomically(this.fileOf(key), JSON.stringify(record));
    } catch (error) {
      this.problem ??= error;
    }
    this.seen.set(key, { stamp: this.stampOf(key), record });
  }

  /** Whether another process has worked on the call since this one last looked. */
  isOutdated(key: string): boolean {
    const seen = this.seen.get(key);
    return seen !== undefined && seen.stamp !== this.stampOf(key);
  }

  /** Differs once the call's record has been written. */
  stampOf(key: string): string | undefined {
    return stampOf(this.fileOf(key));
  }

  /** Says that the call's files are new, where its record has no other news and so is not written. */
  noteRestored(key: string): void {
    const mark = this.fileOf(key) + RESTORED;
    if (touch(mark)) return;
    attempt(() => fs.writeFileSync(mark, ''));
    // A new file's own time may lag behind the clock.
    touch(mark);
  }

  /** When any process last said so, in milliseconds since 1970. */
  restoredAt(key: string): number {
    return attempt(() => fs.statSync(this.fileOf(key) + RESTORED).mtimeMs) ?? 0;
  }

  /** The calls, planned or not, that made a path in this checkout. */
  makersOf(file: string): { key: string; record: CallRecord }[] {
    return this.makers().get(file) ?? [];
  }

  /** Whether a call other than this one keeps outputs in a folder. */
  isShared(folder: string, key: string): boolean {
    return !!this.users()
      .get(folder)
      ?.some((user) => user.key !== key);
  }

  /** A damaged record is as good as none. */
  private load(key: string): CallRecord | undefined {
    return attempt(() => {
      const record = JSON.parse(fs.readFileSync(this.fileOf(key), 'utf8')) as CallRecord;
      // The first release wrote this state for `running`, with the paths that the call had not made.
      if ((record.state as string) === 'unfinished') return { ...record, ...KILLED };
      const isSound =
        [record.paths, ...LISTS.map((name) => record[name] ?? [])].every(Array.isArray) &&
        typeof (record.parts ?? '') === 'string' &&
        typeof (record.durationMs ?? 0) === 'number' &&
        (record.observed === undefined || isObservation(record.observed)) &&
        (record.manifest === undefined || isManifest(record.manifest));
      return isSound ? record : undefined;
    });
  }

  private fileOf(key: string): string {
    return this.state.recordsFolder + path.sep + key;
  }
}

const KILLED = { state: 'running' as const, paths: [] };

export function keyLinesOf(record: CallRecord | undefined): string | undefined {
  return record?.manifest?.parts ?? record?.parts;
}

export function observationOf(record: CallRecord | undefined): Observation | undefined {
  return record?.manifest?.observed ?? record?.observed;
}

/** A restore sets `endedAt` too, so it stands in for `ranAt` only in a record of the first release. */
export function lastRunOf({
  ranAt,
  task,
  endedAt,
  durationMs = 0,
}: CallRecord): Period | undefined {
  const isOld = task === undefined && endedAt !== undefined;
  return isOld ? [endedAt - durationMs - 1000, endedAt] : ranAt;
}

/** File systems' clocks lag by up to a tick. */
export function isDuring(time: number, period: Period | undefined): boolean {
  return !!period && time >= period[0] - 5 && time < period[1] + 1;
}
