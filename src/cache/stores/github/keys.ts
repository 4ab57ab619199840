/** The layout of keys. docs/store-internals.md has it as a table. */

import crypto from 'node:crypto';
import fs from 'node:fs';
import { attempt } from '../../../support/fault.js';
import { FORMAT } from '../../entry/head.js';

export interface JobIdentity {
  /** The project's path in the repository. */
  project: string;
  /** Stands for this job from run to run: its workflow, its name and the requested calls. */
  job: string;
  /** Stands for the system, architecture and image. */
  platform: string;
  /** Stands for the job's values in a matrix, if it has any. */
  leg?: string;
  env: NodeJS.ProcessEnv;
}

export const INDEX_SHELF = 'index';
export const POINTER_SHELF = 'pointer';

const START = `quake${FORMAT}`;
const PLATFORM_BITS = 16;
const RANDOM_BITS = 20;
const PREFIXES_PER_LOOKUP = 10;

/** `small` and `large` are whole entries; `head` is the head of a large one. */
export type EntryForm = 'small' | 'large' | 'head';

/** With `''` for a variant, this is the prefix of every variant. */
export function entryPrefix(
  fingerprint: string,
  variant: string | undefined,
  form: EntryForm,
): string {
  const rest = variant === undefined ? `${form}-` : `variant-${form}-${variant && `${variant}-`}`;
  return `${START}-entry-${fingerprint}-${rest}`;
}

export function parseEntryKey(key: string): { isHead: boolean; variant: string | undefined } {
  return { isHead: key.includes('-head-'), variant: /-variant-\w+-([0-9a-f]{64})-/.exec(key)?.[1] };
}

/** Racing jobs write one key, and only the first succeeds. A unique key always does. */
export function ending(isUnique: boolean): string {
  return isUnique ? crypto.randomBytes(8).toString('hex') : 'first';
}

/** The keys of one job's index, and of the pointers through which a commit's jobs find it. */
export class Keys {
  readonly own: string;
  /** Where a job without an index looks: another leg, another platform, any job of the project. */
  readonly broader: string[];
  /** This job's index on the branches whose cache the run may read besides its own. */
  readonly upstream: string[];
  /** Such a run reads one branch's cache, so a broad prefix cannot hide a precise one. */
  readonly isOnDefaultBranch: boolean;
  private readonly ref: string;
  private readonly project: string;
  private readonly platform: string;
  private readonly anyJob: string;

  constructor({ project, job, platform, leg, env }: JobIdentity) {
    [this.project, this.platform, this.ref] = [tag(project), tag(platform), env.GITHUB_REF ?? ''];
    this.anyJob = `${START}-index-${this.project}-`;
    const anyPlatform = `${this.anyJob}${tag(job)}-`;
    const anyLeg = `${anyPlatform}${this.platform}-`;
    this.own = leg ? `${anyLeg}leg${tag(leg)}_` : anyLeg;
    this.broader = [...(leg ? [anyLeg] : []), anyPlatform, this.anyJob];
    const [base, main] = [env.GITHUB_BASE_REF, defaultBranch(env)].map(
      (name) => name && `refs/heads/${name}`,
    );
    this.isOnDefaultBranch = this.ref === main;
    const others = [...new Set([base, main])].filter((ref) => ref && ref !== this.ref);
    this.upstream = others.map((ref = '') => `${this.own}${tag(ref)}_`);
  }

  /** An index is named after the one that it replaces, so two runs cannot both replace that. */
  indexKeyAfter(previous: string, isUnique: boolean): string {
    return `${this.own}${tag(this.ref)}_${isUnique ? ending(true) : tag(previous)}`;
  }

  isOfThisBranch(indexKey: string): boolean {
    return indexKey.startsWith(`${this.own}${tag(this.ref)}_`);
  }

  isOfThisPlatform(indexKey: string): boolean {
    return indexKey.split('-').at(-2) === this.platform;
  }

  /**
   * What a commit's pointers start with; binary digits follow. A branch or tag can share its commit
   * with the default branch, and would hide that one's pointers, so it has a root of its own.
   */
  pointerRoots(commit: string, platforms: 'this' | 'all'): string[] {
    const isAlone = this.isOnDefaultBranch || !/^refs\/(heads|tags)\//.test(this.ref);
    const digits = platforms === 'this' ? bits(this.platform, PLATFORM_BITS) : '';
    const names = isAlone ? [commit] : [`${commit} ${this.ref}`, commit];
    return names.map((name) => `${START}-commit-${this.project}-${tag(name)}-${digits}`);
  }

  /** A pointer says everything in its key, so it is never downloaded. */
  newPointer(indexKey: string, commit: string): string {
    const [root] = this.pointerRoots(commit, 'this');
    return `${root}${bits(ending(true).slice(-8), RANDOM_BITS)}-${indexKey.slice(this.anyJob.length)}`;
  }

  indexKeyOf(pointer: string): string {
    return this.anyJob + pointer.split('-').slice(-3).join('-');
  }
}

/**
 * Lists the keys that go on from the roots with binary digits, although the service only gives the
 * newest key of the first prefix that has any. Every other key leaves a found one at some digit, so
 * each find gives the prefixes to try next. That takes about two lookups a key.
 */
export async function listKeys(
  roots: string[],
  look: (prefixes: string[]) => Promise<string | undefined>,
  budget: { lookups: number },
): Promise<string[]> {
  const found: string[] = [];
  for (let untried = roots; untried.length > 0 && budget.lookups > 0;) {
    // Long prefixes seldom match, and a match rules out those before it. So each batch gets its
    // share of the short ones, at its end. What does not fill a batch waits for the next round.
    untried = untried.toSorted((left, right) => right.length - left.length);
    const width = Math.min(Math.floor(untried.length / PREFIXES_PER_LOOKUP) || 1, budget.lookups);
    const round = untried.splice(-width * PREFIXES_PER_LOOKUP);
    budget.lookups -= width;
    const lookups = Array.from({ length: width }, async (_, place) => {
      const batch = round.filter((_, at) => at % width === place);
      const key = await look(batch);
      const matched = batch.findIndex((prefix) => key?.startsWith(prefix));
      if (key === undefined) return;
      found.push(key);
      untried.push(...batch.slice(matched + 1), ...branchesOff(key, batch[matched]?.length));
    });
    await Promise.all(lookups);
  }
  return found;
}

function branchesOff(key: string, start = key.length): string[] {
  const digits = /^[01]{0,64}/.exec(key.slice(start))?.[0] ?? '';
  return [...digits].map((digit, at) => key.slice(0, start + at) + (digit === '0' ? '1' : '0'));
}

function defaultBranch({ GITHUB_EVENT_PATH: file = '' }: NodeJS.ProcessEnv): string | undefined {
  type Event = { repository: { default_branch?: string } };
  return attempt(
    () => (JSON.parse(fs.readFileSync(file, 'utf8')) as Event).repository.default_branch,
  );
}

function tag(text: string): string {
  return crypto.createHash('sha256').update(text).digest('hex').slice(0, 12);
}

function bits(hex: string, length: number): string {
  return parseInt(hex, 16).toString(2).padStart(length, '0').slice(-length);
}
