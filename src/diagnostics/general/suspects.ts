/** The general reader: it ranks the places that the log of a failed task names. */

import { groupBy } from '../../support/collections.js';
import { programOf, RELAYED, type Finding } from '../finding.js';
import type { LogLine } from '../transcript.js';
import { failedTests, PASSED, TESTS_FAILED } from './failed-tests.js';
import { COMPLAINT, ERROR, guess, toLine, type Line } from './lines.js';
import { reportsIn, type Report } from './reports.js';

/** From the likeliest cause of a failure to the least likely. */
export const RANKS = ['test', 'error', 'crash', 'complaint', 'warning', 'file', 'relay'] as const;
type Suspects = Record<(typeof RANKS)[number], Finding[]>;

/** What launchers print once their program has failed. */
const TRAILER =
  /^(?:npm (?:error|ERR!)|\S*make(?:\[\d+\])?: |\s*(?:ELIFECYCLE|ERR_PNPM|WARN )|error:? (?:Command failed|script |Recipe )|info Visit|[Ee]xit(?:ed with| status| code)|Failed$|Node\.js v)/;
/** A failure that has its own explanation, and so is not that of an earlier line. */
const OTHER_FAILURE = /^fatal: |^\S+: .*(?:not found|No such file or directory|Permission denied)$/;
const SUCCESS =
  /^Done(?: in [\d.]+ ?m?s.*)?$|[Ee]xited with code 0$|^OK\b|^(?:=+ |Tests: +)?\d+ passed\b|^ +\d+ passing\b/;
const FAILED_MARK = /^\s*(?:\(fail\)|[✗✘✖×] |FAIL)/;
const WARNINGS_FAIL =
  /too many warnings|warnings? (?:being )?(?:treated )?as errors?|max(?:imum)?[ -]warnings|--(?:strict|error-exitcode|(?:deny|error-on|fail-on)-warnings)\b/i;
const FORMATTER = /fmt|format|prettier|black|isort|style|lint/i;
const FILE_LABEL =
  /^\s*(?:\[error\]|would (?:reformat|fix|change):?|error(?: in|:)?(?: cannot format)?)\s+$/i;
const LINES_AFTER_CRASH = 20;
const MOST_OF_A_RANK = 200;

/**
 * Gives the possible causes of each rank.
 *
 * @param guesses what the parsers found that need not be a failure
 * @param command the task's name and the command that failed
 */
export function suspectsIn(log: LogLine[], guesses: Finding[], command: string): Suspects {
  const all = [...groupBy(log, ({ origin }) => programOf(origin)).values()].map((lines) => {
    const { origin } = lines.at(-1) as LogLine;
    const own = guesses.filter((finding) => programOf(finding) === programOf(origin));
    return suspectsOf(lines.map(toLine), own, `${command} ${origin.script?.command ?? ''}`);
  });
  const ranked = RANKS.map((rank) => [
    rank,
    all.flatMap((each) => each[rank]).slice(0, MOST_OF_A_RANK),
  ]);
  return Object.fromEntries(ranked) as Suspects;
}

function suspectsOf(all: Line[], guesses: Finding[], command: string): Suspects {
  const last = all.findLastIndex(({ role, text }) => role !== 'blank' && !TRAILER.test(text));
  const lines = all.slice(0, last + 1);
  const tests = failedTests(lines);
  const lastSaying = (...patterns: RegExp[]): number =>
    lines.findLastIndex(
      ({ role, text }) => role === 'text' && patterns.some((each) => each.test(text)),
    );
  const haveTestsFailed = tests.length > 0 || lastSaying(TESTS_FAILED) >= 0;

  // What came before a success did not fail the task. A doubtful line is cleared by less.
  const succeeded = haveTestsFailed ? -1 : lastSaying(SUCCESS);
  const cleared = haveTestsFailed ? -1 : lastSaying(SUCCESS, PASSED, OTHER_FAILURE);
  const relayed = guesses.flatMap(({ message, places }) => (RELAYED.test(message) ? places : []));
  const reports = reportsIn(lines).filter(
    ({ kind, finding, end }) =>
      end > (kind === 'complaint' ? cleared : succeeded) &&
      !relayed.some(
        ({ file, line }) => file === finding.places[0]?.file && line === finding.places[0].line,
      ),
  );
  const findings = (keep: (report: Report) => boolean): Finding[] =>
    reports
      .filter(keep)
      .map(({ finding }) => (haveTestsFailed ? { ...finding, test: {} } : finding));

  const hasError = reports.some(({ kind }) => kind === 'error');
  const complaints = findings(({ kind }) => kind === 'complaint');
  const crash = haveTestsFailed
    ? findings(
        (report) =>
          isAssertion(report) || (complaints.length === 0 && isMarkedFailed(report, lines)),
      )
    : lastCrash(lines, reports, guesses, cleared);
  const doWarningsFail = WARNINGS_FAIL.test(command) || lastSaying(WARNINGS_FAIL) >= 0;
  return {
    test: tests,
    // A linter may call only some of its complaints errors.
    error: findings(({ kind }) => hasError && (kind === 'error' || kind === 'complaint')),
    crash: crash.filter(({ message }) => !RELAYED.test(message)),
    complaint: complaints,
    warning: findings(({ kind }) => doWarningsFail && kind === 'warning'),
    file: filesIn(lines.slice(cleared + 1), FORMATTER.test(command)),
    relay: crash,
  };
}

function isAssertion({ kind, finding: { message } }: Report): boolean {
  return kind === 'trace' && /^(?!\S*SyntaxError).*(?:assert|expect\b|\bexpected )/i.test(message);
}

/** Some runners give a test's exception first, and its verdict right after. */
function isMarkedFailed({ kind, end }: Report, lines: Line[]): boolean {
  const next = lines.slice(end + 1, end + 3).find(({ role }) => role !== 'blank');
  return kind === 'trace' && FAILED_MARK.test(next?.text ?? '');
}

/** The last exception, if the program printed little after it. Any other was survived. */
function lastCrash(
  lines: Line[],
  reports: Report[],
  guesses: Finding[],
  cleared: number,
): Finding[] {
  const ends = [
    ...reports.filter(({ kind }) => kind === 'trace'),
    ...guesses.map((finding) => ({
      finding,
      end: lines.findLastIndex(({ number }) => number < (finding.logLine ?? 0)),
    })),
  ];
  return ends
    .filter(({ end }) => end >= cleared && lines.length - end <= LINES_AFTER_CRASH)
    .sort((left, right) => left.end - right.end)
    .slice(-1)
    .map(({ finding }) => finding);
}

/** Files that are blamed as a whole. A bare list counts if it ends a formatter's output. */
function filesIn(lines: Line[], isFormatter: boolean): Finding[] {
  const isBare = ({ mentions, words }: Line): boolean =>
    mentions.length === 1 && words.trim() === '';
  const listStart = lines.findLastIndex((line) => !isBare(line)) + 1;
  return lines.flatMap((line, index) => {
    const [mention] = line.mentions;
    if (!mention || line.role !== 'text') return [];
    const [before, after] = [line.text.slice(0, mention.start), line.text.slice(mention.end)];
    const isUnformatted =
      (isFormatter && index >= listStart) ||
      (/^\[warn\] $/.test(before) && after === '') ||
      (before === '' && after.startsWith(' format '));
    const isAccused =
      FILE_LABEL.test(before) ||
      (before === '' && after.startsWith(':') && (ERROR.test(after) || COMPLAINT.test(after)));
    if (!isUnformatted && !isAccused) return [];
    return [
      guess(line, [isUnformatted ? 'This file is not formatted.' : line.text], [mention.place]),
    ];
  });
}
