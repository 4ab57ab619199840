/**
 * What the tracer writes: `<kind><run> <state> <text>`, ended by a NUL. The state is that of the
 * path just before the access, as `mode,size,seconds,nanoseconds,inode,link,`, and empty for none.
 */

import { constants } from 'node:fs';

const KINDS = {
  r: 'read',
  /** `stat`, `access` and their kin. */
  s: 'look',
  n: 'look at link',
  l: 'list',
  /** The file given to `exec`, and then the binary that was loaded for it. */
  x: 'execute',
  e: 'loaded',
  /** The folder in which a program started. */
  h: 'folder',
  /** An open that discards the content. */
  w: 'replace',
  /** A write that keeps some of the content: appending, `chmod`, `touch`. */
  m: 'modify',
  u: 'read and write',
  /** Fails where the path exists. */
  c: 'create',
  d: 'delete',
  f: 'move from',
  t: 'move to',
  /** A read of stdin, and what that is. */
  i: 'input',
  b: 'serve',
  k: 'connect',
  /** A process that is still there at the run's end. */
  o: 'outlived',
  '!': 'gap',
  '+': 'began',
  '.': 'ended',
  /** The run's processes were killed, as one of them could not go on under the tracer. */
  A: 'aborted',
  R: 'refused',
  Y: 'ready',
} as const;

export interface TraceEvent {
  kind: (typeof KINDS)[keyof typeof KINDS];
  run: number;
  state?: PathState;
  text: string;
}

export interface PathState {
  type: 'file' | 'folder' | 'link' | 'other';
  mode: number;
  size: number;
  mtimeMs: number;
  ino: number;
  /** Whether the path's last name was a link, which was followed. */
  isBehindLink?: boolean;
}

const TYPES = new Map<number, PathState['type']>([
  [constants.S_IFREG, 'file'],
  [constants.S_IFDIR, 'folder'],
  [constants.S_IFLNK, 'link'],
]);

export function parseEvent(line: string): TraceEvent {
  const stateAt = line.indexOf(' ') + 1;
  const textAt = line.indexOf(' ', stateAt) + 1;
  return {
    kind: KINDS[line[0] as keyof typeof KINDS],
    run: Number(line.slice(1, stateAt)),
    state: textAt > stateAt + 1 ? parseState(line.slice(stateAt, textAt)) : undefined,
    text: line.slice(textAt),
  };
}

function parseState(text: string): PathState {
  const fields = text.split(',');
  const mode = Number(fields[0]);
  return {
    type: TYPES.get(mode & constants.S_IFMT) ?? 'other',
    mode: mode & 0o777,
    size: Number(fields[1]),
    mtimeMs: Number(fields[2]) * 1e3 + Number(fields[3]) / 1e6,
    ino: Number(fields[4]),
    isBehindLink: fields[5] === '1',
  };
}
