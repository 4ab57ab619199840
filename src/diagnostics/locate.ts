import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Diagnostic, Place } from './diagnostic.js';
import type { Finding } from './finding.js';
import { goPackageOf } from './go-package.js';
import { isDependency } from './printed-place.js';
import { RepositoryFiles } from './repository-files.js';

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

/** Turns paths as tools print them into files of the repository. One serves a whole run. */
export class Locator {
  private readonly project: string;
  private readonly repository: string;
  private readonly files: RepositoryFiles;

  /** Both paths are absolute. Located files are spelled under `repository`, even if it is a link. */
  constructor(options: { project: string; repository: string }) {
    this.project = options.project;
    this.repository = options.repository;
    this.files = new RepositoryFiles(options.repository);
  }

  /**
   * Keeps the order and removes duplicates. A finding that cannot be placed survives only if it is
   * explicit or a stated error.
   */
  locate(all: Finding[] | undefined, task: TaskPaths): Diagnostic[] {
    const findings = (all ?? []).filter(({ guessed }) => task.failure !== undefined || !guessed);
    let sources: string[] | undefined;
    const paths = { directories: task.directories, sources: () => (sources ??= task.sources()) };
    const located = findings.map((finding) => ({ finding, place: this.place(finding, paths) }));

    // On GitHub, some tools print a problem both for people and as a workflow command.
    const commanded = new Set(
      located.flatMap(({ finding, place }) =>
        finding.explicit && place ? [lineKey(finding, place)] : [],
      ),
    );
    const diagnostics = new Map<string, Diagnostic>();
    for (const { finding, place } of located) {
      if (!finding.explicit) {
        const stated = finding.severity === 'error' && !finding.guessed;
        if (place ? commanded.has(lineKey(finding, place)) : !stated) continue;
      }
      const diagnostic = toDiagnostic(finding, place);
      const key = JSON.stringify([finding.severity, diagnostic.message, place ?? finding.title]);
      if (!diagnostics.has(key)) diagnostics.set(key, diagnostic);
    }
    return [...diagnostics.values()];
  }

  private place(finding: Finding, task: TaskPaths): Place | undefined {
    for (const place of finding.places) {
      const [file, ...others] = this.candidates(toPath(place.file), finding, task);
      if (others.length > 0) return undefined;
      if (file === undefined) continue;
      if (finding.explicit || !isDependency(path.relative(this.repository, file))) {
        return { ...place, file };
      }
    }
    return undefined;
  }

  /** The files that a path may mean, going by the strongest evidence that fits any. */
  private candidates(printed: string, finding: Finding, task: TaskPaths): string[] {
    if (path.isAbsolute(printed)) return this.existing([printed]);
    const suffix = path.posix.normalize(printed).replace(/^(?:\.\.\/)+/, '');

    if (finding.goPackage !== undefined) {
      const inPackage = this.files
        .endingWith(suffix)
        .filter((file) => goPackageOf(file) === finding.goPackage);
      if (inPackage.length > 0) return this.existing(inPackage);
    }

    const folders = [this.project, ...task.directories];
    const hintedPaths = (finding.directories ?? []).flatMap((hint) =>
      folders.map((folder) => path.resolve(folder, toPath(hint), printed)),
    );
    const hinted = this.existing(hintedPaths);
    if (hinted.length === 1) return hinted;

    // GitHub itself takes the path in a workflow command from the top of the repository.
    if (finding.explicit) folders.push(this.repository);
    const directPaths = folders.map((folder) => path.resolve(folder, printed));
    const direct = hinted.length > 0 ? hinted : this.existing(directPaths);
    // The path leads out of the repository, so a file inside with a like name is another file.
    if (direct.length === 0 && [...hintedPaths, ...directPaths].some(existsSync)) return [];

    const declared = this.existing(
      task
        .sources()
        .filter((source) => source.endsWith(path.posix.basename(suffix)))
        .map((source) => path.resolve(this.project, source))
        .filter((source) => toPath(source).endsWith(`/${suffix}`)),
    );
    const agreed = direct.filter((file) => declared.includes(file));
    return (
      [agreed, hinted, declared, direct].find((files) => files.length > 0) ??
      this.existing(this.files.endingWith(suffix))
    );
  }

  private existing(paths: string[]): string[] {
    return [...new Set(paths.flatMap((file) => this.files.find(file) ?? []))];
  }
}

function toPath(printed: string): string {
  if (!printed.startsWith('file://')) return printed.replaceAll('\\', '/');
  try {
    return fileURLToPath(printed);
  } catch {
    return printed;
  }
}

function lineKey({ severity }: Finding, { file, line }: Place): string {
  return JSON.stringify([severity, file, line]);
}

function toDiagnostic(finding: Finding, place: Place | undefined): Diagnostic {
  const { severity, title, message } = finding;
  const diagnostic: Diagnostic = { severity, message, ...(title === undefined ? {} : { title }) };
  if (place) return { ...diagnostic, place };
  const [printed] = finding.places;
  if (printed === undefined) return diagnostic;
  const position = printed.line === undefined ? printed.file : `${printed.file}:${printed.line}`;
  return { ...diagnostic, message: `${position}: ${message}` };
}
