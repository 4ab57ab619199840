import type { Artifact } from '../files/artifact.js';
import { ancestorsOf } from '../files/paths.js';
import type { Found } from '../files/walk.js';
import { byPath } from '../files/workspace.js';
import type { Observation } from '../observe/observation.js';
import { whyUnobserved } from '../observe/observer.js';
import type { Call } from '../tasks/call.js';
import type { InputChange } from '../tasks/key-input.js';
import { refusalOfUndeclared } from './advice.js';
import type { CacheContext } from './context.js';
import { digestOfResult, type Manifest } from './entry/manifest.js';
import type { OpenEntry } from './entry/payload.js';
import { checkConfined, Staging } from './entry/restore.js';
import type { Fingerprint } from './fingerprint.js';
import { describeChanges } from './key-lines.js';
import { Ownership } from './ownership.js';
import { shareByproducts, viewOf } from './scope.js';
import { newestOf } from './sources.js';
import type { Lookup } from './tiered-cache.js';
import { ToolState } from './tool-state.js';
import { Uncacheable } from './uncacheable.js';

export interface Reused {
  manifest: Manifest;
  status: 'up-to-date' | 'restored';
  reason: string;
  /** Others' files that stay beside the result, and that its dependants can see. */
  inputs: Artifact[];
  /** For a result that was left in its store, the files that restoring it would remove. */
  obsolete?: string[];
}

/** How the project differs from a result. */
interface Difference {
  /** The artifacts that are missing or not the same. */
  wanted: Artifact[];
  /** What the call made and the result lacks or has otherwise, ordered by path. */
  obsolete: Found[];
  strays: Found[];
  inputs: Found[];
}

/** The ways to do without a run, from the cheapest to the dearest. */
export class Reuse {
  ownership: Ownership;
  /** The call's last result in this checkout. */
  readonly last: Manifest | undefined;
  /** Why a result with the right fingerprint was of no use. */
  obstacle: string | undefined;
  private readonly lookup: Lookup;
  private hasUndeclaredInputs = false;
  private changesSinceLast: Promise<InputChange[]> | undefined;

  /** Throws where the call's `produces` is not its own. */
  constructor(
    private readonly call: Call,
    private readonly fingerprint: Fingerprint,
    private readonly context: CacheContext,
    aside: Lookup['aside'],
  ) {
    const key = { call: context.checkout.keyOf(call), fingerprint: fingerprint.digest };
    this.lookup = { key, label: call.id, fits: (manifest) => this.fits(manifest), aside };
    this.ownership = new Ownership(call, context);
    this.ownership.checkExclusive(this.ownership.present);
    this.last = this.ownership.record?.manifest;
    shareByproducts(this.ownership.record, context);
  }

  /** The last result, if it is the right one and still in place. */
  async inProject(mayTidy: boolean): Promise<Reused | undefined> {
    const { ownership } = this;
    const { record } = ownership;
    const manifest = record?.manifest;
    if (
      !record ||
      manifest?.fingerprint !== this.fingerprint.digest ||
      !(await this.fits(manifest))
    )
      return undefined;
    const difference = await this.compare(manifest);
    if (!difference) return undefined;
    const first = firstOf(difference);
    if (first)
      return void (this.obstacle = `${first} is not as its last run left it, and no cache holds that result`);
    if (mayTidy) {
      await ownership.remove(difference.obsolete, difference.strays);
      if (ownership.hasNews())
        ownership.write({ ...record, ...ownership.account(manifest.artifacts) });
      this.context.stores.markUsed(manifest);
    }
    return this.reused(manifest, difference, 'up-to-date', 'nothing changed');
  }

  /** For when another process has worked on the call. */
  async lookAgain(mayReuse: boolean): Promise<Reused | undefined> {
    this.context.checkout.workspace.forgetListings();
    this.context.stores.refresh();
    this.changesSinceLast = undefined;
    this.ownership = new Ownership(this.call, this.context);
    return mayReuse ? this.inProject(true) : undefined;
  }

  /** A result that a store has, without its files. */
  async inStore(preposition: 'left in' | 'from'): Promise<Reused | undefined> {
    const found = await this.context.stores.peek(this.lookup);
    const difference = found && (await this.compare(found.manifest));
    if (!found || !difference) return undefined;
    const reused = await this.reused(
      found.manifest,
      difference,
      'restored',
      `${preposition} ${found.store}`,
    );
    const isAbsent = firstOf(difference) !== undefined || difference.strays.length > 0;
    return isAbsent
      ? {
          ...reused,
          obsolete: [...difference.obsolete, ...difference.strays].map(({ path }) => path),
        }
      : reused;
  }

  async restore(lookup = this.lookup): Promise<Reused | undefined> {
    const { stores } = this.context;
    try {
      return (await stores.open(lookup, (entry, store) => this.install(entry, store))) ?? undefined;
    } catch (error) {
      if (error instanceof Uncacheable) throw error;
      stores.noteLocalProblem(error);
      return this.lookAgain(false);
    }
  }

  /** Restores the last result, whatever its inputs were. */
  async putBack(): Promise<boolean> {
    const { last, lookup } = this;
    if (!last) return false;
    await this.lookAgain(false);
    const fits = ({ variant }: Manifest): Promise<boolean> =>
      Promise.resolve(variant === last.variant);
    return !!(await this.restore({
      ...lookup,
      key: { ...lookup.key, fingerprint: last.fingerprint },
      fits,
    }));
  }

  /** Whether a result with the right fingerprint holds in this checkout. */
  private async fits(manifest: Manifest): Promise<boolean> {
    const { call, context } = this;
    const { boundTo, observed } = manifest;
    const refuse = (obstacle: string): false => ((this.obstacle ??= obstacle), false);
    if (boundTo && boundTo.checkout !== context.checkout.workspace.location.digest)
      return refuse(`its cached ${boundTo.file} holds the path of another checkout`);
    if (!observed) {
      // A result from an unobserved run is trusted unless there is reason for doubt.
      const isDoubted = this.hasUndeclaredInputs || context.observer.mode === 'strict';
      const { untraceable } = this.ownership.record ?? {};
      if (!isDoubted || untraceable || whyUnobserved(call.task, context.observer)) return true;
      return (
        !!(await context.observer.tracer?.obstacle()) ||
        refuse('its cached result was not observed')
      );
    }
    if (observed.readsInput && context.hasInput(call))
      return refuse('it reads what is piped to it');
    if (refusalOfUndeclared(call, observed, context))
      return refuse('its cached result has undeclared inputs');
    const changes = await this.changesSince(manifest, observed);
    this.hasUndeclaredInputs ||= changes.length > 0;
    return changes.length === 0 || refuse(describeChanges(changes));
  }

  /** The last result is asked about twice where its files have gone: as a record, and as an entry. */
  private changesSince(manifest: Manifest, observed: Observation): Promise<InputChange[]> {
    const { call, context, last } = this;
    const { made, record } = this.ownership;
    const outputs = (): string[] => [...made, ...manifest.artifacts.map(({ path }) => path)];
    const compare = (): Promise<InputChange[]> =>
      viewOf(call, { ...record, outputs }, context).changesSince(observed);
    const isLast =
      record?.manifest === last &&
      (call.task.auto ? isSameResult(last, manifest) : last?.variant === manifest.variant);
    return isLast ? (this.changesSinceLast ??= compare()) : compare();
  }

  /** Gives null where the entry is sound but the project does not allow it. */
  private async install(entry: OpenEntry, store: string): Promise<Reused | null> {
    const { call, context } = this;
    const { workspace, state } = context.checkout;
    const { manifest } = entry;
    const produces = context.declarations.setOf(call, 'produces');
    checkConfined(
      manifest.artifacts,
      call.task.auto ? { ...produces, matches: () => true } : produces,
      workspace.root,
    );
    const difference = await this.compare(manifest);
    if (!difference) return null;
    const { ownership } = this;
    const { wanted, obsolete, strays } = difference;
    const staging = new Staging(entry, wanted, workspace, newestOf(this.fingerprint.sources));
    const occupied = staging.occupied();
    await staging.unpack(() => state.temporaryPath(), context.unpacker);
    if (staging.occupied() > occupied) {
      staging.discard();
      await this.lookAgain(false);
      return this.install(entry, store);
    }
    const isNew = !isSameResult(ownership.record?.manifest, manifest);
    if (isNew && ownership.record) await new ToolState(call, ownership, context).clear();
    // Should we be killed now, the record must allow for what has appeared.
    if (isNew && ownership.record)
      ownership.write({ ...ownership.account([...ownership.made, ...wanted]), state: 'running' });
    try {
      await ownership.remove(obsolete, strays);
      staging.install();
    } finally {
      workspace.forgetListings();
    }
    // Replacing a file makes some file systems flush it, which costs more than the rest of a restore.
    if (isNew || ownership.hasNews())
      ownership.write({
        ...ownership.account(manifest.artifacts),
        state: 'passed',
        durationMs: manifest.durationMs,
        manifest,
      });
    else context.checkout.records.noteRestored(this.lookup.key.call);
    return this.reused(manifest, difference, 'restored', `from ${store}`);
  }

  /** What it takes to put a result in place. Where that cannot be done, it notes the obstacle. */
  private async compare({ artifacts, kept }: Manifest): Promise<Difference | undefined> {
    const { call, context } = this;
    const { workspace } = context.checkout;
    const ownership = call.task.auto
      ? (this.ownership = this.ownership.including(artifacts))
      : this.ownership;
    const { present, made } = ownership;
    ownership.checkExclusive(artifacts);
    const wanted = await workspace.differing(artifacts, present);
    const isAll = present.length === artifacts.length && made.size === present.length;
    if (kept.length === 0 && (present.length === 0 || (isAll && wanted.length === 0)))
      return { wanted, obsolete: [], strays: [], inputs: [] };
    const expected = byPath([...artifacts, ...kept]);
    const isWanted = byPath(wanted);
    const replaced = present.filter(({ path }) => isWanted.has(path));
    const [changed] = [
      ...(await workspace.differing(kept, present)),
      ...(await ownership.ownSourcesAmong(replaced)),
    ];
    if (changed) return void (this.obstacle = `${changed.path} changed`);

    const isRight = ({ path, type }: Found): boolean =>
      type === 'folder'
        ? expected.get(path)?.type === 'folder'
        : expected.has(path) && !isWanted.has(path);
    const withRole = await ownership.rolesOf(
      present.filter((each) => !isRight(each) || (each.type === 'folder' && !made.has(each.path))),
    );
    const inputs = withRole('input').filter(({ path }) => !expected.has(path));
    const staying = [...inputs, ...withRole('guest')];
    const isInTheWay = ({ path }: Found): boolean =>
      ancestorsOf(path).some((each) => (expected.get(each)?.type ?? 'folder') !== 'folder');
    const obstacle =
      staying.find(isInTheWay) ??
      withRole('input').find(({ path }) => expected.get(path)?.type === 'folder') ??
      inputs.find(({ path }) => ownership.isFromVariant(path)) ??
      // Where nothing was declared, only the task itself may overwrite what is not its own.
      withRole('input').find(({ path }) => isWanted.has(path) && !ownership.produces.matches(path));
    if (obstacle) return void (this.obstacle = `${obstacle.path} is not part of its cached result`);

    const needed = new Set(staying.flatMap(({ path }) => ancestorsOf(path)));
    const obsolete = withRole('own').filter((each) => !isRight(each) && !needed.has(each.path));
    return { wanted, obsolete, strays: withRole('stray'), inputs };
  }

  private async reused(
    manifest: Manifest,
    { inputs }: Difference,
    status: Reused['status'],
    reason: string,
  ): Promise<Reused> {
    return {
      manifest,
      status,
      reason,
      inputs: await this.context.checkout.workspace.describe(inputs),
    };
  }
}

/** A path at which the result is not in place. Files beside it that must go are no such thing. */
function firstOf({ wanted, obsolete }: Difference): string | undefined {
  return (wanted[0] ?? obsolete.find(({ type }) => type !== 'folder'))?.path;
}

function isSameResult(left: Manifest | undefined, right: Manifest): boolean {
  if (left === right) return true;
  return left?.fingerprint === right.fingerprint && digestOfResult(left) === digestOfResult(right);
}
