/**
 * A tool that keeps a record of its outputs, such as a stamp file, does not write again what was
 * cleaned away. Where such a state file lies outside `produces`, it must go with the outputs.
 */

import fs from 'node:fs';
import path from 'node:path';
import { ancestorsOf, childOf } from '../files/paths.js';
import { FileSet } from '../files/patterns.js';
import { moveFiles } from '../files/removal.js';
import type { Found } from '../files/walk.js';
import { byPath } from '../files/workspace.js';
import { attempt } from '../support/fault.js';
import { someOf } from '../support/words.js';
import type { Call } from '../tasks/call.js';
import type { Ownership, OwnershipContext } from './ownership.js';
import { isDuring, lastRunOf, type CallRecord, type Period } from './records.js';
import { Uncacheable } from './uncacheable.js';

const NOT_FOUND = /no such file|not found|cannot find|does not exist|ENOENT/i;

/** Finds one call's state files, and takes them away when its outputs are replaced. */
export class ToolState {
  /** The files among the outputs of the last pass. */
  readonly passedPaths: string[];
  private readonly known: Set<string>;
  private readonly harmless: Set<string>;
  private readonly earlierRun: Period | undefined;
  private trial: { files: string[]; folder: string; missing: string[] } | 'over' | undefined;

  constructor(
    private readonly call: Call,
    { record, present, made, produces }: Ownership,
    private readonly context: OwnershipContext,
  ) {
    const files = present.filter(
      ({ type, path }) => type === 'file' && (made.has(path) || produces.matches(path)),
    );
    const last = record?.manifest?.artifacts.filter(({ type }) => type === 'file') ?? files;
    this.passedPaths = record?.passedPaths ?? last.map((each) => each.path);
    this.known = new Set(record?.stateFiles?.filter((file) => !produces.matches(file)));
    this.harmless = new Set(record?.harmless);
    // Outputs that were made without quake, or over several runs, tell by their own times.
    const times = files.map(({ mtimeMs }) => mtimeMs).sort((left, right) => left - right);
    const [oldest = Infinity, newest = Infinity] = [times[0], times.at(-1)];
    const run = record && lastRunOf(record);
    const isOld = run && record.ranAt === undefined;
    this.earlierRun = isOld
      ? [Math.min(run[0], oldest), run[1]]
      : record
        ? run
        : [newest, newest + 500];
  }

  get account(): Pick<CallRecord, 'stateFiles' | 'harmless'> {
    const listed = (set: Set<string>): string[] | undefined =>
      set.size > 0 ? [...set] : undefined;
    return { stateFiles: listed(this.known), harmless: listed(this.harmless) };
  }

  /** Call this before the outputs are cleaned or restored. Throws where git tracks a state file. */
  async clear(): Promise<void> {
    const { workspace, state } = this.context.checkout;
    const files = workspace.adding([], [...this.known]).map((each) => each.path);
    if (files.length === 0) return;
    const tracked = files.find(await workspace.tracked());
    if (tracked) throw new Uncacheable(describe([tracked]), `Remove ${tracked} from git.`);
    state.setAside(files);
    workspace.forgetListings();
  }

  /** The state files of `tsc --incremental` say which folder they describe. */
  findCompilerState(): void {
    const { workspace } = this.context.checkout;
    const produces = this.context.declarations.setOf(this.call, 'produces');
    for (const folder of new Set(produces.bases.flatMap((base) => [...ancestorsOf(base), '']))) {
      for (const name of workspace
        .namesIn(folder)
        .filter((each) => each.endsWith('.tsbuildinfo'))) {
        const file = childOf(folder, name);
        const text = attempt(() => fs.readFileSync(workspace.absolute(file), 'utf8')) ?? '';
        const output = /"outDir":"(.*?)"/.exec(text)?.[1];
        if (output !== undefined && produces.matches(path.posix.join(folder, output, 'index.js')))
          if (!produces.matches(file)) this.learn([file]);
      }
    }
  }

  /**
   * After a run that started clean. Where it left out earlier outputs, they may be obsolete, or a
   * tool may have skipped them. Only a run without the files that could be its state can tell.
   * @param run `used` lists the files that it used, if it was observed; `complaint` is a failure's log
   * @returns the reason to run once more, if there is one
   */
  async review(
    outputs: Found[],
    run: { period: Period; used?: string[]; complaint?: string },
  ): Promise<string | undefined> {
    if (this.trial)
      return this.endTrial(outputs) ? undefined : 'again, with its other files in place';
    const { workspace } = this.context.checkout;
    const complaints = run.complaint?.split('\n').filter((line) => NOT_FOUND.test(line));
    const missing = this.passedPaths.filter(
      (file) =>
        !workspace.at(file) &&
        (complaints?.some((line) => line.includes(path.posix.basename(file))) ?? true),
    );
    const files = missing.length > 0 ? await this.suspects(run.period, run.used) : [];
    if (files.length === 0) return undefined;
    this.trial = { files, folder: this.context.checkout.state.setAside(files), missing };
    return `again without ${someOf(files, 2)}, as ${someOf(missing, 2)} did not come back`;
  }

  /** Puts back what proved to be no state file. Says whether the trial run counts as a proper one. */
  endTrial(outputs: Found[]): boolean {
    if (!this.trial || this.trial === 'over') return true;
    const { files, folder, missing } = this.trial;
    const { workspace } = this.context.checkout;
    const [present, rewritten] = [byPath(outputs), byPath(workspace.adding([], files))];
    this.trial = 'over';
    if (missing.some((file) => present.has(file))) this.learn([...rewritten.keys()]);
    else for (const file of files) this.harmless.add(kindOf(file));
    moveFiles(
      files.filter((file) => !this.known.has(file)),
      folder,
      workspace.root,
    );
    workspace.forgetListings();
    return rewritten.size === files.length;
  }

  private learn(files: string[]): void {
    const news = files.filter((file) => !this.known.has(file));
    for (const file of news) this.known.add(file);
    if (news.length === 0) return;
    const help =
      'To build on the last outputs, add it to `produces` and use `def-task --incremental`.';
    this.context.warn(
      this.call,
      `\`${this.call.id}\`: ${describe(news)}. It is cleaned away with them.`,
      help,
    );
  }

  /** The files that nobody declares or tracks, and that were written while the call ran. */
  private async suspects(period: Period, used: string[] | undefined): Promise<string[]> {
    const { checkout, declarations } = this.context;
    const { workspace } = checkout;
    const everything = new FileSet(workspace.root, [
      '.',
      '!**/node_modules/[a-z@]*',
      '!**/.pnpm',
      '!**/.venv',
    ]);
    const candidates = used
      ? workspace.adding([], used)
      : workspace.listArtifacts(everything).found;
    const recent = candidates
      .filter(
        ({ type, mtimeMs }) =>
          type === 'file' && [period, this.earlierRun].some((each) => isDuring(mtimeMs, each)),
      )
      .map((each) => each.path)
      .filter(
        (file) =>
          !file.endsWith('.pyc') && !this.known.has(file) && !this.harmless.has(kindOf(file)),
      );
    if (recent.length === 0) return [];
    const [isTracked, ignored] = await Promise.all([
      workspace.tracked(),
      workspace.ignoredAmong(recent),
    ]);
    const isDeclared = (file: string): boolean =>
      declarations
        .callsNaming(file, 'produces')
        .some((maker) => maker === this.call || !file.endsWith('.tsbuildinfo')) ||
      (!ignored.has(file) && declarations.callsNaming(file, 'sources').length > 0);
    return recent.filter(
      (file) =>
        !isTracked(file) && !isDeclared(file) && checkout.records.makersOf(file).length === 0,
    );
  }
}

function describe(files: string[]): string {
  return `${someOf(files)} ${files.length > 1 ? 'describe' : 'describes'} its artifacts, but \`produces\` leaves that out`;
}

/** Files that share their first two names are tried only once. */
function kindOf(file: string): string {
  return file.split('/', 2).join('/');
}
