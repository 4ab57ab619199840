import type { StoreReport } from '../../../cache/stores/store.js';
import type { PlannedCall, Status, TaskResult } from '../../../run/events.js';
import { sum } from '../../../support/collections.js';
import { count, formatBytes, formatDuration } from '../../../support/words.js';
import { mermaidGraph } from '../../mermaid.js';
import {
  describeCounts,
  isFlaky,
  STATUSES,
  timeSaved,
  wasWorkedOn,
  type EventOf,
} from '../../outcome.js';
import { problemsOf, type Problem } from '../problems.js';
import { failureSections, faultSection, warningSection, type Page } from './failures.js';
import { details, fence, paragraphs, type Markdown } from './markdown.js';

const ICONS: Record<Status, string> = {
  succeeded: '✅',
  restored: '📦',
  'up-to-date': '✔️',
  failed: '❌',
  blocked: '🚫',
  cancelled: '⏹️',
};
const SHORT_TABLE_ROWS = 30;
const ROWS_UNFOLDED = 15;
const MOST_ROWS = 2000;
const MOST_NAMES = 20;
const NAMES_IN_HEADING = 5;
const GRAPH = { calls: 30, edges: 60, labelLength: 40 };

export interface FinishedRun extends EventOf<'run-finished'> {
  /** Absent where no run began, as when the step only plans. */
  calls?: PlannedCall[];
  /** quake's own faults and warnings. */
  reported: Problem[];
}

/** The verdict is the first line. */
export function runSummary(page: Page, run: FinishedRun): string {
  const { markdown } = page;
  const { results, reported, stores } = run;
  const isError = ({ diagnostic }: Problem): boolean => diagnostic.severity === 'error';
  const isAboutStore = ({ diagnostic }: Problem): boolean =>
    stores.some(({ problem }) => problem && diagnostic.message.includes(problem));
  const failed = results.filter(({ status }) => status === 'failed');
  const warnings = [
    ...reported.filter((problem) => !isError(problem) && !isAboutStore(problem)),
    ...results.flatMap((result) =>
      problemsOf(result).filter((problem) => result.status !== 'failed' || !isError(problem)),
    ),
  ];
  return paragraphs(
    (run.calls !== undefined || run.verdict !== 'passed') && `## ${verdict(markdown, run, failed)}`,
    faultSection(page, reported.filter(isError)),
    failureSections(page, failed, run.verdict === 'failed' && failed.length === 1),
    taskSection(markdown, run),
    warningSection(page, warnings),
    graph(markdown, run),
  );
}

function verdict(markdown: Markdown, run: FinishedRun, failed: TaskResult[]): string {
  const tasks = count(run.results.length, 'task');
  const time = formatDuration(run.durationMs);
  if (run.verdict === 'passed') return `✅ ${tasks} passed in ${time}`;
  if (run.verdict === 'interrupted') return `⏹️ The build was interrupted after ${time}`;
  if (run.verdict === 'fault' || failed.length === 0) return '❌ The build could not run';
  const names = failed.map(({ task }) => task);
  return `❌ ${failed.length} of ${tasks} failed: ${markdown.names(names, NAMES_IN_HEADING)}`;
}

function taskSection(markdown: Markdown, { results, stores, durationMs }: FinishedRun): string {
  const flaky = results.filter(isFlaky).map(({ task }) => task);
  const savedMs = timeSaved(results);
  const notes = [
    ...(savedMs >= 1 ? [`The cache saved **${formatDuration(savedMs)}**.`] : []),
    ...stores.flatMap((store) => storeNote(markdown, store)),
    ...(flaky.length > 0
      ? [`⚠️ Flaky, passed only on a retry: ${markdown.names(flaky, MOST_NAMES)}.`]
      : []),
  ];
  return paragraphs(
    results.length > 0 &&
      paragraphs(
        '### Tasks',
        `${describeCounts(results)}, in ${formatDuration(durationMs)}.`,
        taskTables(markdown, results),
      ),
    notes.map((note) => `- ${note}`).join('\n'),
  );
}

/** What went wrong comes first. A long table goes on with what was slow, and folds the rest. */
function taskTables(markdown: Markdown, results: TaskResult[]): string {
  const table = (rows: TaskResult[]): string =>
    markdown.table(['Task', 'Status', 'Duration:', 'Why'], rows, MOST_ROWS, (result) => [
      markdown.code(result.task),
      `${ICONS[result.status]}&nbsp;${result.status}${isFlaky(result) ? ` on attempt ${result.attempts}` : ''}`,
      wasWorkedOn(result) ? formatDuration(result.durationMs) : '',
      markdown.text(result.reason),
    ]);
  const rank = ({ status }: TaskResult): number => STATUSES.indexOf(status);
  if (results.length <= SHORT_TABLE_ROWS)
    return table(results.toSorted((left, right) => rank(left) - rank(right)));
  const sorted = results.toSorted(
    (left, right) => rank(left) - rank(right) || right.durationMs - left.durationMs,
  );
  const rest = sorted.slice(ROWS_UNFOLDED);
  return paragraphs(
    table(sorted.slice(0, ROWS_UNFOLDED)),
    details(count(rest.length, 'more task'), table(rest)),
  );
}

function storeNote(markdown: Markdown, store: StoreReport): string[] {
  const { name, downloadedBytes, uploadedBytes, problem, unsaved } = store;
  const sentences = [
    downloadedBytes + uploadedBytes > 0 &&
      `${formatBytes(downloadedBytes)} downloaded, ${formatBytes(uploadedBytes)} uploaded.`,
    problem && `${markdown.text(problem).replace(/\.$/, '')}.`,
    unsaved.length > 0 &&
      `${count(unsaved.length, 'result')} not saved: ${markdown.names(unsaved, MOST_NAMES)}.`,
  ].filter(Boolean);
  const subject = markdown.text(name.charAt(0).toUpperCase() + name.slice(1));
  const mark = problem || unsaved.length > 0 ? '⚠️ ' : '';
  return sentences.length > 0 ? [`${mark}${subject}: ${sentences.join(' ')}`] : [];
}

function graph(markdown: Markdown, { calls = [], results }: FinishedRun): string {
  const edges = sum(calls, ({ dependencies }) => dependencies.length);
  if (edges === 0 || edges > GRAPH.edges || calls.length > GRAPH.calls) return '';
  const chart = mermaidGraph(calls, results, (task) => markdown.label(task, GRAPH.labelLength));
  return paragraphs(
    '### Graph',
    chart.includes(' ==> ') && 'Thick arrows mark the critical path.',
    fence(chart.trimEnd(), 'mermaid'),
  );
}
