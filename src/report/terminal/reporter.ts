import type { Reporter, RunEvent, Status, TaskResult } from '../../run/events.js';
import { count } from '../../support/words.js';
import {
  describeResult,
  describeRun,
  describeStart,
  hasSingleBody,
  placedErrors,
  STATUS_SYMBOLS,
  type EventOf,
} from '../outcome.js';
import { standardError, standardOutput, type Sink } from '../output.js';
import { lastLines, oneLine, plainText } from '../text.js';
import type { Colour } from './colour.js';
import { renderDiagnostic, type Look } from './diagnostic.js';
import { renderFailure } from './failure.js';
import { Screen } from './screen.js';

const COLOURS: Record<Status, Colour> = {
  succeeded: 'green',
  restored: 'cyan',
  'up-to-date': 'cyan',
  failed: 'red',
  blocked: 'yellow',
  cancelled: 'yellow',
};
/** How many lines of a small window the failures' errors and logs may take. */
const LINES_IN_SIGHT = 17;
const FEWEST_LOG_LINES = 3;

export interface TerminalOptions {
  env: NodeJS.ProcessEnv;
  /** Paths are shown relative to this folder. */
  folder: string;
  /** Shows only warnings, faults and failures. */
  quiet?: boolean;
  /** Also shows up-to-date tasks and their stored logs. */
  verbose?: boolean;
  /** The shell command that runs a call again. */
  rerun: (task: string) => string;
  /** Whether stdout is for the output of the task that is requested alone, and nothing else. */
  keepsStdout?: boolean;
  output?: Sink;
  error?: Sink;
}

/** Reports to a person: output on stdout, quake's own lines on stderr. */
export function terminalReporter(options: TerminalOptions): Reporter {
  const terminal = new Terminal(options);
  return (event) => terminal.report(event);
}

class Terminal {
  private readonly screen: Screen;
  private readonly folder: string;
  private readonly quiet: boolean;
  private readonly verbose: boolean;
  private readonly keepsStdout: boolean;
  private readonly rerun: (task: string) => string;
  private isPrefixed = true;
  private requested: string[] = [];
  /** The call whose output comes as bytes. */
  private unchanged: string | undefined;
  /** The calls with no run body, whose success is no news. */
  private pure = new Set<string>();
  /** Stored logs, held until their tasks' results say whether to show them. */
  private readonly replays = new Map<string, string>();
  private unshownWarnings = 0;
  /** The failures to explain when the run ends. Between runs there is no end to wait for. */
  private failures: TaskResult[] | undefined;

  constructor({
    env,
    folder,
    quiet = false,
    verbose = false,
    rerun,
    keepsStdout = false,
    output,
    error,
  }: TerminalOptions) {
    this.keepsStdout = keepsStdout;
    const shown = keepsStdout ? standardError : (output ?? standardOutput);
    this.screen = new Screen(shown, error ?? standardError, env);
    this.folder = folder;
    this.quiet = quiet;
    this.verbose = verbose;
    this.rerun = rerun;
  }

  private get look(): Look {
    return { paint: this.screen.paint, folder: this.folder, columns: this.screen.columns };
  }

  report(event: RunEvent): void {
    const { screen } = this;
    if (!this.quiet) this.narrate(event);
    if (event.event === 'secret') screen.secrets.add(event.value);
    else if (event.event === 'run-started') this.failures = [];
    else if (event.event === 'task-started' && event.hasTerminal) screen.flush();
    else if (event.event === 'run-finished') this.conclude(event);
    else if (event.event === 'diagnostic') {
      if (this.quiet && event.diagnostic.severity === 'notice') return;
      screen.say(renderDiagnostic(event.diagnostic, event.task, this.look));
    } else if (event.event === 'task-finished' && event.result.status === 'failed') {
      if (this.quiet) screen.quote(event.result.logTail ?? '', event.result.task);
      if (this.failures) this.failures.push(event.result);
      else this.explain([event.result]);
    }
  }

  /** Shows what `quiet` leaves out. */
  private narrate(event: RunEvent): void {
    const { screen } = this;
    switch (event.event) {
      case 'run-started':
        this.isPrefixed = !hasSingleBody(event.calls);
        this.requested = event.requested;
        this.pure = new Set(event.calls.flatMap(({ task, kind }) => (kind === 'pure' ? task : [])));
        this.unshownWarnings = 0;
        return screen.progress?.begin(event.calls.length);
      case 'task-started':
        if (event.passesBytes) this.unchanged = event.task;
        screen.progress?.started(event.task, screen.label(event.task), event.hasTerminal);
        if (screen.progress && event.attempt === 1) return;
        return this.sayOf(event.task, 'dim', '▸', describeStart(event));
      case 'task-bytes':
        return screen.pass(event.bytes, event.isStderr);
      case 'task-output':
        if (event.task === this.unchanged) return;
        if (!event.replayed) return this.relay(event.task, event.text);
        return void this.replays.set(event.task, (this.replays.get(event.task) ?? '') + event.text);
      case 'script-output':
        return screen.relay(event.text);
      case 'task-ready':
        return this.sayOf(event.task, 'green', '●', 'is ready');
      case 'task-finished':
        return this.finish(event.result);
      case 'notice':
        return screen.say(`${screen.paint('dim', plainText(event.text).trimEnd())}\n`);
      default:
    }
  }

  private finish(result: TaskResult): void {
    const { task, status, diagnostics } = result;
    const log = this.replays.get(task);
    this.replays.delete(task);
    this.screen.progress?.finished(task);
    const isRequestedAlone = this.requested.length === 1 && this.requested[0] === task;
    const didNothing = status === 'up-to-date' || (status === 'succeeded' && this.pure.has(task));
    if (didNothing && !this.verbose && !isRequestedAlone) {
      this.unshownWarnings += diagnostics.filter(({ severity }) => severity === 'warning').length;
      return;
    }
    const mark = log === undefined ? '' : ' · replaying its log';
    this.sayOf(task, COLOURS[status], STATUS_SYMBOLS[status], describeResult(result) + mark);
    if (log === undefined) return;
    if (isRequestedAlone && this.keepsStdout) this.screen.pass(Buffer.from(log), false);
    else this.relay(task, log);
  }

  private relay(task: string, text: string): void {
    this.screen.relay(text, this.isPrefixed ? task : undefined);
  }

  private sayOf(task: string, colour: Colour, symbol: string, news: string): void {
    const { paint } = this.screen;
    const rest = paint(colour === 'red' ? colour : 'dim', news);
    this.screen.say(`${paint(colour, symbol)} ${oneLine(task)} ${rest}\n`);
  }

  private conclude(event: EventOf<'run-finished'>): void {
    const { screen, failures = [] } = this;
    this.failures = undefined;
    screen.progress?.end();
    this.explain(failures);
    if (!this.quiet && event.verdict !== 'fault') {
      const colour = ({ passed: 'green', failed: 'red', interrupted: 'yellow' } as const)[
        event.verdict
      ];
      if (this.unshownWarnings > 0) {
        const warnings = count(this.unshownWarnings, 'warning');
        const text = `${warnings} in the logs of up-to-date tasks; --verbose replays them.`;
        screen.say(`${screen.paint('yellow', text)}\n`);
      }
      screen.say(`${failures.length > 0 ? '\n' : ''}${screen.paint(colour, describeRun(event))}\n`);
    }
    screen.flush();
  }

  /** The failures share one screen. Those that only their logs explain are longest, and go first. */
  private explain(failures: TaskResult[]): void {
    const { screen, look } = this;
    const lines = Math.max(1, Math.floor(LINES_IN_SIGHT / failures.length) - 2);
    const isPlaced = (result: TaskResult): number => Number(placedErrors(result).length > 0);
    const blocks = failures
      .toSorted((left, right) => isPlaced(left) - isPlaced(right))
      .map((result) => ({
        result,
        repeatsLog: !isPlaced(result) && screen.linesAfter(result.task) > lines,
      }));
    for (const { result, repeatsLog } of blocks) {
      const { task, logTail = '' } = result;
      if (lines > 1 || result === blocks[0]?.result) screen.say('\n');
      if (repeatsLog) screen.quote(lastLines(logTail, Math.max(lines, FEWEST_LOG_LINES)), task);
      screen.say(
        renderFailure(result, look, { lines, secrets: screen.secrets, rerun: this.rerun(task) }),
      );
    }
  }
}
