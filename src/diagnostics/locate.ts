import path from 'node:path';
import { shorten } from '../support/words.js';
import type { Diagnostic, Place } from './diagnostic.js';
import { MESSAGE_LIMIT, programOf, type Finding } from './finding.js';
import { RANKS, suspectsIn } from './general/suspects.js';
import type { Findings } from './reader.js';
import { RepositoryFiles } from './repository-files.js';
import { Resolver, type TaskPaths } from './resolve.js';
import { testLine } from './test-line.js';

/** A finding, with those of its places that are in the user's files. */
interface Located {
  finding: Finding;
  frames: Place[];
  /** Where it is to be shown. */
  place?: Place;
  /** It names the user's code, but could mean several files. */
  isAmbiguous: boolean;
}

/** How many of the general reader's findings become diagnostics. */
const MOST_SUSPECTS = 20;
const STOPPED = /^The task (?:timed out|was interrupted)/;

/** Decides which of a log's findings to tell of, and on which lines. One serves a whole run. */
export class Locator {
  private readonly project: string;
  private readonly files: RepositoryFiles;

  /** Both paths are absolute. Located files are spelled under `repository`, even if it is a link. */
  constructor(options: { project: string; repository: string }) {
    this.project = options.project;
    this.files = new RepositoryFiles(options.repository);
  }

  /** Keeps the order of the log, and removes duplicates. */
  locate(findings: Findings | undefined, task: TaskPaths): Diagnostic[] {
    if (!findings || (findings.parsed.length === 0 && !task.failure)) return [];
    const { parsed, lines } = findings;
    const resolver = new Resolver(this.project, this.files, task, lines);
    const stated = withoutEchoes(
      parsed.filter(({ guessed }) => !guessed).map((finding) => place(finding, resolver)),
      resolver,
    );
    const suspects = task.failure ? suspectsOf(findings, stated, task, resolver) : [];
    return this.describeAll(stated, suspects);
  }

  private describeAll(stated: Located[], suspects: Located[]): Diagnostic[] {
    const blamed = new Set(suspects.map(({ place }) => lineKey(place)));
    const isExplained = suspects.length > 0 || stated.some((each) => isCause(each) && each.place);
    const isWanted = ({ finding, place, isAmbiguous }: Located): boolean => {
      if (finding.explicit) return true;
      if (place) return !blamed.has(lineKey(place));
      // An error in a library's file follows from the one that was placed.
      const isSequel = isExplained && finding.places.length > 0 && !isAmbiguous && !finding.test;
      return finding.severity === 'error' && !isSequel;
    };
    const diagnostics = new Map<string, Diagnostic>();
    for (const located of [...stated.filter(isWanted), ...suspects]) {
      const { finding, place } = located;
      const diagnostic = this.describe(located);
      // One mistake in the use of a template makes many errors within it, and the general reader
      // can meet one problem in several wordings.
      const isByCaller = finding.mayBeLogged && place && place.line !== finding.places[0]?.line;
      const isVague = isByCaller || (finding.guessed && !finding.test);
      const gist = isVague ? '' : diagnostic.message;
      const title = finding.test || finding.explicit || !place ? finding.title : undefined;
      const key = JSON.stringify([finding.severity, gist, title, place]);
      if (!diagnostics.has(key)) diagnostics.set(key, diagnostic);
    }
    return [...diagnostics.values()];
  }

  private describe({ finding, place, frames: [innermost] }: Located): Diagnostic {
    const { severity, title } = finding;
    const [printed] = finding.places;
    let message = shorten(finding.message, MESSAGE_LIMIT);
    if (!place && printed) message = `${spell(printed)}: ${message}`;
    else if (innermost && lineKey(innermost) !== lineKey(place)) {
      const file = path.relative(this.files.root, innermost.file).replaceAll('\\', '/');
      message += `\nRaised at ${spell({ ...innermost, file })}`;
    }
    return {
      severity,
      message,
      ...(title === undefined ? {} : { title }),
      ...(place && { place }),
    };
  }
}

function place(finding: Finding, resolver: Resolver): Located {
  const frames: Place[] = [];
  let isAmbiguous = false;
  for (const printed of finding.places) {
    const [file, ...others] = resolver.resolve(printed, finding);
    if (file === undefined) continue;
    isAmbiguous ||= others.length > 0;
    const isPastEnd =
      finding.guessed && (printed.line ?? 0) > (resolver.linesOf(file)?.length ?? 0);
    if (others.length === 0 && !isPastEnd) frames.push({ ...printed, file });
    if (!finding.test && (isAmbiguous || frames.length > 0)) break;
  }
  if (!finding.test) return { finding, frames, place: frames[0], isAmbiguous };
  const { name, file } = finding.test;
  const [hinted, ...others] = file === undefined ? [] : resolver.resolve({ file }, finding);
  const test = { name, file: others.length === 0 ? hinted : undefined };
  return { finding, frames, place: testLine(frames, test, resolver.linesOf), isAmbiguous };
}

function isCause({ finding, place, isAmbiguous }: Located): boolean {
  return finding.severity === 'error' && (place !== undefined || isAmbiguous);
}

/** What the general reader makes of the programs that no parser has explained: its best rank. */
function suspectsOf(
  { parsed, lines }: Findings,
  stated: Located[],
  { call = '', failure }: TaskPaths,
  resolver: Resolver,
): Located[] {
  const explained = new Set(stated.filter(isCause).map(({ finding }) => programOf(finding)));
  const suspects = suspectsIn(
    lines.filter(({ origin }) => !explained.has(programOf(origin))),
    parsed.filter(({ guessed }) => guessed),
    `${call} ${resolver.command?.text ?? ''}`,
  );
  // Beside a known cause, only a failed test is worth telling of.
  const isExplained = explained.size > 0 || STOPPED.test(failure?.message ?? '');
  for (const rank of isExplained ? RANKS.slice(0, 1) : RANKS) {
    const causes = suspects[rank].map((finding) => place(finding, resolver)).filter(isCause);
    if (causes.length > 0) return causes.filter((each) => each.place).slice(0, MOST_SUSPECTS);
  }
  return [];
}

/** Drops what tests merely logged, and the second account of a problem that was told twice. */
function withoutEchoes(all: Located[], { linesOf }: Resolver): Located[] {
  // Go prints `t.Log` as it does `t.Error`.
  const isGoLog = ({ finding, frames: [frame] }: Located): boolean =>
    finding.test !== undefined &&
    frame?.file.endsWith('.go') === true &&
    /\.Logf?\(/.test(linesOf(frame.file)?.[(frame.line ?? 0) - 1] ?? '');
  const tests = all.filter((each) => each.finding.test && !isGoLog(each));
  const tested = new Set(tests.map(({ finding }) => programOf(finding)));
  const testFrames = new Set(tests.flatMap(({ frames }) => frames.map(lineKey)));
  // On GitHub, some tools print a problem both for people and as a workflow command.
  const keyOf = ({ finding, place }: Located): string => finding.severity + lineKey(place);
  const commanded = new Set(all.filter((each) => each.finding.explicit && each.place).map(keyOf));
  return all.filter((each) => {
    const { explicit, test, mayBeLogged, severity, title } = each.finding;
    if (test) return !isGoLog(each) || !tests.some(({ finding }) => finding.title === title);
    if (explicit) return severity !== 'error' || !testFrames.has(lineKey(each.place));
    if (mayBeLogged && severity === 'error' && tested.has(programOf(each.finding))) return false;
    return !commanded.has(keyOf(each));
  });
}

function lineKey(place: Place | undefined): string {
  return JSON.stringify([place?.file, place?.line]);
}

function spell({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}
