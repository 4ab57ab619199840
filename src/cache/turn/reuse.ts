import type { Call } from '../../plan/call.js';
import { checkConfined } from '../entry/confine.js';
import type { Manifest } from '../entry/manifest.js';
import { install, unpack, type Difference, type OpenEntry } from '../entry/restore.js';
import type { Lookup } from '../library.js';
import type { Ownership } from '../ownership.js';
import { fromStored } from './stored-run.js';
import type { Hit, Shared } from './turn.js';

export interface Reused {
  hit: Hit;
  reason: string;
  manifest: Manifest;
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
      ? this.reused(manifest, 'up-to-date', 'nothing changed')
      : undefined;
  }

  /** A result that a store says it has. */
  async fromPromise(preposition: 'left in' | 'from'): Promise<Reused | undefined> {
    const found = await this.shared.library.peek(this.lookup);
    const difference = found && (await this.compare(found.manifest));
    if (!found || !difference) return undefined;
    const reused = this.reused(found.manifest, 'restored', `${preposition} ${found.store}`);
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
    const key = this.lookup.key.call;
    checkConfined(manifest.artifacts, claims.setOf(this.call, 'produces'), workspace.root);
    const difference = await this.compare(manifest);
    if (!difference) return null;
    const staged = await unpack(entry, difference, workspace, () => checkout.state.spare());
    const paths = manifest.artifacts.map(({ path }) => path);
    // Should we be killed now, the record must account for what has appeared.
    const known = new Set(
      this.ownership.record?.state === 'unfinished' ? [] : this.ownership.record?.paths,
    );
    if (difference.wanted.some(({ path }) => !known.has(path))) {
      records.write(key, { state: 'unfinished', paths: this.ownership.notMade() });
    }
    try {
      install(manifest, difference, staged, workspace);
    } finally {
      workspace.forgetListings();
    }
    const record = { state: 'passed', paths, durationMs: manifest.durationMs, manifest } as const;
    // Replacing a file makes some file systems flush it, which costs more than the rest of a restore.
    if (!isSameResult(records.read(key)?.manifest, manifest)) records.write(key, record);
    return this.reused(manifest, 'restored', `from ${store}`);
  }

  private async compare(manifest: Manifest): Promise<Difference | undefined> {
    const difference = await this.ownership.compare(manifest);
    if (typeof difference !== 'string') return difference;
    this.obstacle = difference;
    return undefined;
  }

  private reused(manifest: Manifest, status: Hit['status'], reason: string): Reused {
    return {
      hit: { ...fromStored(manifest, this.shared), status, isAbsent: false },
      reason,
      manifest,
    };
  }
}

function isNone({ wanted, obsolete }: Difference): boolean {
  return wanted.length + obsolete.length === 0;
}

function isSameResult(left: Manifest | undefined, right: Manifest): boolean {
  return (
    left?.fingerprint === right.fingerprint &&
    JSON.stringify(left.artifacts) === JSON.stringify(right.artifacts) &&
    left.log === right.log
  );
}
