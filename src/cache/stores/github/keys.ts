/** The layout of keys. docs/stores.md has it as a table. */

import crypto from 'node:crypto';
import { FORMAT } from '../../entry/head.js';

export interface JobIdentity {
  /** The project's path in the repository. */
  project: string;
  /** Stands for this job from run to run: its workflow, its name and the requested calls. */
  job: string;
  /** Stands for the system, architecture, image and Nushell version. */
  platform: string;
}

export const INDEX_SHELF = 'index';
export const POINTER_SHELF = 'pointer';

const START = `quake${FORMAT}`;
const PLATFORM_BITS = 16;
const POINTER_BITS = PLATFORM_BITS + 20;

/** `small` and `large` are whole entries; `head` is the head of a large one. */
export type EntryForm = 'small' | 'large' | 'head';

export function entryPrefix(fingerprint: string, form: EntryForm): string {
  return `${START}-entry-${fingerprint}-${form}-`;
}

/** A key's last part that no other key has. */
export function uniqueEnding(): string {
  return crypto.randomBytes(8).toString('hex');
}

/** The keys of one job's index, and of the pointers through which a commit's jobs find it. */
export class Keys {
  /** This job on this platform, this job on any, and any job of the project. */
  readonly indexPrefixes: [string, string, string];
  private readonly project: string;
  private readonly platform: string;

  constructor({ project, job, platform }: JobIdentity) {
    this.project = tag(project);
    this.platform = tag(platform);
    const anyJob = `${START}-index-${this.project}-`;
    const thisJob = `${anyJob}${tag(job)}-`;
    this.indexPrefixes = [`${thisJob}${this.platform}-`, thisJob, anyJob];
  }

  newIndexKey(): string {
    return this.indexPrefixes[0] + uniqueEnding();
  }

  isOwn(indexKey: string): boolean {
    return indexKey.startsWith(this.indexPrefixes[0]);
  }

  isOfThisPlatform(indexKey: string): boolean {
    return indexKey.split('-').at(-2) === this.platform;
  }

  /** What a commit's pointers start with. Binary digits follow it, up to the next `-`. */
  pointerPrefix(commit: string, platforms: 'this' | 'all'): string {
    const digits = platforms === 'this' ? bits(this.platform, PLATFORM_BITS) : '';
    return `${START}-commit-${this.project}-${tag(commit)}-${digits}`;
  }

  /** A pointer says everything in its key, so it is never downloaded. */
  pointerTo(indexKey: string, commit: string): string {
    const rest = indexKey.slice(this.indexPrefixes[2].length);
    const digits = bits(tag(indexKey), POINTER_BITS - PLATFORM_BITS);
    return `${this.pointerPrefix(commit, 'this')}${digits}-${rest}`;
  }

  indexKeyOf(pointer: string): string {
    return this.indexPrefixes[2] + pointer.split('-').slice(-3).join('-');
  }
}

function tag(text: string): string {
  return crypto.createHash('sha256').update(text).digest('hex').slice(0, 12);
}

function bits(hex: string, length: number): string {
  return parseInt(hex, 16).toString(2).padStart(length, '0').slice(-length);
}
