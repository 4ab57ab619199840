import type { Artifact } from '../files/artifact.js';
import { ignoredAmong } from '../files/git.js';
import type { Found } from '../files/walk.js';
import { byPath, isUntouched, type Workspace } from '../files/workspace.js';
import type { Call } from '../tasks/call.js';
import { once } from '../support/collections.js';
import type { Checkout } from './checkout.js';
import type { Claims } from './claims.js';
import { NARROW } from './produces.js';
import { Uncacheable } from './sources.js';
import type { CallRecord } from './state/records.js';

/** Whose a file is that a call's `produces` matches. */
export type Standing =
  /** The call made it, and may replace or remove it. */
  | 'own'
  /** Nobody is known to have made it, or to need it. */
  | 'stray'
  /** Git's, another call's, or the user's, as the last run found it there. It stays. */
  | 'other'
  /** Only a run can tell what becomes of it: a source, or what a variant of the call left. */
  | 'unsettled';

export interface Surroundings {
  checkout: Checkout;
  workspace: Workspace;
  claims: Claims;
}

/** Knows whose the files under one call's `produces` are. */
export class Ownership {
  /** What `produces` matched when the call's turn came. */
  readonly present: Found[];
  readonly record: CallRecord | undefined;
  /** The files that `sources` matches too, and that someone else wrote, as they were. */
  readonly borrowed = new Map<string, Artifact>();
  /** The paths that the call made, and that have gone or been written to since. */
  readonly altered = once(() => this.findAltered());
  private readonly key: string;
  private readonly made: Set<string>;

  private constructor(
    readonly call: Call,
    readonly around: Surroundings,
  ) {
    this.key = around.checkout.keyOf(call);
    const record = (this.record = around.checkout.records.read(this.key));
    this.present = this.list();
    const paths = new Set(record?.paths);
    const isUnfinished = record?.state === 'unfinished';
    this.made = isUnfinished
      ? new Set(this.present.map((each) => each.path).filter((each) => !paths.has(each)))
      : paths;
  }

  static async of(call: Call, around: Surroundings): Promise<Ownership> {
    const ownership = new Ownership(call, around);
    if (around.claims.mayReadArtifacts(call)) await ownership.findBorrowed();
    return ownership;
  }

  list(): Found[] {
    const { workspace, claims } = this.around;
    return workspace.listArtifacts(claims.setOf(this.call, 'produces')).found;
  }

  isMade(path: string): boolean {
    return this.made.has(path);
  }

  hasNewPatterns(): boolean {
    return (this.record?.produces ?? this.produces()) !== this.produces();
  }

  /** The record for as long as the call is being run or restored. */
  unfinished(): CallRecord {
    const paths = this.present.map((each) => each.path).filter((each) => !this.made.has(each));
    return { state: 'unfinished', paths, durationMs: this.record?.durationMs };
  }

  /** What a record says of the files, once the call has been run or restored. */
  account(made: { path: string }[]): Pick<CallRecord, 'paths' | 'produces' | 'endedAt'> {
    return { paths: made.map(({ path }) => path), produces: this.produces(), endedAt: Date.now() };
  }

  /** Those of the files that are the call's doing, now that it has run. */
  madeAmong(after: Found[]): Found[] {
    const before = byPath(this.present);
    const isWritten = (each: Found): boolean => !isUntouched(before.get(each.path), each);
    return after.filter(
      (each) => this.made.has(each.path) || (isWritten(each) && !this.borrowed.has(each.path)),
    );
  }

  /** Throws where a file is the source of a call that does not depend on this one. */
  async standings(files: Found[]): Promise<Map<Found, Standing>> {
    const { call, record } = this;
    const { workspace, claims, checkout } = this.around;
    const isTracked = files.some(({ type }) => type !== 'folder')
      ? await workspace.tracked()
      : undefined;
    const kept = byPath(record?.manifest?.kept ?? []);
    const standingOf = ({ type, path }: Found): Standing => {
      if (type === 'folder') return 'own';
      if (this.made.has(path)) return isTracked?.(path) ? 'other' : 'own';
      const readers = claims.callsNaming(path, 'sources').filter((reader) => reader !== call);
      const stranger = readers.find((reader) => !claims.dependsOn(reader, call));
      if (stranger) {
        throw new Uncacheable(
          `its \`produces\` covers ${path}, a source of \`${stranger.id}\``,
          NARROW,
        );
      }
      if (this.borrowed.has(path)) return 'unsettled';
      if (isTracked?.(path)) return 'other';
      const makers = checkout.records.makersOf(path).filter(({ key }) => key !== this.key);
      if (makers.some(({ produces }) => produces === this.produces())) return 'unsettled';
      if (makers.length > 0 || kept.has(path)) return 'other';
      return readers.length > 0 ? 'unsettled' : 'stray';
    };
    return new Map(files.map((each) => [each, standingOf(each)]));
  }

  private produces(): string {
    return this.around.checkout.digest(this.around.claims.setOf(this.call, 'produces').key);
  }

  private async findAltered(): Promise<Set<string>> {
    const { manifest, endedAt = 0 } = this.record ?? {};
    if (manifest) {
      const differing = await this.around.workspace.differing(manifest.artifacts, this.present);
      return new Set(differing.map(({ path }) => path));
    }
    const untouched = byPath(
      this.present.filter(({ type, ctimeMs }) => type === 'folder' || ctimeMs < endedAt + 1),
    );
    return new Set([...this.made].filter((path) => !untouched.has(path)));
  }

  /** What git ignores is nobody's source, and neither is an edit inside a folder of artifacts. */
  private async findBorrowed(): Promise<void> {
    const { workspace, claims } = this.around;
    const [sources, produces] = [
      claims.setOf(this.call, 'sources'),
      claims.setOf(this.call, 'produces'),
    ];
    const both = this.present.filter(
      ({ type, path }) => type !== 'folder' && sources.matches(path),
    );
    if (both.length === 0) return;
    const altered = await this.altered();
    const doubtful = both.filter(
      ({ path }) => !this.made.has(path) || (altered.has(path) && !produces.hasFolderOf(path)),
    );
    const ignored = await ignoredAmong(
      workspace.root,
      doubtful.map(({ path }) => path),
    );
    for (const each of await workspace.describe(
      doubtful.filter(({ path }) => !ignored.has(path)),
    )) {
      this.borrowed.set(each.path, each);
      this.made.delete(each.path);
    }
  }
}
