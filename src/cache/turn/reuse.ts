import type { Artifact } from '../../files/artifact.js';
import type { Found } from '../../files/walk.js';
import type { Call } from '../../tasks/call.js';
import { platform } from '../../support/platform.js';
import { someOf } from '../../support/words.js';
import { checkConfined } from '../entry/confine.js';
import type { Manifest } from '../entry/manifest.js';
import { install, unpack, type Difference, type OpenEntry } from '../entry/restore.js';
import type { Lookup } from '../library.js';
import type { Ownership } from '../ownership.js';
import { NARROW } from '../produces.js';
import type { CallRecord } from '../state/records.js';
import { setAside } from '../state/set-aside.js';
import { compare, type Comparison } from './compare.js';
import { fromStored } from './stored-run.js';
import type { Hit, Shared } from './turn.js';

export interface Reused {
  hit: Hit;
  reason: string;
  manifest: Manifest;
  /** Other owners' files that lie among the artifacts. */
  others: Found[];
}

/** The three ways to do without a run, from the cheapest to the dearest. */
export class Reuse {
  /** Why a result with the right fingerprint was of no use. */
  obstacle: string | undefined;

  constructor(
    private readonly call: Call,
    private readonly lookup: Lookup,
    private readonly ownership: Ownership,
    private readonly shared: Shared,
  ) {}

  /** The last result in this checkout, if it is the right one and still in place. */
  async fromDisk(): Promise<Reused | undefined> {
    const manifest = this.ownership.record?.manifest;
    if (manifest?.fingerprint !== this.lookup.key.fingerprint) return undefined;
    const difference = await this.compare(manifest);
    const first = difference?.wanted[0] ?? difference?.obsolete[0];
    if (first)
      this.obstacle = `${first.path} is not as its last run left it, and no cache holds that result`;
    return difference && !first
      ? this.reused(manifest, difference, 'up-to-date', 'nothing changed')
      : undefined;
  }

  /** A result that a store says it has. */
  async fromPromise(preposition: 'left in' | 'from'): Promise<Reused | undefined> {
    const found = await this.shared.library.peek(this.lookup);
    const difference = found && (await this.compare(found.manifest));
    if (!found || !difference) return undefined;
    const reused = this.reused(
      found.manifest,
      difference,
      'restored',
      `${preposition} ${found.store}`,
    );
    reused.hit.isAbsent = !isNone(difference);
    return reused;
  }

  async fromStore(): Promise<Reused | undefined> {
    const { library } = this.shared;
    return (
      (await library.open(this.lookup, (entry, store) => this.restore(entry, store))) ?? undefined
    );
  }

  /** Gives null where the entry is sound but the project does not allow it. */
  private async restore(entry: OpenEntry, store: string): Promise<Reused | null> {
    const { workspace, claims, checkout, records } = this.shared;
    const { manifest } = entry;
    const { ownership } = this;
    const key = this.lookup.key.call;
    checkConfined(manifest.artifacts, claims.setOf(this.call, 'produces'), workspace.root);
    const difference = await this.compare(manifest);
    if (!difference) return null;
    const staged = await unpack(entry, difference, workspace, () => checkout.state.spare());
    // Should we be killed now, the record must account for what has appeared.
    const isKnown = ({ path }: Artifact): boolean =>
      ownership.record?.state !== 'unfinished' && ownership.isMade(path);
    if (!difference.wanted.every(isKnown)) records.write(key, ownership.unfinished());
    try {
      this.setStraysAside(difference);
      install(manifest, difference, staged, workspace);
    } finally {
      workspace.forgetListings();
    }
    const record: CallRecord = {
      state: 'passed',
      ...ownership.account(manifest.artifacts),
      durationMs: manifest.durationMs,
      manifest,
    };
    // Replacing a file makes some file systems flush it, which costs more than the rest of a restore.
    if (!isSameResult(records.read(key)?.manifest, manifest)) records.write(key, record);
    return this.reused(manifest, difference, 'restored', `from ${store}`);
  }

  private setStraysAside({ strays }: Comparison): void {
    if (strays.length === 0) return;
    const { workspace, checkout, warn } = this.shared;
    const paths = strays.map(({ path }) => path);
    checkout.state.prepare();
    const folder = platform.relative(
      workspace.root,
      setAside(workspace.root, paths, checkout.state.folder),
    );
    warn(
      this.call,
      `\`${this.call.id}\` did not make ${someOf(paths)}, which its \`produces\` covers. Moved to ${folder}.`,
      NARROW,
    );
  }

  private async compare(manifest: Manifest): Promise<Comparison | undefined> {
    const difference = await compare(manifest, this.ownership);
    if (typeof difference !== 'string') return difference;
    this.obstacle = difference;
    return undefined;
  }

  private reused(
    manifest: Manifest,
    { others }: Comparison,
    status: Hit['status'],
    reason: string,
  ): Reused {
    return {
      hit: { ...fromStored(manifest, this.shared), status, isAbsent: false },
      reason,
      manifest,
      others,
    };
  }
}

function isNone({ wanted, obsolete }: Difference): boolean {
  return wanted.length + obsolete.length === 0;
}

function isSameResult(left: Manifest | undefined, right: Manifest): boolean {
  return (
    left?.fingerprint === right.fingerprint &&
    JSON.stringify([left.artifacts, left.kept]) === JSON.stringify([right.artifacts, right.kept]) &&
    left.log === right.log
  );
}
