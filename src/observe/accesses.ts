/** From a run's events to what it did with each of the project's files. */

import fs from 'node:fs';
import path from 'node:path';
import { childOf, isReserved, parentOf } from '../files/paths.js';
import { once, remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import type { PathState, TraceEvent } from './events.js';

/** What a run did with one path. */
export interface Access {
  /** What was there when the run first came to it. */
  before?: PathState;
  /** Whether the run used the content that was there then. */
  usedOld: boolean;
  /** Whether it opened the path to read, at any time. */
  wasOpened: boolean;
  /** Whether it read the path or asked about it, and did not only write there. */
  wasConsulted: boolean;
  /** A folder's own time when the run listed it. */
  listedAt?: number;
  /** Whether it asked to write or remove the path, which may have changed nothing. */
  mayHaveWritten: boolean;
  /** Whether the content was discarded, or never there. */
  wasReplaced: boolean;
  /** Whether something was moved to the path, maybe a whole folder. */
  wasMovedTo: boolean;
}

export interface Accesses {
  /** By real path, relative to the project. The links on the way to each are among them. */
  files: Map<string, Access>;
  /** The programs that it ran from outside the project, as it named them. */
  programs: Set<string>;
  /** The names of all programs, its own too. */
  tools: Set<string>;
  /** The absolute folders in which programs started. */
  folders: string[];
  /** The times of the files that it read outside the project. */
  outsideTimes: number[];
  /** Whether it read what is piped to quake, or the empty input that stands in for that. */
  readsInput: boolean;
  /** Why some accesses may be missing. It completes "not observed, as …". */
  gap?: string;
  /** Whether its processes were killed, so that it must run again without the tracer. */
  wasAborted: boolean;
}

const GAPS: Record<string, string> = {
  setuid: 'it ran a setuid program',
  debugger: 'it used a debugger or a sanitizer',
  io_uring: 'it used io_uring',
  namespace: 'it changed its view of the file system',
  abi: 'it ran a 32-bit program',
  unreadable: 'one of its programs could not be inspected',
  tracer: 'the tracer failed',
};
/** What the C library and toolkits ask as a matter of routine, and what reads no file for a task. */
const ROUTINE_SERVICE =
  /\/(nscd|systemd|dbus|\.X11-unix|pulse|sss)\/|\/bus$|dbus-|^\/dev\/log$|^:(0|53)$/;
const ON_LINK = new Set<TraceEvent['kind']>([
  'look at link',
  'create',
  'delete',
  'move from',
  'move to',
]);
const READS = new Set<TraceEvent['kind']>([
  'read',
  'execute',
  'loaded',
  'read and write',
  'move from',
]);
const MOST_LINKS = 40;
const ownInput = once(() => attempt(() => fs.readlinkSync('/proc/self/fd/0')));

export function accessesOf(events: TraceEvent[], root: string): Accesses {
  const found: Accesses = {
    ...{ files: new Map(), programs: new Set(), tools: new Set(), folders: [], outsideTimes: [] },
    gap: gapIn(events),
    readsInput: events.some(({ kind, text }) =>
      kind === 'input'
        ? text === '/dev/null' || text === ownInput()
        : /^\/dev\/(stdin|fd\/0)$/.test(text),
    ),
    wasAborted: events.some(({ kind }) => kind === 'aborted'),
  };
  const prefix = root.endsWith('/') ? root : `${root}/`;
  const accessTo = (real: string, before: () => PathState | undefined): Access | undefined => {
    const file =
      real === root ? '' : real.startsWith(prefix) ? real.slice(prefix.length) : undefined;
    if (file === undefined || isReserved(file)) return undefined;
    return remember(found.files, file, () => ({ ...UNUSED, before: before() }));
  };
  const resolver = new Resolver((link, stats) =>
    accessTo(link, () => ({ ...stats, mode: stats.mode & 0o777, type: 'link' })),
  );
  const writtenOutside = new Set<string>();

  for (const { kind, state, text } of events) {
    if (kind === 'folder') found.folders.push(text);
    const isRun = (kind === 'execute' || kind === 'loaded') && state?.type === 'file';
    if ((!isRun && !(kind in EFFECTS)) || /^\/(proc|sys)\//.test(text)) continue;
    if (text.includes('\uFFFD') && text.startsWith(prefix))
      found.gap ??= 'it used a file whose name is not UTF-8';
    const beside = resolver.resolveFolderOf(text);
    const mayBeLink = (state?.isBehindLink ?? true) || text.endsWith('/');
    const follows = mayBeLink && !ON_LINK.has(kind) && (isRun || beside.startsWith(prefix));
    const real = follows ? resolver.resolve(beside) : beside;
    const access = accessTo(real, () => state);
    if (isRun) found.tools.add(path.posix.basename(text)).add(path.posix.basename(real));
    if (access) {
      // Links are resolved after the run, when one that the run made looks as if it had been there.
      if (ON_LINK.has(kind) && !access.mayHaveWritten && access.before?.type === 'link')
        access.before = state;
      if (READS.has(kind)) {
        access.wasOpened = true;
        access.usedOld ||= !access.wasReplaced;
      }
      access.wasConsulted ||= READS.has(kind) || kind.startsWith('look');
      EFFECTS[kind]?.(access, state);
    } else if (isRun) found.programs.add(text);
    else if (/^(replace|create|move to|modify)$/.test(kind)) writtenOutside.add(text);
    else if (state?.type === 'file') found.outsideTimes.push(state.mtimeMs);
  }
  for (const file of writtenOutside) found.programs.delete(file);
  return found;
}

/** The absolute paths of the project's files that a run opened. */
export function openedBy({ files }: Accesses, root: string): Set<string> {
  return new Set(
    [...files].flatMap(([file, { wasOpened }]) => (wasOpened ? path.join(root, file) : [])),
  );
}

const UNUSED: Access = {
  usedOld: false,
  wasOpened: false,
  wasConsulted: false,
  mayHaveWritten: false,
  wasReplaced: false,
  wasMovedTo: false,
};
const replace = (access: Access): Access =>
  Object.assign(access, { mayHaveWritten: true, wasReplaced: true });
const nothing = (): void => {};
const EFFECTS: Partial<Record<TraceEvent['kind'], (access: Access, state?: PathState) => unknown>> =
  {
    read: nothing,
    look: nothing,
    'look at link': nothing,
    execute: nothing,
    list: (access, state) => (access.listedAt ??= state?.mtimeMs),
    replace,
    create: (access, state) => !state && replace(access),
    delete: (access, state) => state && replace(access),
    'move from': (access, state) => state && replace(access),
    'move to': (access) => (replace(access).wasMovedTo = true),
    'read and write': (access, state) => (state ? (access.mayHaveWritten = true) : replace(access)),
    modify: (access, state) => {
      if (!state) return replace(access);
      access.usedOld ||= !access.wasReplaced && state.type !== 'folder';
      return (access.mayHaveWritten = true);
    },
  };

function gapIn(events: TraceEvent[]): string | undefined {
  const first = (kind: TraceEvent['kind']): TraceEvent | undefined =>
    events.find((each) => each.kind === kind);
  const lost = first('aborted') ?? first('gap');
  if (lost || !first('began')) return GAPS[lost?.text ?? 'tracer'];
  const survivor = first('outlived');
  if (survivor) return `it left ${path.posix.basename(survivor.text)} running`;
  const served = new Set(events.flatMap(({ kind, text }) => (kind === 'serve' ? text : [])));
  const isDaemon = ({ kind, state, text }: TraceEvent): boolean => {
    if (kind !== 'connect' || served.has(text) || ROUTINE_SERVICE.test(text)) return false;
    return text.startsWith(':')
      ? !served.has(':0') && isListening(text.slice(1))
      : text.startsWith('@') || !!state;
  };
  const daemon = events.find(isDaemon)?.text;
  return daemon && `it talked to a local service at ${daemon.replace(/^:/, 'port ')}`;
}

/** Trying a port on which nothing listens hides nothing. */
function isListening(port: string): boolean {
  const hex = Number(port).toString(16).toUpperCase().padStart(4, '0');
  const tables = ['tcp', 'tcp6'].map(
    (name) => attempt(() => fs.readFileSync(`/proc/net/${name}`, 'latin1')) ?? '',
  );
  return tables.some((table) => new RegExp(`:${hex} \\S+ 0A `).test(table));
}

/** Resolves paths as the kernel does, also where they lead to nothing, and tells of each link. */
class Resolver {
  private readonly known = new Map<string, string>([['/', '/']]);

  constructor(private readonly onLink: (link: string, stats: fs.Stats) => void) {}

  resolve(file: string, depth = 0): string {
    return remember(this.known, file, () => {
      const real = this.resolveFolderOf(file, depth);
      const stats = attempt(() => fs.lstatSync(real, { throwIfNoEntry: false }));
      const target =
        stats?.isSymbolicLink() && depth < MOST_LINKS && attempt(() => fs.readlinkSync(real));
      if (!stats || !target) return real;
      this.onLink(real, stats);
      const next = target.startsWith('/') ? target : `${parentOf(real)}/${target}`;
      return this.resolve(next, depth + 1);
    });
  }

  /** Leaves the last name as it is. */
  resolveFolderOf(file: string, depth = 0): string {
    const at = file.lastIndexOf('/');
    const name = file.slice(at + 1);
    if (name === '' && at > 0) return this.resolveFolderOf(file.slice(0, at), depth);
    const folder = at > 0 ? this.resolve(file.slice(0, at), depth) : '/';
    return name === '.' || name === '..' ? path.posix.join(folder, name) : childOf(folder, name);
  }
}
