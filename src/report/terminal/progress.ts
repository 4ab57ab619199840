import { formatDuration, shorten, someOf } from '../../support/words.js';
import type { Sink } from '../output.js';
import type { Paint } from './colour.js';

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MS = 100;
const MOST_NAMES = 8;
const ERASE = '\r\x1b[J';
// With wrapping off, no misjudged character width can spill onto a second line.
const [NO_WRAP, WRAP] = ['\x1b[?7l', '\x1b[?7h'];

/**
 * One line below the output that says how far the run is. The cursor rests at its start, so it can
 * be erased whole even after a narrowed window has folded it.
 */
export class Progress {
  /** The labels of the running tasks, by id. */
  private readonly running = new Map<string, string>();
  private terminalHolder: string | undefined;
  private timer: NodeJS.Timeout | undefined;
  private done = 0;
  private total = 0;
  private startedAt = 0;
  private isDrawn = false;

  constructor(
    private readonly sink: Sink,
    private readonly paint: Paint,
  ) {}

  begin(total: number): void {
    this.end();
    [this.done, this.total, this.startedAt] = [0, total, performance.now()];
    this.timer = setInterval(() => this.draw(), FRAME_MS).unref();
  }

  started(task: string, label: string, hasTerminal: boolean): void {
    this.running.set(task, label);
    if (!hasTerminal) return;
    this.terminalHolder = task;
    this.erase();
  }

  finished(task: string): void {
    this.done = Math.min(this.done + 1, this.total);
    this.running.delete(task);
    if (this.terminalHolder === task) this.terminalHolder = undefined;
  }

  end(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.erase();
  }

  /** Call before writing anything else. The line returns once the present burst of events is over. */
  erase(): void {
    if (!this.isDrawn) return;
    this.isDrawn = false;
    this.sink.write(ERASE);
    queueMicrotask(() => this.draw());
  }

  private draw(): void {
    if (!this.timer || this.terminalHolder !== undefined) return;
    const elapsedMs = performance.now() - this.startedAt;
    const frame = SPINNER.charAt(Math.floor(elapsedMs / FRAME_MS) % SPINNER.length);
    const elapsed =
      elapsedMs < 1000 ? `${(elapsedMs / 1000).toFixed(1)} s` : formatDuration(elapsedMs);
    const names = someOf([...this.running.values()], MOST_NAMES);
    const status = [`${this.done}/${this.total}`, elapsed, names].filter(Boolean).join(' · ');
    const line = `${this.paint('cyan', frame)} ${shorten(status, Math.max(1, this.sink.columns - 3))}`;
    this.sink.write(`${ERASE}${NO_WRAP}${line}${WRAP}\r`);
    this.isDrawn = true;
  }
}
