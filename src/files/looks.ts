/**
 * Notes every path that this process asks the file system about, so that a later process can tell
 * whether it would get the same answers. It listens at `fs` itself, where no caller can forget to.
 */

import fs from 'node:fs';
import { codeOf } from '../support/fault.js';
import { isSettled, type Stamp } from './stamp.js';

/** A look is one of these letters and a path. */
const KINDS = {
  link: 'l',
  target: 't',
  content: 'c',
  names: 'n',
  namesAndTypes: 'e',
  /** With these two, the same content in another file is not the same answer. */
  stamp: 's',
  realPath: 'r',
};
/** Where these find a folder, its times do not count. */
const TIMELESS = [KINDS.link, KINDS.target, KINDS.realPath];
const READERS = {
  readlinkSync: KINDS.link,
  existsSync: KINDS.target,
  accessSync: KINDS.target,
  readFileSync: KINDS.content,
  openSync: KINDS.content,
};
const NUMBERS = 6;
const NOTHING: Answer = { ino: 0, mode: 0, size: 0, mtimeMs: 0, ctimeMs: 0 };
const IF_PRESENT = { throwIfNoEntry: false } as const;
const { lstatSync, statSync } = fs;
const { S_IFMT, S_IFDIR, S_IFREG } = fs.constants;

/** For a path with nothing at it, all is 0. */
export type Answer = Stamp & { mode: number };
type Reader = (file: unknown, ...rest: unknown[]) => unknown;

export interface Looks {
  looks: string[];
  /** For each, the five numbers of its answer, and its moment. */
  numbers: Float64Array;
}

/** A file's digest or a folder's entries, where nothing else about it mattered. */
export type Content = string | string[] | null;

export interface Noted extends Looks {
  contents: Content[];
}

/** A look that gets another answer now. */
export interface Change {
  index: number;
  path: string;
  /** How many looks were taken before it. */
  moment: number;
  wasFolder: boolean;
  now: Answer;
}

interface Notes {
  answers: Map<string, Answer>;
  /** By path. */
  digests: Map<string, string>;
  /** By look. */
  entries: Map<string, string[]>;
}

let current: Notes | undefined;

/** Starts to note looks. Gives the way to stop, which gives them if they all can be relied on. */
export function noteLooks(): (isWanted: boolean) => Noted | undefined {
  const notes: Notes = (current = { answers: new Map(), digests: new Map(), entries: new Map() });
  const undos = [
    listen(fs, 'lstatSync', passingOn(KINDS.link)),
    listen(fs, 'statSync', passingOn(KINDS.target)),
    listen(fs, 'readdirSync', listing),
    listen(fs.realpathSync, 'native', askingFirst(KINDS.realPath)),
    ...Object.entries(READERS).map(([name, kind]) => listen(fs, name, askingFirst(kind))),
  ];
  return (isWanted) => {
    const isSound = current === notes;
    current = undefined;
    for (const undo of undos) undo();
    return isWanted && isSound ? pack(notes) : undefined;
  };
}

/** How many looks have been taken, if they are being noted. */
export function momentNow(): number | undefined {
  return current?.answers.size;
}

/** Says that a file was wanted for its content, which has this digest. */
export function noteDigest(file: string, digest: string): void {
  if (current && (current.digests.get(file) ?? digest) !== digest) current = undefined;
  current?.digests.set(file, digest);
}

/** Says that a path's times and inode matter in themselves. */
export function noteStamp(file: string): void {
  if (current) note(KINDS.stamp + file, ask(KINDS.stamp + file));
}

/** For a file that changes no answer, such as a temporary one, or one that only saves work. */
export function unnoted<T>(read: () => T): T {
  const notes = current;
  current = undefined;
  try {
    return read();
  } finally {
    current = notes;
  }
}

/**
 * The looks that get another answer now. Each finds nothing, or a file or folder that may hold what
 * it held. At any other answer there is no need to go on, and it gives nothing.
 * @param until a moment, where only the looks before that are wanted
 */
export function changesIn({ looks, numbers }: Looks, until = Infinity): Change[] | undefined {
  const changes: Change[] = [];
  const mayHold = looks.every((look, index) => {
    const at = index * NUMBERS;
    const moment = numbers[at + 5] ?? 0;
    if (moment >= until) return true;
    const now = ask(look);
    if (now === undefined) return false;
    const isSame =
      now.ino === numbers[at] &&
      now.mode === numbers[at + 1] &&
      now.size === numbers[at + 2] &&
      now.mtimeMs === numbers[at + 3] &&
      now.ctimeMs === numbers[at + 4];
    if (isSame) return true;
    const mode = numbers[at + 1] ?? 0;
    const wasFolder = isFolder(mode);
    changes.push({ index, path: look.slice(1), moment, wasFolder, now });
    if (look[0] === KINDS.stamp || look[0] === KINDS.realPath) return false;
    const isSameSize = (mode & S_IFMT) === S_IFREG && now.size === numbers[at + 2];
    return now === NOTHING || (now.mode === mode && (wasFolder || isSameSize));
  });
  return mayHold ? changes : undefined;
}

/** Puts the new answers in place of the old ones. */
export function renew({ numbers }: Looks, changes: Change[]): void {
  for (const { index, now } of changes) put(now, numbers, index * NUMBERS);
}

/** What a look at a folder's entries would find now. Gives nothing for any other look. */
export function entriesNow(look: string): string[] | undefined {
  const folder = look.slice(1);
  if (look[0] === KINDS.names) return fs.readdirSync(folder);
  if (look[0] !== KINDS.namesAndTypes) return undefined;
  return fs.readdirSync(folder, { withFileTypes: true }).map(entryOf);
}

function isFolder(mode: number): boolean {
  return (mode & S_IFMT) === S_IFDIR;
}

/** A name, and after a slash its type if that was asked for. */
function entryOf(entry: string | fs.Dirent): string {
  if (typeof entry === 'string') return entry;
  return `${entry.name}/${entry.isDirectory() ? 'd' : entry.isSymbolicLink() ? 'l' : ''}`;
}

/** What changed last comes first, as it is the most likely to change next. */
function pack({ answers, digests, entries }: Notes): Noted {
  const ordered = Array.from(answers, ([look, answer], moment) => ({ look, answer, moment }));
  ordered.sort((left, right) => right.answer.ctimeMs - left.answer.ctimeMs);
  const numbers = new Float64Array(ordered.length * NUMBERS);
  ordered.forEach(({ answer, moment }, index) => {
    put(answer, numbers, index * NUMBERS);
    numbers[index * NUMBERS + 5] = moment;
  });
  return {
    looks: ordered.map(({ look }) => look),
    numbers,
    contents: ordered.map(({ look }) => digests.get(look.slice(1)) ?? entries.get(look) ?? null),
  };
}

function put(answer: Answer, numbers: Float64Array, at: number): void {
  numbers[at] = answer.ino;
  numbers[at + 1] = answer.mode;
  numbers[at + 2] = answer.size;
  numbers[at + 3] = answer.mtimeMs;
  numbers[at + 4] = answer.ctimeMs;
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

function listing(read: Reader): Reader {
  return (folder, options) => {
    const look = (options ? KINDS.namesAndTypes : KINDS.names) + String(folder);
    if (current) note(look, ask(look));
    const entries = read(folder, options) as (string | fs.Dirent)[];
    if (!current) return entries;
    const [first, now] = [current.entries.get(look), entries.map(entryOf)];
    if (first && first.join() !== now.join()) current = undefined;
    current?.entries.set(look, now);
    return entries;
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

/** After an answer that may change unseen, or two that differ, nothing noted is of use. */
function note(look: string, answer: Answer | undefined): void {
  if (!current) return;
  const first = current.answers.get(look);
  if (first && first.ctimeMs === answer?.ctimeMs && first.mode === answer.mode) return;
  if (!first && answer && isSettled(answer, Date.now())) current.answers.set(look, answer);
  else current = undefined;
}

function ask(look: string): Answer | undefined {
  const stat = look[0] === KINDS.link || look[0] === KINDS.stamp ? lstatSync : statSync;
  try {
    return answerOf(look, stat(look.slice(1), IF_PRESENT));
  } catch (error) {
    return answerOfError(error);
  }
}

function answerOf(look: string, stats: fs.Stats | undefined): Answer {
  if (!stats || !isFolder(stats.mode)) return stats ?? NOTHING;
  return TIMELESS.includes(look.charAt(0))
    ? { ...NOTHING, ino: stats.ino, mode: stats.mode }
    : stats;
}

function answerOfError(error: unknown): Answer | undefined {
  return /^E(NOENT|NOTDIR)$/.test(codeOf(error) ?? '') ? NOTHING : undefined;
}
