import type { RunEvent, TaskResult } from '../../../run/events.js';
import { remember } from '../../../support/collections.js';
import { formatDuration, someOf } from '../../../support/words.js';
import {
  describeResult,
  describeStart,
  hasSingleBody,
  STATUS_SYMBOLS,
  type EventOf,
} from '../../outcome.js';
import { renderFailure } from '../../terminal/failure.js';
import { linesOf, oneLine, plainText } from '../../text.js';
import { Activity } from './activity.js';
import { Spool } from './spool.js';
import type { LogWriter } from './writer.js';

const TICK_MS = 250;
const HEARTBEAT_MS = 30_000;
const CAUSE_LINES = 10;

interface TaskLog {
  spool: Spool;
  /** The line that heads it if it streams. */
  opening: string;
}

/** Decides when and how each task's output enters the step's log. */
export class StepLog {
  /** The logs of the calls that have not finished. */
  private readonly logs = new Map<string, TaskLog>();
  /** A failure that streamed has no spool. */
  private readonly failures: { result: TaskResult; spool: Spool | undefined }[] = [];
  private readonly timer = setInterval(() => this.tick(), TICK_MS).unref();
  private activity = new Activity([], 1);
  private isSingle = false;

  constructor(
    private readonly writer: LogWriter,
    private readonly scratch: string,
  ) {}

  report(event: RunEvent): void {
    switch (event.event) {
      case 'run-started':
        this.activity = new Activity(event.calls, event.jobs);
        this.isSingle = hasSingleBody(event.calls);
        return;
      case 'task-started':
        return this.start(event);
      case 'task-output':
        return this.add(event.task, event.text);
      case 'task-ready':
        this.activity.released(event.task);
        return this.writer.say(`● ${oneLine(event.task)} is ready`);
      case 'task-finished':
        return this.finish(event.result);
      case 'script-output':
        return this.writer.put(this.writer.harmless(event.text));
      case 'notice':
        return this.writer.say(plainText(event.text).trimEnd());
      default:
    }
  }

  /** Writes all that is still held back, apart from the failures. */
  close(): void {
    clearInterval(this.timer);
    this.writer.endStream();
    for (const { opening, spool } of this.logs.values())
      if (!spool.isEmpty) this.writer.fold(opening, spool);
  }

  showFailures(workspace: string): void {
    const { writer } = this;
    for (const { result, spool } of this.failures) {
      if (spool) {
        writer.say(`\n${resultLine(result)}`);
        writer.put(spool);
      } else if (!this.isSingle) {
        // The margin keeps most problem matchers from annotating these lines a second time.
        const tail = linesOf(plainText(result.logTail ?? '')).map((line) => `\n│ ${line}`);
        writer.say(
          `\n${resultLine(result)}\nThe end of its log, which is whole in its group above:${tail.join('')}`,
        );
      }
      const look = { folder: workspace, paint: (_: string, text: string) => text };
      writer.say(
        renderFailure(result, look, { lines: CAUSE_LINES, secrets: writer.secrets, margin: '│ ' }),
      );
    }
  }

  private logOf(task: string): TaskLog {
    return remember(this.logs, task, () => ({
      spool: new Spool(this.scratch),
      opening: oneLine(task),
    }));
  }

  private start(event: EventOf<'task-started'>): void {
    const { task, attempt } = event;
    const line = `▸ ${oneLine(task)} ${describeStart(event)}`;
    this.activity.started(task);
    if (attempt > 1) return this.add(task, `${line}\n`);
    this.logOf(task).opening = line;
    if (this.isSingle) this.writer.beginStream(task, line, this.logOf(task).spool, false);
  }

  private add(task: string, output: string): void {
    const text = this.writer.harmless(output);
    if (this.writer.streaming === task) return this.writer.writeNow(text);
    this.logOf(task).spool.add(text);
    this.streamIfAlone(task);
  }

  private streamIfAlone(task: string): void {
    if (this.writer.streaming !== undefined || !this.activity.isAlone(task)) return;
    const { opening, spool } = this.logOf(task);
    if (!spool.isEmpty) this.writer.beginStream(task, opening, spool, true);
  }

  private finish(result: TaskResult): void {
    const { task, status } = result;
    const hasStreamed = this.writer.streaming === task;
    if (status === 'failed')
      this.failures.push({ result, spool: hasStreamed ? undefined : this.logOf(task).spool });
    if (hasStreamed) this.writer.endStream(resultLine(result));
    else if (status === 'failed')
      this.writer.say(`${resultLine(result)} (see the end of this log)`);
    else this.writer.fold(resultLine(result), this.logs.get(task)?.spool);
    this.logs.delete(task);
    this.activity.finished(task);
  }

  private tick(): void {
    for (const task of this.activity.running.keys()) this.streamIfAlone(task);
    const now = performance.now();
    if (now - this.writer.wroteAt < HEARTBEAT_MS) return;
    const running = [...this.activity.running].map(
      ([task, startedAt]) => `${oneLine(task)} (${formatDuration(now - startedAt)})`,
    );
    this.writer.interject(
      running.length > 0 ? `… still running: ${someOf(running, 8)}` : '… still working',
    );
  }
}

function resultLine(result: TaskResult): string {
  return `${STATUS_SYMBOLS[result.status]} ${oneLine(result.task)} ${describeResult(result)}`;
}
