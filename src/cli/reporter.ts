import path from 'node:path';
import { jsonReporter } from '../report/json.js';
import { standardError, standardOutput } from '../report/output.js';
import { terminalReporter } from '../report/terminal/reporter.js';
import { traceReporter } from '../report/trace.js';
import type { Reporter } from '../run/events.js';
import { reproduction } from '../support/shell.js';
import type { CommandLine } from './arguments.js';

/** A command whose answer is on stdout keeps all else off it, and has no closing line. */
export function reporterFor(
  line: Pick<CommandLine, 'command'> & Partial<CommandLine>,
  json: boolean,
  inStep: (plain: () => Reporter) => Reporter = (plain) => plain(),
): Reporter {
  const { command, quiet, verbose, trace, folder: project = '.' } = line;
  const runs = command === 'run' || command === 'watch';
  const folder = process.cwd();
  const shown = json
    ? jsonReporter({ folder })
    : inStep(() =>
        terminalReporter({
          env: process.env,
          folder,
          quiet,
          verbose,
          rerun: (task) => reproduction(task, project === '.' ? '' : project),
          keepsStdout: line.settings?.stdout === 'bytes apart',
          output: runs ? standardOutput : standardError,
        }),
      );
  const traced = trace === undefined || !runs ? undefined : traceReporter(path.resolve(trace));
  let hasStarted = false;
  return (event) => {
    const isClosing = event.event === 'run-finished';
    if (isClosing && hasStarted && event.verdict !== 'fault') traced?.(event);
    hasStarted ||= event.event === 'run-started';
    const isAnswer = !runs || (isClosing && !hasStarted && event.verdict === 'passed');
    if (!isClosing || !isAnswer || (json && command !== 'list')) shown(event);
  };
}
