/**
 * Notes every path that this process asks the file system about, so that a later process can tell
 * whether it would get the same answers. It listens at `fs` itself, where no caller can forget to.
 */

import fs from 'node:fs';
import { codeOf } from '../support/fault.js';
import { isSettled } from './stamp.js';

/** A look is one of these letters and a path. Only a look at its content depends on a folder's times. */
const [AT_LINK, AT_TARGET, AT_CONTENT] = ['l', 't', 'c'];
const READERS = {
  readlinkSync: AT_LINK,
  existsSync: AT_TARGET,
  accessSync: AT_TARGET,
  readdirSync: AT_CONTENT,
  readFileSync: AT_CONTENT,
  openSync: AT_CONTENT,
};
const NUMBERS = 5;
const NOTHING = { ino: 0, mode: 0, size: 0, mtimeMs: 0, ctimeMs: 0 };
const IF_PRESENT = { throwIfNoEntry: false } as const;
const { lstatSync, statSync } = fs;

type Answer = typeof NOTHING;
type Reader = (file: unknown, ...rest: unknown[]) => unknown;

export interface Looks {
  looks: string[];
  /** The numbers of each answer, as float64 in base64. */
  answers: string;
}

let current: Map<string, Answer> | undefined;

/** Starts to note looks. Gives the way to stop, which gives them if they all can be relied on. */
export function noteLooks(): (isWanted: boolean) => Looks | undefined {
  const noted = (current = new Map<string, Answer>());
  const undos = [
    listen(fs, 'lstatSync', passingOn(AT_LINK)),
    listen(fs, 'statSync', passingOn(AT_TARGET)),
    listen(fs.realpathSync, 'native', askingFirst(AT_TARGET)),
    ...Object.entries(READERS).map(([name, kind]) => listen(fs, name, askingFirst(kind))),
  ];
  return (isWanted) => {
    const isSound = current === noted;
    current = undefined;
    for (const undo of undos) undo();
    return isWanted && isSound ? pack(noted) : undefined;
  };
}

/** The looks that have been noted up to now, if they can be relied on. */
export function looksSoFar(): Looks | undefined {
  return current && pack(current);
}

/** For a file that changes no answer, such as a temporary one, or one that only saves work. */
export function unnoted<T>(read: () => T): T {
  const noted = current;
  current = undefined;
  try {
    return read();
  } finally {
    current = noted;
  }
}

export function stillHold({ looks, answers }: Looks): boolean {
  const numbers = new Float64Array(new Uint8Array(Buffer.from(answers, 'base64')).buffer);
  return looks.every((look, index) => {
    const now = ask(look);
    const at = index * NUMBERS;
    return (
      now !== undefined &&
      now.ino === numbers[at] &&
      now.mode === numbers[at + 1] &&
      now.size === numbers[at + 2] &&
      now.mtimeMs === numbers[at + 3] &&
      now.ctimeMs === numbers[at + 4]
    );
  });
}

/** What changed last comes first, as it is the most likely to change next. */
function pack(noted: Map<string, Answer>): Looks {
  const ordered = [...noted].sort(([, left], [, right]) => right.ctimeMs - left.ctimeMs);
  const numbers = new Float64Array(ordered.length * NUMBERS);
  ordered.forEach(([, { ino, mode, size, mtimeMs, ctimeMs }], index) =>
    numbers.set([ino, mode, size, mtimeMs, ctimeMs], index * NUMBERS),
  );
  return {
    looks: ordered.map(([look]) => look),
    answers: Buffer.from(numbers.buffer).toString('base64'),
  };
}

function listen(owner: object, name: string, wrap: (read: Reader) => Reader): () => void {
  const original = Reflect.get(owner, name) as Reader;
  Reflect.set(owner, name, wrap(original));
  return () => void Reflect.set(owner, name, original);
}

/** The stamp comes before the reading, so that a change in between shows. */
function askingFirst(kind: string): (read: Reader) => Reader {
  return (read) =>
    (file, ...rest) => {
      if (current && typeof file === 'string') note(kind + file, ask(kind + file));
      return read(file, ...rest);
    };
}

/** For a function whose result is the answer. */
function passingOn(kind: string): (read: Reader) => Reader {
  return (read) => (file, options) => {
    const look = kind + String(file);
    try {
      const stats = read(file, options) as fs.Stats | undefined;
      note(look, answerOf(look, stats));
      return stats;
    } catch (error) {
      note(look, answerOfError(error));
      throw error;
    }
  };
}

/** The first answer counts. After one that may change unseen, nothing noted is of use. */
function note(look: string, answer: Answer | undefined): void {
  if (!current || current.has(look)) return;
  if (answer && isSettled(answer, Date.now())) current.set(look, answer);
  else current = undefined;
}

function ask(look: string): Answer | undefined {
  try {
    return answerOf(look, (look[0] === AT_LINK ? lstatSync : statSync)(look.slice(1), IF_PRESENT));
  } catch (error) {
    return answerOfError(error);
  }
}

function answerOf(look: string, stats: fs.Stats | undefined): Answer {
  if (!stats?.isDirectory() || look[0] === AT_CONTENT) return stats ?? NOTHING;
  return { ...NOTHING, ino: stats.ino, mode: stats.mode };
}

function answerOfError(error: unknown): Answer | undefined {
  return /^E(NOENT|NOTDIR)$/.test(codeOf(error) ?? '') ? NOTHING : undefined;
}
