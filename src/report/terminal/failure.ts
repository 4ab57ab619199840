import type { Diagnostic, Place } from '../../diagnostics/diagnostic.js';
import { isProgramFailure } from '../../diagnostics/failing-command.js';
import type { TaskResult } from '../../run/events.js';
import { platform } from '../../support/platform.js';
import type { Secrets } from '../../support/secrets.js';
import { count, shorten } from '../../support/words.js';
import { describePlace, failureOf, placedErrors } from '../outcome.js';
import { linesOf, oneLine, publishable } from '../text.js';
import { renderDiagnostic, type Look } from './diagnostic.js';

const LINE_LENGTH = 300;

export interface Layout {
  /** How many lines the errors may take. */
  lines: number;
  /** Taken out before a long line is cut, as they would not be recognised after. */
  secrets: Secrets;
  /** What stands before each error. */
  margin?: string;
  /** The command that runs the task again. */
  rerun?: string;
}

/**
 * A failed task: how it ended, and its errors as `path:line: message`. The script's line is shown
 * only if the fault lies there or no error has a place.
 */
export function renderFailure(result: TaskResult, look: Look, layout: Layout): string {
  const { lines, margin = '  ', rerun } = layout;
  const failure = failureOf(result);
  const errors = placedErrors(result);
  const isElsewhere = errors.length > 0 && isProgramFailure(failure);
  const shown = errors.slice(0, lines);
  const rows = shown.flatMap((error) =>
    renderError({ ...error, message: publishable(error.message, layout.secrets) }, look).slice(
      0,
      Math.floor(lines / shown.length),
    ),
  );
  const more = `… and ${count(errors.length - shown.length, 'more error')}`;
  if (errors.length > shown.length) rows.push(`${rows.pop()} ${look.paint('dim', more)}`);
  if (rerun !== undefined) rows.push(`${look.paint('cyan', 'rerun:')} ${oneLine(rerun)}`);
  return (
    renderDiagnostic(isElsewhere ? { ...failure, place: undefined } : failure, result.task, look) +
    rows.map((row) => `${margin}${row}\n`).join('')
  );
}

function renderError(error: Diagnostic & { place: Place }, { paint, folder }: Look): string[] {
  const { place, title, message } = error;
  const [first = '', ...details] = linesOf(message)
    .filter((line) => line.trim() !== '')
    .map((line) => shorten(line, LINE_LENGTH));
  const where = describePlace(oneLine(platform.relative(folder, place.file)), place);
  const subject = title ? ` ${paint('dim', `(${oneLine(title)})`)}` : '';
  return [
    `${paint('bold', `${where}:`)} ${first}${subject}`,
    ...details.map((line) => paint('dim', `  ${line}`)),
  ];
}
