/**
 * A task owns what it produces:
 *
 * 1. A run starts with nothing under its `produces`.
 * 2. An `--incremental` call keeps its last outputs, where that is safe (`incremental.ts`).
 * 3. What git tracks, what is a source and what another call made stays. Anything else that the
 *    call did not make is set aside, not destroyed.
 */

import fs from 'node:fs';
import { ancestorsOf, parentOf } from '../files/paths.js';
import type { FileSet } from '../files/patterns.js';
import { removeAll, withFoldersOpen } from '../files/removal.js';
import { toolCacheOf } from '../files/tool-caches.js';
import type { Found } from '../files/walk.js';
import { byPath } from '../files/workspace.js';
import { groupBy, once } from '../support/collections.js';
import { platform } from '../support/platform.js';
import { someOf } from '../support/words.js';
import { isCacheable, isPure, withDependencies, type Call } from '../tasks/call.js';
import type { Declarations } from '../tasks/declarations.js';
import type { Checkout } from './checkout.js';
import { isDuring, lastRunOf, type CallRecord } from './records.js';
import type { CacheMode } from './settings.js';
import { Uncacheable } from './uncacheable.js';

const NARROW = 'Narrow `produces`, or exclude the file with `!pattern`.';
/** An altered artifact up to this size may hold someone's edit, and so is set aside too. */
const EDITABLE_BYTES = 2 ** 20;

/** What a file under a call's `produces` is to that call. */
export type Role =
  /** The call made it. */
  | 'own'
  /** Tracked, a source, or another call's artifact. It stays, and a result depends on it. */
  | 'input'
  /** A tool's cache, or what a later task dropped there. It stays, and counts for nothing. */
  | 'guest'
  /** Nobody is known to have made it, or to need it. */
  | 'stray';

export interface OwnershipContext {
  checkout: Checkout;
  declarations: Declarations;
  /** When this build began, in milliseconds since 1970. */
  startedAt: number;
  mode: CacheMode;
  hasTask: (name: string) => boolean;
  notice: (text: string) => void;
  warn: (call: Call, message: string, help?: string) => void;
}

/** What is under one call's `produces` at one moment, and whose it is. */
export class Ownership {
  readonly record: CallRecord | undefined;
  readonly present: Found[];
  /** The paths that the call made, and that have gone or been written to since. */
  readonly altered = once(() => this.findAltered());
  readonly made: Set<string>;
  readonly produces: FileSet;
  /** When a run or a restore last left the call's files, also in another process. */
  private readonly placedAt = once(() =>
    Math.max(this.record?.endedAt ?? 0, this.context.checkout.records.restoredAt(this.key)),
  );
  private readonly key: string;
  private readonly guests: Set<string>;
  private readonly setAside: Set<string>;

  constructor(
    private readonly call: Call,
    private readonly context: OwnershipContext,
    more: string[] = [],
  ) {
    this.key = context.checkout.keyOf(call);
    this.record = context.checkout.records.read(this.key);
    this.produces = context.declarations.setOf(call, 'produces');
    this.made = new Set(this.record?.paths);
    this.guests = new Set(this.record?.guests);
    this.setAside = new Set(this.record?.setAside);
    this.present = this.list(more);
  }

  /** With what is at the paths of an `--auto` call's result. */
  including(artifacts: { path: string }[]): Ownership {
    const more = artifacts.map(({ path }) => path).filter((path) => !this.made.has(path));
    return more.length === 0 ? this : new Ownership(this.call, this.context, more);
  }

  /**
   * What `produces` matches now, less what belongs to a dependency whose `produces` lies inside.
   * @param written more paths, which an `--auto` call was seen to write
   */
  list(written: Iterable<string> = []): Found[] {
    const { workspace } = this.context.checkout;
    const { found } = workspace.listArtifacts(this.produces);
    const all = this.call.task.auto ? workspace.adding(found, [...this.made, ...written]) : found;
    const inner = this.innerSets();
    return inner.length === 0 ? all : all.filter(({ path }) => !inner.some((s) => s.matches(path)));
  }

  /** What the dependencies inside have there. The call must leave it as it is. */
  listEnclosed(): Found[] {
    return this.innerSets()
      .flatMap((set) => this.context.checkout.workspace.listArtifacts(set).found)
      .filter(({ path }) => this.produces.matches(path));
  }

  /** Throws unless all that `produces` names, and these files, can be this call's alone. */
  checkExclusive(files: { path: string }[]): void {
    const { call, produces } = this;
    const { declarations } = this.context;
    const outside = produces.included.find(({ text }) => platform.isOutside(text));
    if (outside) throw new Uncacheable(`its artifact ${outside.text} is outside the project`);
    for (const other of declarations.neighboursOf(call)) {
      if (declarations.encloses(other, call)) continue;
      const theirs = declarations.setOf(other, 'produces');
      // Taken for a path, a pattern is matched by the patterns that cover it.
      const patterns = declarations.encloses(call, other)
        ? []
        : [...produces.included, ...theirs.included].map(({ text }) => text);
      const shared = [...patterns, ...files.map(({ path }) => path)].find(
        (path) => theirs.matches(path) && produces.matches(path),
      );
      if (shared === undefined) continue;
      throw new Uncacheable(
        `\`${other.id}\` also produces ${shared || 'the whole project'}`,
        NARROW,
      );
    }
  }

  /** Applies rule 3. Throws where a file is a source of a call that does not depend on this one. */
  async rolesOf(files: Found[]): Promise<(role: Role) => Found[]> {
    const doubtful = files.filter((each) => each.type !== 'folder' && !this.isToolCache(each.path));
    const isTracked = doubtful.length > 0 ? await this.context.checkout.workspace.tracked() : null;
    const sources = await this.sourcesAmong(doubtful.filter(({ path }) => !this.guests.has(path)));
    const roleOf = (file: Found): Role => {
      const { type, path } = file;
      if (this.isToolCache(path)) return 'guest';
      if (type === 'folder') return this.roleOfFolder(file);
      if (!this.made.has(path) && !this.produces.matches(path)) return 'input';
      if (this.isFromThisBuild(file) || sources.has(path) || isTracked?.(path)) return 'input';
      return this.made.has(path) ? 'own' : this.roleByHistory(file);
    };
    const roles = groupBy(files, roleOf);
    for (const { path } of roles.get('guest') ?? []) if (!toolCacheOf(path)) this.guests.add(path);
    return (role) => roles.get(role) ?? [];
  }

  /** Applies rule 1. With `keepsOwn`, rule 2. */
  async clean(keepsOwn: boolean): Promise<(role: Role) => Found[]> {
    const withRole = await this.rolesOf(this.present);
    // Where nothing is stored, nothing can be spoilt by what stays.
    const mayMove = isCacheable(this.call);
    const altered = mayMove || keepsOwn ? undefined : await this.altered();
    const own = keepsOwn ? [] : withRole('own').filter(({ path }) => !altered?.has(path));
    await this.remove(own, mayMove ? withRole('stray') : []);
    return withRole;
  }

  /** Removes what the call made, and sets the strays aside. Both are ordered by path. */
  async remove(own: Found[], strays: Found[]): Promise<void> {
    if (own.length + strays.length === 0) return;
    const { workspace, state } = this.context.checkout;
    const altered = await this.altered();
    const edited = own.filter(
      ({ type, path, size }) => type === 'file' && size <= EDITABLE_BYTES && altered.has(path),
    );
    const moved = [...strays, ...edited].map(({ path }) => path);
    try {
      const folder = withFoldersOpen(workspace.root, this.present, () => {
        const folder = moved.length > 0 ? state.setAside(moved) : '';
        removeAll(workspace.root, own);
        return folder;
      });
      const shown = platform.relative(workspace.root, folder);
      this.warnOf(strays, shown);
      const paths = edited.map(({ path }) => path);
      if (paths.length > 0)
        this.context.notice(
          `Moved the altered ${someOf(paths)} of \`${this.call.id}\` to ${shown}`,
        );
    } finally {
      workspace.forgetListings();
    }
  }

  /** Whether another call with the same `produces` made a file, as `build` may for `build --release`. */
  isFromVariant(path: string): boolean {
    const makers = this.context.checkout.records.makersOf(path);
    return makers.some(
      ({ key, record }) =>
        !this.call.task.auto && key !== this.key && record.produces === this.digest(),
    );
  }

  /** Those of some files that `sources` matches too, and that someone else wrote. */
  async ownSourcesAmong(files: Found[]): Promise<Found[]> {
    const { declarations } = this.context;
    if (!declarations.mayReadArtifacts(this.call)) return [];
    const declared = declarations.setOf(this.call, 'sources');
    const both = files.filter(({ type, path }) => type !== 'folder' && declared.matches(path));
    const altered = both.length > 0 ? await this.altered() : new Set();
    // An edit inside a folder of artifacts makes no source.
    return this.unignored(
      both.filter(
        ({ path }) =>
          !this.made.has(path) || (altered.has(path) && !this.produces.hasFolderOf(path)),
      ),
    );
  }

  /** The record's account of the files, given those that the call has now made. */
  account(made: Iterable<{ path: string } | string>): Omit<CallRecord, 'state'> {
    const present = byPath(this.present);
    const isLent = (path: string): boolean =>
      this.guests.has(path) && present.get(path)?.type === 'folder';
    const paths = new Set(
      Array.from(made, (each) => (typeof each === 'string' ? each : each.path)).filter(
        (path) => !isLent(path),
      ),
    );
    const guests = [...this.guests].filter((path) => present.has(path) && !paths.has(path));
    const { ranAt, durationMs, byproducts, stateFiles, harmless } = this.record ?? {};
    return {
      ...{ ranAt, durationMs, byproducts, stateFiles, harmless },
      task: this.call.task.name,
      paths: [...paths],
      endedAt: Date.now(),
      produces: this.digest(),
      guests: guests.length > 0 ? guests : undefined,
      setAside: this.setAside.size > 0 ? [...this.setAside].slice(-100) : undefined,
    };
  }

  /** With the cache off, a project that has no `.quake` gets none. */
  write(record: CallRecord): void {
    const { records, state } = this.context.checkout;
    const hasOutputs = this.produces.included.length > 0 || this.call.task.auto;
    if (this.context.mode !== 'off' || (hasOutputs && fs.existsSync(state.path)))
      records.write(this.key, record);
  }

  /** Whether what is known of others' files has grown since the record was written. */
  hasNews(): boolean {
    const { guests = [], setAside = [] } = this.record ?? {};
    return this.guests.size > guests.length || this.setAside.size > setAside.length;
  }

  private isToolCache(path: string): boolean {
    const cache = this.made.has(path) ? undefined : toolCacheOf(path);
    return cache !== undefined && this.produces.matches(parentOf(cache));
  }

  /** A run may count on a folder that the user, or a dependency that declares nothing, has made. */
  private roleOfFolder(folder: Found): Role {
    const { records } = this.context.checkout;
    if (!this.produces.matches(folder.path)) {
      // Another call may be about to write into it.
      const isOwn = this.made.has(folder.path) && !records.isShared(folder.path, this.key);
      return isOwn ? 'own' : 'guest';
    }
    if (this.made.has(folder.path)) return 'own';
    const isTop = this.produces.bases.includes(folder.path);
    const mayBePrepared = (): boolean =>
      [...withDependencies(this.call.dependencies)].some(
        (each) => !isPure(each) && !isCacheable(each),
      );
    const isWanted = isTop && (folder.isEmpty || mayBePrepared());
    const isOthers =
      (folder.isEmpty || this.guests.has(folder.path)) && this.roleByHistory(folder) !== 'stray';
    return isWanted || isOthers || this.isFromThisBuild(folder) ? 'guest' : 'own';
  }

  /** Such a file comes from a task that does not declare it, or from the script's top level. */
  private isFromThisBuild({ path, ctimeMs }: Found): boolean {
    const { startedAt } = this.context;
    const isNew = ctimeMs > startedAt && !(this.made.has(path) && ctimeMs <= this.placedAt() + 1);
    const isRecent = isNew && ctimeMs < Date.now() + 1000 && !this.wasKilled();
    if (isRecent && !this.made.has(path)) this.guests.add(path);
    return isRecent;
  }

  /** Goes by other calls' records, or else by which call was running when the file last changed. */
  private roleByHistory(file: Found): Role {
    const { checkout, hasTask } = this.context;
    const exists = ({ task }: CallRecord): boolean => task === undefined || hasTask(task);
    const makers = checkout.records.makersOf(file.path).filter(({ key }) => key !== this.key);
    if (makers.some(({ record }) => exists(record))) return 'input';
    if (this.guests.has(file.path)) return 'guest';
    if (makers.length > 0 || this.mayBeOwn(file)) return 'stray';
    const wasRunning = ({ record }: { record: CallRecord }): boolean =>
      exists(record) && isDuring(file.ctimeMs, record.ranAt);
    return checkout.records.all().some(wasRunning) ? 'guest' : 'stray';
  }

  /** Whether a file that the record lacks is likely to come from the call's last run all the same. */
  private mayBeOwn({ ctimeMs }: Found): boolean {
    return this.wasKilled() || isDuring(ctimeMs, this.record && lastRunOf(this.record));
  }

  private wasKilled(): boolean {
    return this.record?.state === 'running';
  }

  /** The paths among these that are sources, of this call or of a planned one. */
  private async sourcesAmong(files: Found[]): Promise<Set<string>> {
    const { call } = this;
    const { declarations } = this.context;
    const readersOf = (path: string): Call[] =>
      declarations.callsNaming(path, 'sources').filter((reader) => reader !== call);
    const named = files.filter(
      (each) =>
        !this.made.has(each.path) && readersOf(each.path).length > 0 && !this.mayBeOwn(each),
    );
    const others = await this.unignored(named);
    for (const { path } of others) {
      const reader = readersOf(path).find((each) => !declarations.dependsOn(each, call));
      if (!reader) continue;
      throw new Uncacheable(
        `its \`produces\` covers ${path}, a source of \`${reader.id}\``,
        NARROW,
      );
    }
    return new Set([...others, ...(await this.ownSourcesAmong(files))].map(({ path }) => path));
  }

  /** What git ignores is a source only where `sources` names that very file and `produces` does not. */
  private async unignored(files: Found[]): Promise<Found[]> {
    const { checkout, declarations } = this.context;
    const ignored = await checkout.workspace.ignoredAmong(files.map(({ path }) => path));
    const isNamed = (path: string): boolean =>
      declarations.setOf(this.call, 'sources').names(path) && !this.produces.names(path);
    return files.filter(({ path }) => !ignored.has(path) || isNamed(path));
  }

  private warnOf(strays: Found[], folder: string): void {
    const { call, context } = this;
    const wasMade = ({ path }: Found): boolean =>
      context.checkout.records.makersOf(path).length > 0;
    // What a tool keeps putting back is worth one warning, whatever it names the files in its folder.
    const placeOf = (path: string): string =>
      ancestorsOf(path).findLast((each) => this.made.has(parentOf(each)) && !this.made.has(each)) ??
      path;
    const paths = strays
      .filter(
        (each) => !this.mayBeOwn(each) && !wasMade(each) && !this.setAside.has(placeOf(each.path)),
      )
      .map(({ path }) => path);
    if (paths.length === 0) return;
    for (const path of paths.slice(0, 100)) this.setAside.add(placeOf(path));
    const message = `\`${call.id}\` did not make ${someOf(paths)}, which its \`produces\` covers. Moved to ${folder}.`;
    context.warn(
      call,
      message,
      'To keep such a file there, commit it, or exclude it from `produces` with `!pattern`.',
    );
  }

  private innerSets(): FileSet[] {
    const { declarations } = this.context;
    return declarations.enclosedBy(this.call).map((inner) => declarations.setOf(inner, 'produces'));
  }

  private digest(): string {
    return this.context.checkout.digest(this.produces.key);
  }

  private async findAltered(): Promise<Set<string>> {
    const { manifest, endedAt = 0 } = this.record ?? {};
    const recent = this.present.filter(
      ({ type, ctimeMs }) => type !== 'folder' && ctimeMs >= endedAt + 1,
    );
    const [present, suspects] = [byPath(this.present), byPath(recent)];
    const expected = manifest?.artifacts.filter(({ path }) => suspects.has(path));
    const differing = expected
      ? await this.context.checkout.workspace.differing(expected, recent)
      : recent;
    const gone = [...this.made].filter((path) => !present.has(path));
    return new Set([
      ...gone,
      ...differing.map(({ path }) => path).filter((path) => this.made.has(path)),
    ]);
  }
}
