import fs from 'node:fs';
import path from 'node:path';
import { groupBy, once } from '../../support/collections.js';
import { stampOf, writeAtomically } from '../../support/disk.js';
import { attempt } from '../../support/fault.js';
import { isManifest, type Manifest } from '../entry/manifest.js';
import type { State } from './state.js';

/** What last happened to a call in this checkout. */
export interface CallRecord {
  /** `unfinished` stays where the run was stopped, or quake was killed. */
  state: 'unfinished' | 'failed' | 'passed';
  /** The paths that the call made. While it is unfinished, those that it did not. */
  paths: string[];
  durationMs?: number;
  /** The parts of the fingerprint, unless the manifest has them. */
  parts?: string;
  manifest?: Manifest;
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

  /** Whether a call with another key, planned or not, made a path in this checkout. */
  isMadeByOther(file: string, key: string): boolean {
    return (
      this.makers()
        .get(file)
        ?.some((maker) => maker.key !== key) ?? false
    );
  }

  private findMakers(): Map<string, { key: string }[]> {
    const names = attempt(() => fs.readdirSync(this.state.recordsFolder)) ?? [];
    const made = names.flatMap((key) => {
      const record = attempt(() => parse(fs.readFileSync(this.fileOf(key), 'utf8')));
      const isKnown = record && record.state !== 'unfinished' && !key.includes('.');
      return isKnown ? record.paths.map((file) => ({ key, file })) : [];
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
