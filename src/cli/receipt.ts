/**
 * A run that found nothing to do leaves a receipt: what it reported, and every path that it looked
 * at. While the command, its environment and those paths stay the same, so does the answer.
 */

import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import path from 'node:path';
import type { IdleRun, InPlace, Mending } from '../cache/mend.js';
import { readStoreSettings } from '../cache/settings.js';
import { digestOf } from '../files/digest.js';
import { changesIn, momentNow, noteLooks, renew } from '../files/looks.js';
import type { Change, Looks, Noted } from '../files/looks.js';
import { isSettled } from '../files/stamp.js';
import { STEP_FILE_VARIABLES } from '../nu/environment.js';
import type { Answers, Asker } from '../project/answers.js';
import type { Reporter, RunEvent, TaskResult } from '../run/events.js';
import { removeQuietly, writeAtomically } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import type { CommandLine } from './arguments.js';

/** A receipt that is laid out otherwise has another name. */
const LAYOUT = 2;
const MOST_RECEIPTS = 32;
/** Only a full run tells the local store that its entries are still in use. */
const VALID_MS = 60 * 60 * 1000;
const DIGEST_LENGTH = 64;
/** With these a run does more than look and report. */
const OTHER_EFFECTS = ['GITHUB_ACTIONS', 'QUAKE_REMOTE_CACHE', ...STEP_FILE_VARIABLES];

interface Summary extends Pick<Looks, 'looks'> {
  madeAt: number;
  events: RunEvent[];
  /** The answers that the plan rests on. The looks before the moment showed the script to ask for them. */
  asked?: { answers: Answers; moment: number };
}
type Details = Omit<IdleRun, keyof Looks>;

/** What follows the seal in a receipt's file: two lines of JSON, and the looks' numbers. */
interface Parts {
  summary: Buffer;
  /** Only mending needs these. */
  details: Buffer;
  numbers: Float64Array;
}

export function mayHaveReceipt(
  { command, settings, trace }: CommandLine,
  env: NodeJS.ProcessEnv,
): boolean {
  const isPlain = settings.cache === 'read-write' && !settings.force && trace === undefined;
  return command === 'run' && isPlain && !OTHER_EFFECTS.some((name) => env[name]);
}

export class Receipt {
  readonly onInPlace = (result: InPlace): void => void this.results.push(result);
  private readonly results: InPlace[] = [];
  private mending: Mending | undefined;
  private readonly root: string;
  private readonly file: string;
  /** All that a run depends on besides files. It may hold secrets, and is kept only in a digest. */
  private readonly circumstances: string;

  constructor(
    script: string,
    line: CommandLine,
    private readonly distribution: string,
    private readonly env: NodeJS.ProcessEnv,
    private readonly asker: Asker,
  ) {
    const key = digestOf(JSON.stringify([LAYOUT, script, line, distribution, process.cwd()]));
    this.root = path.dirname(script);
    this.file = path.join(this.root, '.quake', 'receipts-1', key);
    const variables = Object.entries(env)
      .filter(([name]) => !/^(_|OLDPWD)$/.test(name))
      .sort();
    this.circumstances = JSON.stringify([key, process.version, process.getuid?.(), variables]);
  }

  /** Does what a run would do now and gives its report, where the receipt is enough for that. */
  async redeem(signal: AbortSignal): Promise<RunEvent[] | undefined> {
    const bytes = attempt(() => fs.readFileSync(this.file));
    if (!bytes) return undefined;
    const parts = this.unseal(bytes);
    const events = parts && (await this.eventsFrom(parts, signal));
    if (!events) attempt(() => fs.unlinkSync(this.file));
    return events?.map((event) =>
      this.amend(
        event.event === 'run-finished' ? { ...event, durationMs: performance.now() } : event,
      ),
    );
  }

  /** What mending restored is reported as such, also by a full run that had to take over. */
  amend(event: RunEvent): RunEvent {
    const { mending } = this;
    if (!mending) return event;
    return withResults(event, (result) => {
      const times = result.status === 'up-to-date' && mending.restored.get(result.task);
      if (!times) return result;
      const savedMs = Math.max(0, result.savedMs - times.durationMs);
      return {
        ...result,
        ...times,
        savedMs,
        status: 'restored',
        reason: `from ${mending.store.name}`,
      };
    });
  }

  /** Starts to watch a run. Gives a reporter that writes the receipt if the run earns one. */
  watch(): Reporter {
    const events: RunEvent[] = [];
    let stopNoting: ReturnType<typeof noteLooks> | undefined = noteLooks();
    let noted: Noted | undefined;
    let asked: Summary['asked'];
    let unfinished = 0;
    this.asker.onCheck = (answers) => (asked = { answers, moment: momentNow() ?? 0 });
    const stop = (isWanted: boolean): void => {
      noted = stopNoting?.(isWanted);
      stopNoting = undefined;
      unsubscribe('child_process', onProcess);
    };
    // What Nushell or git would answer is not known. Nushell's version goes by its file, as in a plan.
    const onProcess = (message: unknown): void =>
      queueMicrotask(() => {
        if ((message as { process: ChildProcess }).process.spawnargs[1] !== '--version')
          stop(false);
      });
    subscribe('child_process', onProcess);

    return (event) => {
      if (!stopNoting && !noted) return;
      if (!isOfIdleRun(event)) return stop(false);
      events.push(withResults(event, (result) => ({ ...result, startedMs: 0, durationMs: 0 })));
      if (event.event === 'run-started') unfinished = event.calls.length;
      // What follows is tidying up.
      else if (event.event === 'task-finished' && --unfinished === 0) stop(true);
      else if (event.event === 'run-finished' && noted) {
        const { looks, numbers, contents } = noted;
        const summary = lineOf({ looks, madeAt: Date.now(), events, asked });
        this.write({ summary, details: lineOf({ contents, results: this.results }), numbers });
      }
    };
  }

  private async eventsFrom(parts: Parts, signal: AbortSignal): Promise<RunEvent[] | undefined> {
    const { madeAt, asked, events, ...rest } = JSON.parse(parts.summary.toString()) as Summary;
    const looks = { ...rest, numbers: parts.numbers };
    // A program that is asked may change files, so those come last.
    const mayHold =
      Math.abs(Date.now() - madeAt) < VALID_MS &&
      (!asked ||
        (changesIn(looks, asked.moment)?.length === 0 && this.asker.stillHold(asked.answers)));
    const changes = mayHold ? changesIn(looks) : undefined;
    const holds =
      changes && (changes.length === 0 || (await this.mend(parts, looks, changes, signal)));
    return holds ? events : undefined;
  }

  private async mend(
    parts: Parts,
    looks: Looks,
    changes: Change[],
    signal: AbortSignal,
  ): Promise<boolean> {
    const { root, env } = this;
    const { Mending } = await import('../cache/mend.js');
    const unpacker = path.join(this.distribution, 'unpacker.js');
    this.mending = new Mending(
      { ...looks, ...(JSON.parse(parts.details.toString()) as Details) },
      { root, signal, unpacker, settings: readStoreSettings(env, root) },
    );
    const startedAt = Date.now();
    if (!(await this.mending.mend(changes))) return false;
    const lasting = changes.filter(({ now }) => now.mode !== 0 && isSettled(now, startedAt));
    renew(looks, lasting);
    if (lasting.length > 0) this.write(parts);
    return true;
  }

  private write({ summary, details, numbers }: Parts): void {
    const folder = path.dirname(this.file);
    const isFull = (attempt(() => fs.readdirSync(folder).length) ?? 0) > MOST_RECEIPTS;
    // Replacing a file makes some file systems flush it.
    removeQuietly(isFull ? folder : this.file);
    const seal = Buffer.alloc(DIGEST_LENGTH);
    const bytes = Buffer.concat([seal, summary, details, new Uint8Array(numbers.buffer)]);
    bytes.write(this.sealOf(bytes));
    attempt(() => writeAtomically(this.file, bytes));
  }

  private unseal(bytes: Buffer): Parts | undefined {
    if (bytes.toString('latin1', 0, DIGEST_LENGTH) !== this.sealOf(bytes)) return undefined;
    const detailsAt = bytes.indexOf('\n') + 1;
    const numbersAt = bytes.indexOf('\n', detailsAt) + 1;
    return {
      summary: bytes.subarray(DIGEST_LENGTH, detailsAt),
      details: bytes.subarray(detailsAt, numbersAt),
      numbers: new Float64Array(new Uint8Array(bytes.subarray(numbersAt)).buffer),
    };
  }

  /** Covers the circumstances, and guards the rest of the file against damage. */
  private sealOf(bytes: Buffer): string {
    return digestOf(this.circumstances + digestOf(bytes.subarray(DIGEST_LENGTH)));
  }
}

function lineOf(value: Summary | Details): Buffer {
  return Buffer.from(`${JSON.stringify(value)}\n`);
}

function isOfIdleRun(event: RunEvent): boolean {
  switch (event.event) {
    case 'task-finished':
      // A pure call succeeds without an attempt.
      return /^(up-to-date|succeeded)$/.test(event.result.status) && event.result.attempts === 0;
    case 'run-finished':
      return event.verdict === 'passed' && event.stores.every(({ problem }) => !problem);
    default:
      return ['run-started', 'task-output', 'diagnostic', 'notice'].includes(event.event);
  }
}

function withResults(event: RunEvent, change: (result: TaskResult) => TaskResult): RunEvent {
  if (event.event === 'task-finished') return { ...event, result: change(event.result) };
  return event.event === 'run-finished' ? { ...event, results: event.results.map(change) } : event;
}
