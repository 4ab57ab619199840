/** The parts of the summary that tell of failures, faults and warnings. */

import type { Diagnostic, Place } from '../../../diagnostics/diagnostic.js';
import type { TaskResult } from '../../../run/events.js';
import { platform } from '../../../support/platform.js';
import { count } from '../../../support/words.js';
import { describePlace, failureOf, placedErrors } from '../../outcome.js';
import { pathInWorkspace, problemsOf, withoutRepeats, type Problem } from '../problems.js';
import { details, paragraphs, type Markdown } from './markdown.js';

const MOST_FAILURES = 50;
const LOGS_UNFOLDED = 3;
const MOST_PROBLEMS = 500;
const PROBLEMS_UNFOLDED = 10;
const SEVERITY_SYMBOLS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };

export interface Page {
  markdown: Markdown;
  env: NodeJS.ProcessEnv;
  workspace: string;
  reproduce: (task: string) => string;
}

/** @param isNamed whether the verdict has named the only failure, which then needs no heading */
export function failureSections(page: Page, failed: TaskResult[], isNamed: boolean): string {
  const unexplained = failed
    .filter((result) => placedErrors(result).length === 0)
    .slice(0, LOGS_UNFOLDED);
  const render = (result: TaskResult): string =>
    paragraphs(
      !isNamed && `### ${page.markdown.code(result.task)}`,
      failureSection(page, result, unexplained.includes(result)),
    );
  const sections = page.markdown.some(failed, MOST_FAILURES, render, (words) => `${words} failed.`);
  return paragraphs(...sections);
}

function failureSection(page: Page, result: TaskResult, isLogOpen: boolean): string {
  const { markdown } = page;
  const errors = withoutRepeats(problemsOf(result))
    .map(({ diagnostic }) => diagnostic)
    .filter(({ severity }) => severity === 'error');
  const list = (items: Diagnostic[]): string =>
    markdown.list(items, MOST_PROBLEMS, (item) => describe(page, item, '**Error**'));
  const rest = errors.slice(PROBLEMS_UNFOLDED);
  return paragraphs(
    list([...errors.slice(0, PROBLEMS_UNFOLDED), failureOf(result)]),
    rest.length > 0 && details(count(rest.length, 'more error'), list(rest)),
    result.logTail?.trim() && details('End of the log', markdown.tail(result.logTail), isLogOpen),
    'To reproduce it:',
    markdown.block(page.reproduce(result.task), 'sh'),
  );
}

export function faultSection(page: Page, faults: Problem[]): string {
  return page.markdown.list(faults, MOST_PROBLEMS, ({ diagnostic, task }) =>
    describe(page, diagnostic, '**Error**', task),
  );
}

/** Problems that failed nothing. */
export function warningSection(page: Page, problems: Problem[]): string {
  const distinct = withoutRepeats(problems);
  if (distinct.length === 0) return '';
  const list = (items: Problem[]): string =>
    page.markdown.list(items, MOST_PROBLEMS, ({ diagnostic, task }) => {
      return `${SEVERITY_SYMBOLS[diagnostic.severity]} ${describe(page, diagnostic, '', task)}`;
    });
  const rest = distinct.slice(PROBLEMS_UNFOLDED);
  return paragraphs(
    '### Warnings',
    list(distinct.slice(0, PROBLEMS_UNFOLDED)),
    rest.length > 0 && details(`${rest.length} more`, list(rest)),
  );
}

/** @param unplaced what leads the line when there is no place to lead it */
function describe(page: Page, diagnostic: Diagnostic, unplaced: string, task?: string): string {
  const { markdown } = page;
  const { message, title, help, place } = diagnostic;
  const [first = '', ...more] = message.trim().split('\n');
  const lead = [
    place ? link(page, place) : unplaced,
    title && markdown.text(title),
    markdown.text(first),
  ];
  const line = lead.filter(Boolean).join(': ') + (task ? ` (${markdown.code(task)})` : '');
  const advice = help ? [`Help: ${markdown.text(help)}`] : [];
  if (more.length === 0) return [line, ...advice].join('<br>');
  return [line, markdown.block(more.join('\n')), ...advice].join('\n');
}

/** A place, linked to its lines at the commit that is being built. */
function link({ markdown, env, workspace }: Page, place: Place): string {
  const label = markdown.code(describePlace(platform.relative(workspace, place.file), place));
  const file = pathInWorkspace(workspace, place);
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: commit } = env;
  if (!file || !server || !repository || !commit) return label;
  const { line, endLine = 0 } = place;
  const lines = line ? `#L${line}${endLine > line ? `-L${endLine}` : ''}` : '';
  // A file that GitHub renders has no lines to point at, unless it is asked for as plain text.
  const view = line && /\.(md|markdown|rst|adoc|csv|tsv|svg)$/i.test(file) ? '?plain=1' : '';
  return `[${label}](${server}/${repository}/blob/${commit}/${encodePath(markdown.label(file, Infinity))}${view}${lines})`;
}

function encodePath(file: string): string {
  return file.replace(/[^\w./-]+/g, (run) =>
    Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}
