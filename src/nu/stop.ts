import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { sleep } from '../support/async.js';
import { groupBy, reach } from '../support/collections.js';
import { attempt } from '../support/fault.js';

/** How long a process has between SIGTERM and SIGKILL. A runner gives us 7.5 s in all. */
const GRACE_MS = 3000;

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
  environment: () => string;
}

/**
 * Ends processes with their descendants and process groups, and waits until they are gone.
 * `onceFound` runs between finding and signalling them.
 */
export async function stopProcesses(
  targets: Targets,
  onceFound: () => unknown = () => {},
): Promise<void> {
  if (process.platform === 'win32') {
    const args = taskkillArguments(targets);
    if (args.length > 0) attempt(() => execFileSync('taskkill', args, { stdio: 'ignore' }));
    await onceFound();
    return;
  }
  // A stopped parent starts nothing new while we look.
  if (targets.parent) signal(targets.parent, 'SIGSTOP');
  let doomed = select(listProcesses(), targets);
  await onceFound();
  const deadline = Date.now() + GRACE_MS;
  // A stopped process must go on to take its signal.
  for (const name of ['SIGTERM', 'SIGCONT'] as const)
    for (const { pid } of doomed) signal(pid, name);
  while (doomed.length > 0 && Date.now() < deadline + 1000) {
    await sleep(10);
    const groups = doomed.map(({ group }) => group);
    doomed = select(
      listProcesses(),
      { ...targets, pids: doomed.map(({ pid }) => pid), parent: undefined },
      groups,
    );
    if (Date.now() > deadline) for (const { pid } of doomed) signal(pid, 'SIGKILL');
  }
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

function listProcesses(): RunningProcess[] {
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
    const [state, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    if (!state || state === 'Z') return [];
    const environment = (): string => read(pid, 'environ');
    return { pid: Number(pid), parent: Number(parent), group: Number(group), environment };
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
    }),
  );
}

function signal(pid: number, name: NodeJS.Signals): void {
  attempt(() => process.kill(pid, name));
}
