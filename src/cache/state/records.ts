import fs from 'node:fs';
import path from 'node:path';
import { groupBy, once } from '../../support/collections.js';
import { stampOf, writeAtomically } from '../../support/disk.js';
import { attempt } from '../../support/fault.js';
import { isManifest, type Manifest } from '../entry/manifest.js';
import type { State } from './state.js';

/** What last happened to a call in this checkout. */
export interface CallRecord {
  /** `unfinished` stays only where quake was killed. */
  state: 'unfinished' | 'stopped' | 'failed' | 'passed';
  /** The paths that the call made. While it is unfinished, those that it did not. */
  paths: string[];
  /** Stands for the `produces` patterns. */
  produces?: string;
  /** When the paths were listed, in milliseconds since 1970. */
  endedAt?: number;
  durationMs?: number;
  /** The parts of the fingerprint, unless the manifest has them. */
  parts?: string;
  manifest?: Manifest;
}

interface Maker extends Pick<CallRecord, 'produces'> {
  key: string;
}

/** One small file for each call, named by the call's key. Other processes may write them too. */
export class Records {
  /** The first error that kept a record from being written. */
  problem: unknown;
  private readonly seen = new Map<string, { stamp?: string; record?: CallRecord }>();
  private readonly makers = once(() => this.findMakers());

  constructor(private readonly state: State) {}

  /** A damaged record is as good as none. */
  read(key: string): CallRecord | undefined {
    const stamp = stampOf(this.fileOf(key));
    const seen = this.seen.get(key);
    if (seen && seen.stamp === stamp) return seen.record;
    const record = stamp
      ? attempt(() => parse(fs.readFileSync(this.fileOf(key), 'utf8')))
      : undefined;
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
    this.seen.set(key, { stamp: stampOf(this.fileOf(key)), record });
  }

  /** Whether another process has worked on the call since this one last looked. */
  isOutdated(key: string): boolean {
    const seen = this.seen.get(key);
    return seen !== undefined && seen.stamp !== stampOf(this.fileOf(key));
  }

  /** The calls, planned or not, that made a path in this checkout. */
  makersOf(file: string): Maker[] {
    return this.makers().get(file) ?? [];
  }

  private findMakers(): Map<string, Maker[]> {
    const names = attempt(() => fs.readdirSync(this.state.recordsFolder)) ?? [];
    const made = names.flatMap((key) => {
      const record = attempt(() => parse(fs.readFileSync(this.fileOf(key), 'utf8')));
      const isKnown = record && record.state !== 'unfinished' && !key.includes('.');
      return isKnown ? record.paths.map((file) => ({ key, file, produces: record.produces })) : [];
    });
    return groupBy(made, ({ file }) => file);
  }

  private fileOf(key: string): string {
    return this.state.recordsFolder + path.sep + key;
  }
}

function parse(text: string): CallRecord | undefined {
  const record = JSON.parse(text) as CallRecord;
  const isSound =
    Array.isArray(record.paths) &&
    typeof (record.parts ?? '') === 'string' &&
    typeof (record.durationMs ?? 0) === 'number' &&
    (record.manifest === undefined || isManifest(record.manifest));
  return isSound ? record : undefined;
}
