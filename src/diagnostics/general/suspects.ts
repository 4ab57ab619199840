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
  /^\s*(?:\[(?:warn|error)\]|would (?:reformat|fix|change):?|error(?: in|:)?(?: cannot format)?)\s+$/i;
const LINES_OF_SUMMARY = 5;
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
  const lines = all.slice(
    0,
    all.findLastIndex(({ role, text }) => role !== 'blank' && !TRAILER.test(text)) + 1,
  );
  const tests = failedTests(lines);
  const haveTestsFailed =
    tests.length > 0 || lines.some(({ text, role }) => role === 'text' && TESTS_FAILED.test(text));
  // What came before a success, or before a failure of another kind, did not fail the task.
  const isSettled = ({ text, role }: Line): boolean =>
    role === 'text' && (SUCCESS.test(text) || PASSED.test(text) || OTHER_FAILURE.test(text));
  const settled = haveTestsFailed ? -1 : lines.findLastIndex(isSettled);
  const hasPassed =
    !haveTestsFailed && lines.slice(-LINES_OF_SUMMARY).some(({ text }) => SUCCESS.test(text));
  const relays = guesses.flatMap(({ message, places }) => (RELAYED.test(message) ? places : []));
  const isRelay = ({
    finding: {
      places: [first],
    },
  }: Report): boolean =>
    relays.some(({ file, line }) => file === first?.file && line === first.line);
  const reports = hasPassed ? [] : reportsIn(lines).filter((report) => !isRelay(report));
  const findings = (keep: (report: Report) => boolean): Finding[] =>
    reports
      .filter(keep)
      .map(({ finding }) => (haveTestsFailed ? { ...finding, test: {} } : finding));
  const errors = findings(({ kind }) => kind === 'error');
  const complaints = findings(({ kind, end }) => kind === 'complaint' && end > settled);
  const isAssertion = ({ kind, finding }: Report): boolean =>
    kind === 'trace' &&
    /^.*(?:assert|expect\b|\bexpected )/i.test(finding.message) &&
    !/^\S*SyntaxError/.test(finding.message);
  const isMarked = ({ kind, end }: Report): boolean =>
    kind === 'trace' &&
    FAILED_MARK.test(
      lines.slice(end + 1, end + 3).find(({ role }) => role !== 'blank')?.text ?? '',
    );
  const crash = lastCrash(lines, reports, guesses, settled);
  const isRelayed = RELAYED.test(crash[0]?.message ?? '');
  const doWarningsFail =
    WARNINGS_FAIL.test(command) || lines.some(({ text }) => WARNINGS_FAIL.test(text));
  return {
    test: tests,
    error:
      errors.length > 0
        ? findings(({ kind, end }) => kind === 'error' || (kind === 'complaint' && end > settled))
        : [],
    crash: haveTestsFailed
      ? findings((report) => isAssertion(report) || (complaints.length === 0 && isMarked(report)))
      : isRelayed
        ? []
        : crash,
    complaint: complaints,
    warning: doWarningsFail ? findings(({ kind }) => kind === 'warning') : [],
    file: filesIn(lines.slice(settled + 1), FORMATTER.test(command)),
    relay: isRelayed ? crash : [],
  };
}

/** The last exception, if the program printed little after it. Any other was survived. */
function lastCrash(
  lines: Line[],
  reports: Report[],
  guesses: Finding[],
  settled: number,
): Finding[] {
  const ends = [
    ...reports.filter(({ kind }) => kind === 'trace'),
    ...guesses.map((finding) => ({
      finding,
      end: lines.findLastIndex(({ number }) => number < (finding.logLine ?? 0)),
    })),
  ];
  return ends
    .filter(({ end }) => end >= settled && lines.length - end <= LINES_AFTER_CRASH)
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
    const isAccused =
      before === '' &&
      /^:| format /.test(after) &&
      (ERROR.test(after) || COMPLAINT.test(after) || / format /.test(after));
    const isListed = isFormatter && index >= listStart;
    if (
      !isAccused &&
      !isListed &&
      !(FILE_LABEL.test(before) && (!/warn/i.test(before) || after === ''))
    )
      return [];
    const isUnformatted = isListed || /^\s*\[warn\]/.test(before) || after.includes(' format ');
    return [
      guess(line, [isUnformatted ? 'This file is not formatted.' : line.text], [mention.place]),
    ];
  });
}
