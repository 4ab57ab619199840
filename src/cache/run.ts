import path from 'node:path';
import { childOf, parentOf } from '../files/paths.js';
import { toolCacheOf } from '../files/tool-caches.js';
import type { Found } from '../files/walk.js';
import { byPath, versionOf } from '../files/workspace.js';
import type { Accesses } from '../observe/accesses.js';
import { UNKNOWN, type Observation } from '../observe/observation.js';
import { observe, writesOf, type Write } from '../observe/survey.js';
import { attempt } from '../support/fault.js';
import { platform } from '../support/platform.js';
import { isCacheable, type Call } from '../tasks/call.js';
import type { CacheContext } from './context.js';
import { artifactsChanged, type Fingerprint } from './fingerprint.js';
import { mayGoOn } from './incremental.js';
import type { Ownership } from './ownership.js';
import { isDuring, observationOf, type CallRecord } from './records.js';
import { shareByproducts, viewOf } from './scope.js';
import { checkOverlap, listSources } from './sources.js';
import { ToolState } from './tool-state.js';
import { Uncacheable } from './uncacheable.js';

/** The files of one attempt at a body: what it starts from, and what it leaves. */
export class Run {
  observation?: Observation;
  /** What it was seen to write outside its outputs. */
  private sideWrites: Write[] = [];
  private startedAt = Date.now();
  private isClean = false;
  private accesses?: Accesses;
  /** What was under `produces` when the body started, and the parts of that which are others'. */
  private start: Record<'all' | 'inputs' | 'guests' | 'sources' | 'enclosed', Found[]>;
  /** The outputs that an `--auto` call was seen to write. */
  private written: string[] = [];
  private byproducts: Record<string, string>;
  private readonly toolState: ToolState;

  /** @param earlier the attempt before this one */
  constructor(
    private readonly call: Call,
    private readonly ownership: Ownership,
    private readonly context: CacheContext,
    earlier: Run | undefined,
  ) {
    this.toolState = earlier?.toolState ?? new ToolState(call, ownership, context);
    this.start = { all: ownership.present, inputs: [], guests: [], sources: [], enclosed: [] };
    this.byproducts = { ...ownership.record?.byproducts };
  }

  /** @param lines the fingerprint's key lines, as they are stored */
  async clean(
    fingerprint: Fingerprint | undefined,
    lines: string,
    isTraced: boolean,
  ): Promise<void> {
    const { call, ownership, context, toolState } = this;
    if (call.produces === undefined && !call.task.auto) return;
    ownership.checkExclusive(ownership.present);
    if (!fingerprint || context.mode === 'off')
      await checkOverlap(call, listSources(call, context), context);
    const goesOn =
      call.task.incremental &&
      (await mayGoOn(call, ownership, { fingerprint, lines, isTraced }, context));
    toolState.findCompilerState();
    if (!goesOn) await toolState.clear();
    const withRole = await ownership.clean(goesOn);
    const [inputs, guests] = [withRole('input'), withRole('guest')];
    const sources = await ownership.ownSourcesAmong(inputs);
    this.start = {
      all: ownership.list(),
      inputs,
      guests,
      sources,
      enclosed: ownership.listEnclosed(),
    };
    // Should we be killed, an `--auto` call's former outputs are all that is known of what it writes.
    const kept = call.task.auto
      ? ownership.made
      : this.start.all.filter((each) => ownership.made.has(each.path));
    this.record({ ...ownership.account(kept), ...toolState.account, state: 'running' });
    [this.startedAt, this.isClean] = [Date.now(), !goesOn];
  }

  /** What it wrote that a hit will not bring back, and that nobody has been told of. */
  get lostWrites(): Write[] {
    const told = new Set(this.toolState.account.stateFiles);
    return this.sideWrites.filter((each) => !told.has(each.path));
  }

  /** What is among the call's outputs now. */
  list(): Found[] {
    return this.ownership.list(this.written);
  }

  /** Works out the run's observation, and for an `--auto` call its outputs. */
  async examine(accesses: Accesses, fingerprint: Fingerprint | undefined): Promise<void> {
    const { call, context, ownership, startedAt } = this;
    const { workspace } = context.checkout;
    const { produces, made, record } = ownership;
    const sources = context.declarations.setOf(call, 'sources');
    const inputs = byPath(this.start.inputs);
    const writes = writesOf(accesses, workspace);
    const isOutput = ({ path, usedOld }: Write): boolean =>
      produces.matches(path) ||
      (call.task.auto && (!usedOld || (made.has(path) && !inputs.has(path))));
    const counted = writes.filter((each) => !produces.rulesOut(each.path));
    this.accesses = accesses;
    this.written = call.task.auto ? counted.filter(isOutput).map((each) => each.path) : [];
    this.sideWrites = counted.filter((each) => !isOutput(each) && !sources.rulesOut(each.path));
    // Others' digests must allow for what it did to their artifacts.
    if (counted.some((each) => !each.isNew && !produces.matches(each.path)))
      context.outputs.noteUncachedBody(call, true);
    if (!call.task.auto) await this.noteByproducts(this.sideWrites);

    // A tool that builds on its earlier work does not read all of its inputs again.
    const isEarlierWork = (file: string): boolean =>
      toolCacheOf(file) !== undefined || file in (record?.byproducts ?? {});
    const isWarm =
      !this.isClean ||
      [...accesses.files].some(
        ([file, { before }]) => before?.type === 'file' && isEarlierWork(file),
      );
    const outputs = (): string[] => this.madeAmong(this.list(), true).map((each) => each.path);
    const guests = this.start.guests
      .filter(({ type }) => type !== 'folder')
      .map((each) => each.path);
    // A source may be read by another path than the link that declares it.
    const inodes = new Set(
      fingerprint?.sources.found.filter(({ type }) => type === 'file').map(({ ino }) => ino),
    );
    for (const [file, { before }] of accesses.files) {
      if (before?.type === 'file' && inodes.has(before.ino) && !sources.matches(file))
        accesses.files.delete(file);
    }
    const view = viewOf(call, { outputs, guests, byproducts: this.byproducts }, context);
    const observed = await observe(accesses, writes, view, {
      earlier: isWarm ? observationOf(record) : undefined,
      startedAt,
    });
    // A tool checks the inputs behind its cache itself, but not those behind outputs that it kept.
    const earlierGap = this.isClean ? undefined : observationOf(record)?.gap;
    const pluginGap = context.observer.hasPlugins
      ? 'a plugin may have read files for it'
      : undefined;
    this.observation = { ...observed, gap: observed.gap ?? earlierGap ?? pluginGap };
  }

  /**
   * Gives the reason to run once more, where cleaning may have misled a tool.
   * @param complaint what a run that failed has said
   */
  async checkForSkippedOutputs(complaint: string | undefined): Promise<string | undefined> {
    if (!this.isClean || !isCacheable(this.call)) return undefined;
    const { accesses, byproducts } = this;
    const { record } = this.ownership;
    // Where the last run was observed too, what the call did not write is none of its state.
    const mayBeState = (file: string): boolean =>
      !observationOf(record) || file in byproducts || toolCacheOf(file) !== undefined;
    const consulted = [...(accesses?.files ?? [])].filter(
      ([, each]) => each.before && each.wasConsulted,
    );
    const used =
      accesses && !accesses.gap ? consulted.map(([file]) => file).filter(mayBeState) : undefined;
    return this.toolState.review(this.list(), {
      period: [this.startedAt, Date.now()],
      used,
      complaint,
    });
  }

  /** Whether a tool seems to have trusted a record that lies out of our reach. */
  madeNothing(): boolean {
    const { accesses, toolState, ownership } = this;
    if (
      !this.isClean ||
      toolState.passedPaths.length === 0 ||
      this.madeAmong(this.list(), true).some(({ type }) => type !== 'folder')
    )
      return false;
    if (!accesses)
      return this.context.checkout.workspace.listArtifacts(ownership.produces).unmatched.length > 0;
    const times = [
      ...accesses.outsideTimes,
      ...[...accesses.files.values()].flatMap(({ before }) =>
        before?.type === 'file' ? before.mtimeMs : [],
      ),
    ];
    return times.some((time) => isDuring(time, ownership.record?.ranAt));
  }

  /** Throws unless what the run read is still as it found it. */
  async checkInputsHeld(fingerprint: Fingerprint): Promise<void> {
    const { call, context, accesses } = this;
    const byproducts = await context.fingerprints.checkHeld(
      call,
      fingerprint,
      new Set(this.written),
    );
    for (const each of byproducts) this.byproducts[each.path] = versionOf(each);
    const [changed] =
      this.observation?.files.find(
        ([file, state]) => state === UNKNOWN && accesses?.files.get(file)?.wasOpened,
      ) ?? [];
    if (changed !== undefined)
      throw new Uncacheable(`${changed}, which it read, changed while it ran`);
    const [rewritten] = call.task.auto
      ? this.sideWrites
      : differing(this.start.sources, this.list());
    if (rewritten) {
      throw new Uncacheable(
        `it rewrote ${rewritten.path}, which is among its ${call.task.auto ? 'inputs' : 'sources'}`,
        call.task.auto
          ? "If the task can make that file from nothing, delete it once or name it in `produces`. If it does not matter, write `produces '!pattern'`."
          : 'If the task makes that file from nothing, exclude it from `sources` with `!pattern`.',
      );
    }
  }

  /** The run's artifacts, and the inputs among them that it left alone. Throws where that is no result. */
  async result(): Promise<{ artifacts: Found[]; kept: Found[] }> {
    const { call, ownership, start, context } = this;
    const after = this.list();
    if (this.mayBeListing() && (await context.producesOtherwise(call))) {
      throw new Uncacheable(
        'its `produces` lists files before the task has made them',
        'Give it the pattern itself, as in `produces dist/*.js`.',
      );
    }
    this.checkProduced(after);
    ownership.checkExclusive(after);
    const enclosed = ownership.listEnclosed();
    const [changed] = [
      ...differing(enclosed, start.enclosed),
      ...differing(start.enclosed, enclosed),
    ];
    const owner =
      changed &&
      context.declarations.callsNaming(changed.path, 'produces').find((each) => each !== call);
    if (owner) throw artifactsChanged(owner.id);
    this.toolState.findCompilerState();

    const made = new Set(this.madeAmong(after, true));
    const [inputs, guests] = [byPath(start.inputs), byPath(start.guests)];
    const isOwnFolder = ({ type, path }: Found): boolean =>
      type === 'folder' && (!guests.has(path) || ownership.produces.bases.includes(path));
    return {
      artifacts: after.filter((each) => made.has(each) || isOwnFolder(each)),
      kept: after.filter(
        (each) => !made.has(each) && inputs.has(each.path) && ownership.produces.matches(each.path),
      ),
    };
  }

  /**
   * What the call's record says of this run.
   * @param mayAdopt whether a file that it overwrote becomes its own
   */
  account(state: CallRecord['state'], mayAdopt: boolean): CallRecord {
    const { ownership, toolState, context } = this;
    const after = attempt(() => this.list()) ?? [];
    if (context.signal.aborted) attempt(() => toolState.endTrial(after));
    const byproducts = Object.entries(this.byproducts).filter(([file]) =>
      context.checkout.workspace.at(file),
    );
    return {
      ...ownership.account(this.madeAmong(after, mayAdopt)),
      ...toolState.account,
      state,
      ranAt: [this.startedAt, Date.now()],
      observed: this.observation,
      byproducts: byproducts.length > 0 ? Object.fromEntries(byproducts) : undefined,
      passedPaths: state === 'passed' ? undefined : toolState.passedPaths,
    };
  }

  record(record: CallRecord): void {
    shareByproducts(record, this.context);
    this.ownership.write(record);
  }

  /** A file outside `produces` that the call created or that git ignores is its own, until someone edits it. */
  private async noteByproducts(writes: Write[]): Promise<void> {
    const { workspace } = this.context.checkout;
    const sources = this.context.declarations.setOf(this.call, 'sources');
    const outside = writes.filter((each) => !sources.matches(each.path));
    const isKnown = ({ path, isNew }: Write): boolean =>
      isNew || Object.hasOwn(this.byproducts, path);
    const ignored = await workspace.ignoredAmong(
      outside.filter((each) => !isKnown(each)).map((each) => each.path),
    );
    for (const each of outside) {
      if (each.found && (isKnown(each) || ignored.has(each.path)))
        this.byproducts[each.path] = versionOf(each.found);
    }
  }

  /** Those of the files after the run that are the call's doing. */
  private madeAmong(after: Found[], mayAdopt: boolean): Found[] {
    const { all, inputs, sources } = this.start;
    const [before, others, read] = [byPath(all), byPath(inputs), byPath(sources)];
    return after.filter((each) => {
      const old = before.get(each.path);
      if (!old || (this.ownership.made.has(each.path) && !others.has(each.path))) return true;
      return mayAdopt && versionOf(old) !== versionOf(each) && !read.has(each.path);
    });
  }

  /**
   * Whether a computed `produces` may be a listing of what was there, as in `produces (ls out).name`:
   * it names nothing new, and it is empty or the run wrote something beside what it names.
   */
  private mayBeListing(): boolean {
    if (!this.call.computesProduces || this.call.task.auto) return false;
    const {
      checkout: { workspace },
      declarations,
    } = this.context;
    const existed = byPath(this.ownership.present);
    const named = this.ownership.produces.included.map(({ text }) => text);
    if (!named.every((file) => existed.has(file))) return false;
    if (this.accesses && !this.accesses.gap) return this.sideWrites.length > 0;
    const beside = [...new Set(named.map(parentOf))]
      .flatMap((folder) => workspace.namesIn(folder).map((name) => childOf(folder, name)))
      .filter(
        (file) =>
          declarations.callsNaming(file, 'produces').length === 0 && !/^\.(git|quake)$/.test(file),
      );
    return (
      named.length === 0 ||
      workspace
        .adding([], beside)
        .some(({ ctimeMs }) => isDuring(ctimeMs, [this.startedAt, Infinity]))
    );
  }

  private checkProduced(after: Found[]): void {
    const { workspace } = this.context.checkout;
    const { produces } = this.ownership;
    // What an `--auto` call wrote is known, whatever it declares.
    const [missing] = this.call.task.auto ? [] : workspace.listArtifacts(produces).unmatched;
    if (missing)
      throw new Uncacheable(
        `it did not produce ${missing.text}`,
        'Correct `produces`, or the run body.',
      );
    // The task may have written through such a link, and what it wrote would not be stored.
    for (const { type, path: link, target = '' } of after) {
      if (type !== 'link' || !produces.included.some(({ text }) => text === link)) continue;
      const pointee = platform.relative(
        workspace.root,
        path.resolve(workspace.absolute(link), '..', target),
      );
      if (produces.matches(pointee) || !workspace.isFolder(link)) continue;
      throw new Uncacheable(
        `its artifact ${link} is a link to a folder that is not among its artifacts`,
        `For what is in that folder, write \`produces ${link}/**\`.`,
      );
    }
  }
}

/** Those of some files that another listing lacks, or has in another version. */
function differing(files: Found[], others: Found[]): Found[] {
  if (files.length === 0) return [];
  const versions = new Map(others.map((each) => [each.path, versionOf(each)]));
  return files.filter((each) => versions.get(each.path) !== versionOf(each));
}
