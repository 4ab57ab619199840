/** Finds the processes that belong to a task. */

import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';
import { groupBy, reach } from '../support/collections.js';
import { attempt } from '../support/fault.js';

export interface Targets {
  pids?: number[];
  /** A process whose descendants are meant. */
  parent?: number;
  /** Values of `QUAKE_RUN`, which finds processes that have left their parents and groups. */
  marks: string[];
  /** A process that must live on. Its children are in its group until they have made their own. */
  spared?: number;
}

export interface RunningProcess {
  pid: number;
  parent: number;
  group: number;
  /** Whether SIGINT does nothing to it, as with what a shell script starts with `&`. */
  ignoresInterrupt?: boolean;
  environment: () => string;
  name: () => string;
}

/** The names of a run's processes that have this pipe open. Where that is not shown, of them all. */
export function holdersOf(pipe: string, mark: string): string[] {
  const holds = ({ pid }: RunningProcess): boolean =>
    attempt(() =>
      readdirSync(`/proc/${pid}/fd`).some(
        (fd) => attempt(() => readlinkSync(`/proc/${pid}/fd/${fd}`)) === pipe,
      ),
    ) ?? true;
  return select(listProcesses(), { marks: [mark] })
    .filter(holds)
    .map(describeProcess);
}

export function describeProcess({ pid, name }: RunningProcess): string {
  return `\`${name()}\` (pid ${pid})`;
}

/** Whether any of these processes belongs to the run with this mark. */
export function isMarked(pids: number[], mark: string): boolean {
  return select(listProcesses(), { marks: [mark] }).some(({ pid }) => pids.includes(pid));
}

export function taskkillArguments({ pids = [], parent }: Targets): string[] {
  const all = parent ? [parent, ...pids] : pids;
  return all.length === 0 ? [] : ['/F', '/T', ...all.flatMap((pid) => ['/PID', String(pid)])];
}

/** The targets, their descendants and their groups' other members, but never our own group's. */
export function select(
  all: RunningProcess[],
  { pids = [], parent, marks, spared }: Targets,
  groups: number[] = [],
): RunningProcess[] {
  const children = groupBy(all, (each) => each.parent);
  const members = groupBy(all, (each) => each.group);
  for (const { pid, group } of all)
    if (pid === process.pid || pid === spared) members.delete(group);
  const isMarked = (each: RunningProcess): boolean => {
    const environment = marks.length > 0 ? each.environment() : '';
    return marks.some((mark) => environment.includes(`QUAKE_RUN=${mark}`));
  };
  const starts = [
    ...all.filter((each) => pids.includes(each.pid) || each.parent === parent || isMarked(each)),
    ...[...groups, ...pids].flatMap((group) => members.get(group) ?? []),
  ];
  const related = (each: RunningProcess): RunningProcess[] => [
    ...(children.get(each.pid) ?? []),
    ...(members.get(each.group) ?? []),
  ];
  return [...reach(starts, related)].filter(({ pid }) => pid !== parent && pid !== process.pid);
}

export function listProcesses(): RunningProcess[] {
  if (process.platform === 'win32') return [];
  if (process.platform !== 'linux') {
    const args = ['-axEww', '-o', 'pid=,ppid=,pgid=,stat=,command='];
    return parseProcessTable(
      attempt(() => execFileSync('ps', args, { encoding: 'utf8', maxBuffer: 2 ** 28 })) ?? '',
    );
  }
  const read = (pid: string, file: string): string =>
    attempt(() => readFileSync(`/proc/${pid}/${file}`, 'utf8')) ?? '';
  return readdirSync('/proc').flatMap((pid) => {
    const stat = /^\d+$/.test(pid) ? read(pid, 'stat') : '';
    const nameEnd = stat.lastIndexOf(')');
    const fields = stat.slice(nameEnd + 2).split(' ');
    const [state, parent, group] = fields;
    if (!state || state === 'Z') return [];
    const ignoredSignals = Number(fields[30]);
    return {
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
      ignoresInterrupt: (ignoredSignals & (1 << (constants.signals.SIGINT - 1))) !== 0,
      environment: () => read(pid, 'environ'),
      name: () => stat.slice(stat.indexOf('(') + 1, nameEnd).replace(/^MainThread$/, 'node'),
    };
  });
}

/** Reads the output of macOS's `ps`, where the environment follows the command. */
export function parseProcessTable(table: string): RunningProcess[] {
  return [...table.matchAll(/^ *(\d+) +(\d+) +(\d+) +[^Z\s]\S* (.*)$/gm)].map(
    ([, pid, parent, group, command = '']) => ({
      pid: Number(pid),
      parent: Number(parent),
      group: Number(group),
      environment: () => command,
      name: () => path.basename(command.split(' ', 1).join('')),
    }),
  );
}
