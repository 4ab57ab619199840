import type { PlannedCall, Reporter } from '../../run/events.js';
import { messageOf } from '../../support/fault.js';
import type { Secrets } from '../../support/secrets.js';
import { describeRun, hasSingleBody, type EventOf } from '../outcome.js';
import { standardOutput, type Sink } from '../output.js';
import { annotate } from './annotations.js';
import { command } from './commands.js';
import { StepLog } from './log/log.js';
import { LogWriter } from './log/writer.js';
import type { Problem } from './problems.js';
import { appendToSummary } from './summary/file.js';
import { runSummary } from './summary/run.js';

export interface GithubOptions {
  env: NodeJS.ProcessEnv;
  secrets: Secrets;
  /** The absolute folder that annotations and links are relative to. */
  workspace: () => string;
  /** A private folder, which must last until the run has finished. */
  scratch: string;
  /** The shell command that runs a call locally. */
  reproduce: (task: string) => string;
  sink?: Sink;
  /** Takes quake's own lines while one task passes, so that `$(quake task)` is that task's output. */
  aside?: Sink;
}

/** Reports one run to GitHub Actions: the step's log, annotations and summary. */
export function githubReporter(options: GithubOptions): Reporter {
  const { env, secrets, scratch, reproduce, sink = standardOutput } = options;
  const writer = new LogWriter(sink, secrets);
  writer.aside = options.aside;
  const log = new StepLog(writer, scratch);
  const reported: Problem[] = [];
  let calls: PlannedCall[] | undefined;

  // A cancelled job has seconds left, so the summary goes first and the long logs last. That also
  // spends the annotations before a problem matcher can find something in those logs.
  function conclude(event: EventOf<'run-finished'>): void {
    const workspace = options.workspace();
    try {
      appendToSummary(env, secrets, (markdown) =>
        runSummary({ markdown, env, workspace, reproduce }, { ...event, calls, reported }),
      );
    } catch (error) {
      const message = `The summary could not be written: ${messageOf(error)}`;
      reported.unshift({ diagnostic: { severity: 'warning', message } });
    }
    if (event.verdict !== 'passed') writer.aside = undefined;
    log.close();
    writer.put(annotate(reported, event.results, workspace, secrets));
    log.showFailures(workspace);
    if (calls && event.verdict !== 'fault') writer.say(describeRun(event));
    sink.flush();
  }

  return (event) => {
    if (event.event === 'run-started' && !hasSingleBody(event.calls)) writer.aside = undefined;
    log.report(event);
    if (event.event === 'run-started') calls = event.calls;
    else if (event.event === 'diagnostic') reported.push(event);
    else if (event.event === 'run-finished') conclude(event);
    else if (event.event === 'secret') {
      secrets.add(event.value);
      sink.write(command('add-mask', event.value));
      sink.flush();
    }
  };
}
