/**
 * A run that found nothing to do leaves a receipt: what it reported, and every path that it looked
 * at. While the command, its environment and those paths stay the same, so does the answer.
 */

import type { ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import path from 'node:path';
import { digestOf } from '../files/digest.js';
import { looksSoFar, noteLooks, stillHold, type Looks } from '../files/looks.js';
import { STEP_FILE_VARIABLES } from '../nu/environment.js';
import type { Answers, Asker } from '../project/answers.js';
import type { Reporter, RunEvent, TaskResult } from '../run/events.js';
import { removeQuietly, writeAtomically } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import type { CommandLine } from './arguments.js';

const MOST_RECEIPTS = 32;
/** Only a full run tells the local store that its entries are still in use. */
const VALID_MS = 60 * 60 * 1000;
const DIGEST_LENGTH = 64;
/** With these a run does more than look and report. */
const OTHER_EFFECTS = ['GITHUB_ACTIONS', 'QUAKE_REMOTE_CACHE', ...STEP_FILE_VARIABLES];

interface Content extends Looks {
  madeAt: number;
  events: RunEvent[];
  /** The answers that the plan rests on, and the looks that showed the script to ask for them. */
  asked?: { answers: Answers; after: Looks };
}

export function mayHaveReceipt(
  { command, settings, trace }: CommandLine,
  env: NodeJS.ProcessEnv,
): boolean {
  const isPlain = settings.cache === 'read-write' && !settings.force && trace === undefined;
  return command === 'run' && isPlain && !OTHER_EFFECTS.some((name) => env[name]);
}

export class Receipt {
  private readonly file: string;
  /** All that a run depends on besides files. It may hold secrets, and is kept only in a digest. */
  private readonly circumstances: string;

  constructor(
    script: string,
    line: CommandLine,
    distribution: string,
    env: NodeJS.ProcessEnv,
    private readonly asker: Asker,
  ) {
    const key = digestOf(JSON.stringify([script, line, distribution, process.cwd()]));
    this.file = path.join(path.dirname(script), '.quake', 'receipts-1', key);
    const variables = Object.entries(env).filter(([name]) => !/^(_|OLDPWD)$/.test(name));
    this.circumstances = JSON.stringify([key, process.version, process.getuid?.(), variables]);
  }

  /** What a run would report now, if that is known. */
  read(): RunEvent[] | undefined {
    const stored = attempt(() => fs.readFileSync(this.file, 'utf8'));
    if (stored === undefined) return undefined;
    const text = stored.slice(DIGEST_LENGTH);
    const content = stored.startsWith(this.seal(text)) ? (JSON.parse(text) as Content) : undefined;
    if (content && this.holds(content)) return content.events.map(retimed);
    attempt(() => fs.unlinkSync(this.file));
    return undefined;
  }

  /** Starts to watch a run. Gives a reporter that writes the receipt if the run earns one. */
  watch(): Reporter {
    const events: RunEvent[] = [];
    let stopNoting: ReturnType<typeof noteLooks> | undefined = noteLooks();
    let looks: Looks | undefined;
    let asked: Content['asked'];
    let unfinished = 0;
    this.asker.onCheck = (answers) => {
      const after = looksSoFar();
      asked = after && { answers, after };
    };
    const stop = (isWanted: boolean): void => {
      looks = stopNoting?.(isWanted);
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
      if (!stopNoting && !looks) return;
      if (!isOfIdleRun(event)) return stop(false);
      events.push(event);
      if (event.event === 'run-started') unfinished = event.calls.length;
      // What follows is tidying up.
      else if (event.event === 'task-finished' && --unfinished === 0) stop(true);
      else if (event.event === 'run-finished' && looks)
        this.write({ ...looks, madeAt: Date.now(), events, asked });
    };
  }

  /** A program that is asked may change files, so those come last. */
  private holds({ madeAt, asked, ...looks }: Content): boolean {
    return (
      Math.abs(Date.now() - madeAt) < VALID_MS &&
      (!asked || (stillHold(asked.after) && this.asker.stillHold(asked.answers))) &&
      stillHold(looks)
    );
  }

  private write(content: Content): void {
    const folder = path.dirname(this.file);
    if ((attempt(() => fs.readdirSync(folder).length) ?? 0) > MOST_RECEIPTS) removeQuietly(folder);
    attempt(() => {
      const text = JSON.stringify(content);
      writeAtomically(this.file, this.seal(text) + text);
    });
  }

  /** Covers the circumstances, and guards the text against damage. */
  private seal(text: string): string {
    return digestOf(this.circumstances + digestOf(text));
  }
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

function retimed(event: RunEvent): RunEvent {
  const atOnce = (result: TaskResult): TaskResult => ({ ...result, startedMs: 0, durationMs: 0 });
  if (event.event === 'task-finished') return { ...event, result: atOnce(event.result) };
  if (event.event !== 'run-finished') return event;
  return { ...event, durationMs: performance.now(), results: event.results.map(atOnce) };
}
