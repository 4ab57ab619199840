import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { once } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import { foldersUpFrom } from '../support/folders.js';
import type { Diagnostic, Place } from './diagnostic.js';
import { destinationsOf, failingCommand, type FailingCommand } from './failing-command.js';
import { programOf, type Finding } from './finding.js';
import { goPackageOf } from './go-package.js';
import { isDependency } from './printed-place.js';
import { sourceReader, type RepositoryFiles } from './repository-files.js';
import type { LogLine } from './transcript.js';

/** What is known about where a task worked. */
export interface TaskPaths {
  /** The absolute folders that the task was seen to change into. It starts in the project. */
  directories: string[];
  /** Its declared sources, relative to the project and with `/`. Called at most once. */
  sources: () => string[];
  /** The call's id, whose arguments may name a package. */
  call?: string;
  /** Why it failed, placed at the failing command in the script. */
  failure?: Diagnostic;
  /** The absolute paths of the project's files that it read, where that was observed. */
  opened?: () => ReadonlySet<string>;
  /** The absolute folders in which its programs were started, where that was observed. */
  programFolders?: () => string[];
}

/** Picks those of several like-named files that one piece of evidence speaks for. */
type Evidence = (files: string[]) => string[];

const SCRIPT_FAILED = /^npm (?:error|ERR!)|ELIFECYCLE|ERR_PNPM|Command failed|\bexited\b/;
const NEARBY_LINES = 20;
/** With more files of one name than this, none is opened to compare it with the log. */
const MOST_COMPARED = 200;

/** Tells which file of the repository a path in one task's log means. */
export class Resolver {
  readonly linesOf = sourceReader();
  readonly command: FailingCommand | undefined;
  private readonly declared = once(
    () => new Set(this.task.sources().map((source) => path.resolve(this.project, source))),
  );
  private readonly opened = once(() => this.task.opened?.());
  private readonly programFolders = once(() => this.task.programFolders?.() ?? []);

  constructor(
    private readonly project: string,
    private readonly files: RepositoryFiles,
    private readonly task: TaskPaths,
    private readonly log: LogLine[],
  ) {
    this.command = failingCommand(task.failure, task.directories.at(-1) ?? project, this.linesOf);
  }

  /** The files that a place may be in: none if it is not the user's, several if nothing decides. */
  resolve(place: Place, finding: Finding): string[] {
    const printed = toPath(place.file);
    let files = this.namesakes(printed, finding).filter(
      (file) => finding.explicit || !isDependency(path.relative(this.files.root, file)),
    );
    if (files.length < 2) return files;
    for (const evidence of this.evidence(printed, place, finding)) {
      const chosen = evidence(files);
      if (chosen.length === 1) return chosen;
      if (chosen.length > 1) files = chosen;
    }
    return files;
  }

  private namesakes(printed: string, finding: Finding): string[] {
    if (path.isAbsolute(printed)) return this.existing([printed]);
    const direct = [...this.namedFolders(finding), ...this.taskFolders(finding)].map((folder) =>
      path.resolve(folder, printed),
    );
    const found = this.existing(direct);
    // The path leads out of the repository, so a file inside with a like name is another file.
    if (found.length === 0 && direct.some(existsSync)) return [];
    if (isDependency(printed)) return found;
    const suffix = suffixOf(printed);
    const listed = this.files.endingWith(suffix);
    const declared = (): string[] =>
      this.existing([...this.declared()].filter((file) => toPath(file).endsWith(`/${suffix}`)));
    return [...new Set([...found, ...(listed.length > 0 ? listed : declared())])];
  }

  /** Strongest first. */
  private *evidence(printed: string, place: Place, finding: Finding): Generator<Evidence> {
    const { task, command, project } = this;
    const where =
      (test: (file: string) => boolean | undefined): Evidence =>
      (files) =>
        files.filter(test);
    const from = (folders: string[]): Evidence => {
      const reached = this.existing(folders.map((folder) => path.resolve(folder, printed)));
      return where((file) => reached.includes(file));
    };
    const named =
      (names: string[]): Evidence =>
      (files) =>
        this.inFoldersNamed(names, files, printed);
    const bySource =
      (test: (source: string) => boolean): Evidence =>
      (files) =>
        files.length > MOST_COMPARED || place.line === undefined
          ? []
          : files.filter((file) => {
              const source = this.linesOf(file)?.[(place.line ?? 0) - 1];
              return source !== undefined && test(source);
            });
    const variables = task.call?.split(/[\s='"]+/).slice(1) ?? [];
    // Only an error is known to come from the command that failed, and not from an earlier one.
    const failing = finding.severity === 'error' ? command : undefined;
    const script = failing?.isLauncher === false ? undefined : finding.script;
    const scriptGoesTo = destinationsOf(script?.command ?? '', []);
    const commandGoesTo = failing?.isLauncher ? destinationsOf(failing.text, variables) : undefined;

    // What was observed, and what the log says.
    yield where((file) => this.opened()?.has(file));
    if (finding.goPackage) yield where((file) => goPackageOf(file) === finding.goPackage);
    yield from(this.namedFolders(finding));
    const announced = named(script?.package ? [script.package] : []);
    if (scriptGoesTo) yield named(scriptGoesTo);
    else if (!failing || this.hasScriptFailed(finding)) yield announced;
    if (finding.prefix) yield named([finding.prefix]);
    yield bySource((source) => this.isQuoted(source, finding));
    yield from(this.programFolders());

    // What the script says.
    if (commandGoesTo) yield named(commandGoesTo);
    const staysPut = !scriptGoesTo && !commandGoesTo;
    if (failing?.isAfterCd !== undefined && staysPut)
      yield from(failing.isAfterCd ? task.directories.slice(-1) : [project]);

    // What fits best.
    yield where((file) => this.declared().has(file));
    yield bySource((source) => hasColumn(source, place));
    yield bySource((source) => isNamedAt(source, place, finding.message));
    // A script that is not said to have failed may have ended before the error was printed.
    const usual = from(staysPut || finding.explicit ? this.taskFolders(finding) : []);
    yield (files) => [...new Set([...usual(files), ...announced(files)])];
  }

  private taskFolders({ explicit }: Finding): string[] {
    // GitHub itself takes the path in a workflow command from the top of the repository.
    return [this.project, ...this.task.directories, ...(explicit ? [this.files.root] : [])];
  }

  private namedFolders(finding: Finding): string[] {
    return (finding.directories ?? []).flatMap((named) =>
      this.taskFolders(finding).map((folder) => path.resolve(folder, toPath(named))),
    );
  }

  /** The files that the path leads to from a folder with one of the names, or else from below one. */
  private inFoldersNamed(names: string[], files: string[], printed: string): string[] {
    const depth = suffixOf(printed).split('/').length;
    const foldersOf = (file: string): string[] =>
      foldersUpFrom(file)
        .slice(depth)
        .filter((folder) => folder.length >= this.files.root.length);
    const isNamed = (folder: string): boolean => names.some((name) => this.isCalled(folder, name));
    const exact = files.filter((file) => foldersOf(file).slice(0, 1).some(isNamed));
    return exact.length > 0 ? exact : files.filter((file) => foldersOf(file).some(isNamed));
  }

  /** Whether a name is a folder's path, the end of that, or its package's name. */
  private isCalled(folder: string, name: string): boolean {
    if (path.isAbsolute(name)) return this.files.spell(name) === folder;
    if (`/${toPath(path.relative(this.files.root, folder))}`.endsWith(`/${toPath(name)}`))
      return true;
    const manifest = this.linesOf(path.join(folder, 'package.json'))?.join('\n') ?? '';
    const own = attempt(() => (JSON.parse(manifest) as { name?: unknown }).name);
    return typeof own === 'string' && (own === name || own.endsWith(`/${name}`));
  }

  private hasScriptFailed(finding: Finding): boolean {
    const program = programOf(finding);
    return this.log.some(
      ({ text, origin }) => SCRIPT_FAILED.test(text) && programOf(origin) === program,
    );
  }

  /** Whether the log shows a line of source code near the finding. */
  private isQuoted(source: string, { logLine = 0, prefix }: Finding): boolean {
    const code = source.trim();
    if (code.length < 6 || !/\w/.test(code)) return false;
    return this.log.some(
      ({ text, number, origin }) =>
        Math.abs(number - logLine) <= NEARBY_LINES &&
        origin.prefix === prefix &&
        text.endsWith(code),
    );
  }

  private existing(paths: string[]): string[] {
    return [...new Set(paths.flatMap((file) => this.files.find(file) ?? []))];
  }
}

/** Tools count columns in characters, bytes or tab stops. */
function hasColumn(source: string, { column = 1 }: Place): boolean {
  return column <= Buffer.byteLength(source.replaceAll('\t', ' '.repeat(8))) + 1;
}

/** Whether a message names the identifier that starts at a place. */
function isNamedAt(source: string, { column }: Place, message: string): boolean {
  if (column === undefined || /\w/.test(source.charAt(column - 2))) return false;
  const name = /^[A-Za-z_]\w{2,}/.exec(source.slice(column - 1))?.[0];
  return name !== undefined && message.split(/\W+/).includes(name);
}

function suffixOf(printed: string): string {
  return path.posix.normalize(printed).replace(/^(?:\.\.\/)+/, '');
}

function toPath(printed: string): string {
  if (!printed.startsWith('file://')) return printed.replaceAll('\\', '/');
  return attempt(() => fileURLToPath(printed)) ?? printed;
}
