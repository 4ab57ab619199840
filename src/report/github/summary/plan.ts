import type { Secrets } from '../../../support/secrets.js';
import { count, formatDuration } from '../../../support/words.js';
import { appendToSummary } from './file.js';
import { details, paragraphs, type Markdown } from './markdown.js';

const MOST_ROWS = 2000;
const ROWS_UNFOLDED = 15;
const MOST_NAMES = 30;

export interface MatrixPlan {
  /** An estimate is 0 or absent where no earlier run is known. */
  entries: { name: string; calls: string[]; estimateMs?: number }[];
  leftOut: { task: string; reason: string }[];
  /** The calls that several entries need. */
  shared: string[];
}

/** Tells in the step's summary which jobs a plan asks for, and what it leaves out. */
export function appendPlanSummary(
  env: NodeJS.ProcessEnv,
  secrets: Secrets,
  plan: MatrixPlan,
): void {
  appendToSummary(env, secrets, (markdown) => planSummary(markdown, plan));
}

function planSummary(markdown: Markdown, { entries, leftOut, shared }: MatrixPlan): string {
  const jobs = markdown.table(['Job', 'Tasks', 'Estimate:'], entries, MOST_ROWS, (entry) => [
    markdown.text(entry.name),
    markdown.names(entry.calls, MOST_NAMES),
    entry.estimateMs ? formatDuration(entry.estimateMs) : '',
  ]);
  const reasons = markdown.table(['Task', 'Why'], leftOut, MOST_ROWS, ({ task, reason }) => [
    markdown.code(task),
    markdown.text(reason),
  ]);
  return paragraphs(
    entries.length > 0
      ? `## 📋 ${count(entries.length, 'job')} planned`
      : '## ✅ Nothing needs to run',
    entries.length > 0 && jobs,
    shared.length > 0 &&
      `Several jobs need these, which are best built once beforehand: ${markdown.names(shared, MOST_NAMES)}.`,
    leftOut.length > 0 &&
      details(
        `${count(leftOut.length, 'task')} left out`,
        reasons,
        leftOut.length <= ROWS_UNFOLDED,
      ),
  );
}
