import { isSameArtifact, type Artifact } from '../files/artifact.js';
import { ancestorsOf } from '../files/paths.js';
import type { Found } from '../files/walk.js';
import { byPath, isUntouched, type Workspace } from '../files/workspace.js';
import type { Call } from '../plan/call.js';
import type { Claims } from './claims.js';
import type { Manifest } from './entry/manifest.js';
import type { Difference } from './entry/restore.js';
import { checkProduced, checkUnclaimed, NARROW } from './produces.js';
import { Uncacheable } from './sources.js';
import type { CallRecord, Records } from './state/records.js';

/** Whose a file is that a call's `produces` matches. */
type Standing =
  /** Nobody else's. It may be stored and removed. */
  | 'free'
  /** Git's, and never removed. */
  | 'tracked'
  /** That of a call that is not planned this time. */
  | 'foreign'
  /** Not known to be this call's, and read by a call that depends on it. */
  | 'read';

export interface Surroundings {
  workspace: Workspace;
  claims: Claims;
  records: Records;
}

/** Decides which of the files under one call's `produces` may be stored, replaced or removed. */
export class Ownership {
  /** What `produces` matched when the call's turn came. */
  readonly present: Found[];
  readonly record: CallRecord | undefined;
  private readonly made: Set<string>;

  constructor(
    private readonly call: Call,
    private readonly key: string,
    private readonly around: Surroundings,
  ) {
    const record = (this.record = around.records.read(key));
    this.present = this.list();
    const paths = new Set(record?.paths);
    const isUnfinished = record?.state === 'unfinished';
    this.made = isUnfinished
      ? new Set(this.present.map((each) => each.path).filter((each) => !paths.has(each)))
      : paths;
  }

  /** The paths that were there and are not the call's doing. */
  notMade(): string[] {
    return this.present.map((each) => each.path).filter((each) => !this.made.has(each));
  }

  /** The paths that are the call's doing, now that it has run. */
  madeAmong(after: Found[]): string[] {
    const before = byPath(this.present);
    const isMade = (each: Found): boolean =>
      this.made.has(each.path) || !isUntouched(before.get(each.path), each);
    return after.filter(isMade).map((each) => each.path);
  }

  /**
   * What to clear away before a run, of the files that earlier runs made. An incremental run keeps
   * all but those that were altered since, which a tool could take for up to date.
   */
  async leftovers(isIncremental: boolean): Promise<Found[]> {
    let made = this.present.filter((each) => this.made.has(each.path));
    if (isIncremental) {
      const wrong = await this.differing(this.record?.manifest?.artifacts ?? []);
      const altered = byPath(wrong);
      made = made.filter((each) => altered.has(each.path));
    }
    const standings = await this.standings(made);
    return made.filter((each) => standings.get(each) === 'free');
  }

  /** What it would take to make the project equal to a result, or why that cannot be done. */
  async compare({ artifacts, kept }: Manifest): Promise<Difference | string> {
    const promised = byPath([...artifacts, ...kept]);
    checkUnclaimed(this.call, artifacts, this.around.claims);
    const [altered] = await this.differing(kept);
    if (altered) return `${altered.path} changed`;

    const isReplaced = ({ path, type }: Found): boolean =>
      promised.has(path) && (promised.get(path)?.type === 'folder') === (type === 'folder');
    const extra = this.present.filter((each) => !isReplaced(each));
    const standings = await this.standings(extra);
    const staying = new Set<string>();
    for (const [{ path }, standing] of standings) {
      if (standing === 'free') continue;
      const isInTheWay =
        promised.has(path) ||
        ancestorsOf(path).some((each) => (promised.get(each)?.type ?? 'folder') !== 'folder');
      if (standing === 'read' || isInTheWay) return `${path} is not part of its cached result`;
      for (const each of [path, ...ancestorsOf(path)]) staying.add(each);
    }
    return {
      wanted: await this.differing(artifacts),
      obsolete: extra.filter(({ path }) => !staying.has(path)),
    };
  }

  /** Sorts what a successful run left into its artifacts and the tracked files that it left alone. */
  async sortResult(): Promise<{ artifacts: Found[]; kept: Found[] }> {
    const after = checkProduced(this.call, this.around.claims, this.around.workspace);
    const before = byPath(this.present);
    const standings = await this.standings(
      after.filter((each) => isUntouched(before.get(each.path), each)),
    );
    return {
      artifacts: after.filter((each) => !/tracked|foreign/.test(standings.get(each) ?? '')),
      kept: after.filter((each) => standings.get(each) === 'tracked'),
    };
  }

  list(): Found[] {
    return this.around.workspace.listArtifacts(this.around.claims.setOf(this.call, 'produces'))
      .found;
  }

  /** Those of some artifacts that are missing from the project, or not the same there. */
  private async differing(artifacts: Artifact[]): Promise<Artifact[]> {
    const expected = byPath(artifacts);
    const comparable = this.present.filter(({ path, type, size }) => {
      const artifact = expected.get(path);
      return artifact?.type === type && (artifact.type !== 'file' || artifact.size === size);
    });
    const actual = byPath(await this.around.workspace.describe(comparable));
    return artifacts.filter((artifact) => {
      const other = actual.get(artifact.path);
      return !other || !isSameArtifact(artifact, other);
    });
  }

  private async standings(files: Found[]): Promise<Map<Found, Standing>> {
    const { workspace, claims, records } = this.around;
    const isTracked = files.some(({ type }) => type !== 'folder')
      ? await workspace.tracked()
      : undefined;
    const standingOf = ({ type, path }: Found): Standing => {
      const isMade = this.made.has(path);
      if (type === 'folder' || (isMade && !isTracked?.(path))) return 'free';
      const readers = claims.callsNaming(path, 'sources').filter((reader) => reader !== this.call);
      const stranger = isMade
        ? undefined
        : readers.find((reader) => !claims.dependsOn(reader, this.call));
      if (stranger) {
        throw new Uncacheable(
          `its \`produces\` covers ${path}, a source of \`${stranger.id}\``,
          NARROW,
        );
      }
      if (isTracked?.(path)) return 'tracked';
      if (records.isMadeByOther(path, this.key)) return 'foreign';
      return readers.length > 0 ? 'read' : 'free';
    };
    return new Map(files.map((each) => [each, standingOf(each)]));
  }
}
