import type { Reporter, RunEvent, Status, TaskResult } from '../../run/events.js';
import {
  describeResult,
  describeRun,
  describeStart,
  hasSingleBody,
  STATUS_SYMBOLS,
  type EventOf,
} from '../outcome.js';
import { standardError, standardOutput, type Sink } from '../output.js';
import { lastLines, linesOf, oneLine, plainText } from '../text.js';
import type { Colour } from './colour.js';
import { renderDiagnostic, type Look } from './diagnostic.js';
import { Screen } from './screen.js';

const COLOURS: Record<Status, Colour> = {
  succeeded: 'green',
  restored: 'cyan',
  'up-to-date': 'cyan',
  failed: 'red',
  blocked: 'yellow',
  cancelled: 'yellow',
};
/** Output followed by more lines than this has probably left the window, and its end is repeated. */
const LINES_IN_SIGHT = 15;

export interface TerminalOptions {
  env: NodeJS.ProcessEnv;
  /** Paths are shown relative to this folder. */
  folder: string;
  /** Shows only warnings, faults and failures. */
  quiet?: boolean;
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
  private readonly look: Look;
  private readonly quiet: boolean;
  private isPrefixed = true;
  /** The failures to explain when the run ends. Between runs there is no end to wait for. */
  private failures: TaskResult[] | undefined;

  constructor({ env, folder, quiet = false, output, error }: TerminalOptions) {
    this.screen = new Screen(output ?? standardOutput, error ?? standardError, env);
    this.look = { paint: this.screen.paint, folder };
    this.quiet = quiet;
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
      if (this.failures) this.failures.push(event.result);
      else this.explain(event.result);
    }
  }

  /** Shows what `quiet` leaves out. */
  private narrate(event: RunEvent): void {
    const { screen } = this;
    switch (event.event) {
      case 'run-started':
        this.isPrefixed = !hasSingleBody(event.calls);
        return screen.progress?.begin(event.calls.length);
      case 'task-started':
        screen.progress?.started(event.task, screen.label(event.task), event.hasTerminal);
        if (screen.progress && event.attempt === 1) return;
        return this.sayOf(event.task, 'dim', '▸', describeStart(event));
      case 'task-output':
        return screen.relay(event.text, this.isPrefixed ? event.task : undefined);
      case 'script-output':
        return screen.relay(event.text);
      case 'task-ready':
        return this.sayOf(event.task, 'green', '●', 'is ready');
      case 'task-finished': {
        const { task, status } = event.result;
        screen.progress?.finished(task);
        return this.sayOf(
          task,
          COLOURS[status],
          STATUS_SYMBOLS[status],
          describeResult(event.result),
        );
      }
      case 'notice':
        return screen.say(`${screen.paint('dim', plainText(event.text).trimEnd())}\n`);
      default:
    }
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
    for (const failure of failures) this.explain(failure);
    if (!this.quiet && event.verdict !== 'fault') {
      const colour = ({ passed: 'green', failed: 'red', interrupted: 'yellow' } as const)[
        event.verdict
      ];
      screen.say(`${failures.length > 0 ? '\n' : ''}${screen.paint(colour, describeRun(event))}\n`);
    }
    screen.flush();
  }

  private explain({ task, reason, failure, logTail = '' }: TaskResult): void {
    const { screen } = this;
    const isOutOfSight = screen.linesAfter(task) > LINES_IN_SIGHT;
    const tail = this.quiet ? logTail : isOutOfSight ? lastLines(logTail, LINES_IN_SIGHT) : '';
    const log = linesOf(plainText(tail)).map(
      (line) => `${screen.paint('dim', `[${screen.label(task)}]`)} ${line}\n`,
    );
    const cause = failure ?? { severity: 'error', message: reason };
    screen.say(`\n${log.join('')}${renderDiagnostic(cause, task, this.look)}`);
  }
}
