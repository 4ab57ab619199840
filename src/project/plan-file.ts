/**
 * A stored plan's file has two lines: all that the evaluation depended on, and the plan. The plan is
 * used only while the first line is still true.
 */

import fs from 'node:fs';
import path from 'node:path';
import { digestOf } from '../files/digest.js';
import { noteDigest, noteStamp } from '../files/looks.js';
import type { LaunchOptions } from '../nu/launch.js';
import type { TraceEvent } from '../observe/events.js';
import { isToolVariable } from '../observe/variables.js';
import { removeQuietly, stampOf, writeAtomically } from '../support/disk.js';
import { attempt } from '../support/fault.js';
import type { Answers, Asker } from './answers.js';
import type { Request } from './requests.js';
import type { StoredPlan } from './stored-project.js';

const MOST_PLANS = 64;
/** The variables that Nushell and quake read by themselves. */
const ALWAYS_READ = /^(NU_.*|HOME|USERPROFILE|LANG|LC_.*|TZ)$/;

/** What can matter about a path. */
const ASPECTS = {
  content: (file: string) => {
    if (!fs.statSync(file).isFile()) return '';
    const digest = digestOf(fs.readFileSync(file));
    noteDigest(file, digest);
    return digest;
  },
  names: (file: string) =>
    digestOf(
      fs
        .readdirSync(file)
        .filter((name) => name !== '.quake')
        .sort()
        .join('/'),
    ),
  type: (file: string) => String(fs.statSync(file, { throwIfNoEntry: false })?.isDirectory() ?? ''),
  link: (file: string) => {
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    return stats?.isSymbolicLink()
      ? `-> ${fs.readlinkSync(file)}`
      : String(stats?.isDirectory() ?? '');
  },
  metadata: (file: string) => {
    noteStamp(file);
    return `${stampOf(file)} ${fs.lstatSync(file).ctimeMs}`;
  },
};
export type Condition = [aspect: keyof typeof ASPECTS, file: string, state: string];

export interface Conditions {
  files: Condition[];
  /** In upper case. A hermetic task also depends on the tools' variables. */
  variables: string[] | 'all';
  isHermetic: boolean;
  answers?: Answers;
}

/** The plans of one script, for one set of requests. Two are kept, as files go back and forth. */
export class PlanFile {
  private readonly file: string;

  constructor(
    private readonly launch: LaunchOptions,
    requests: Request[],
    private readonly asker: Asker,
  ) {
    const { script, nushell, prelude } = launch;
    const tools = [
      nushell,
      path.join(prelude, '../quake.js'),
      path.join(prelude, '../bundle/index.js'),
    ];
    const key = JSON.stringify([script, requests, tools, tools.map(stampOf)]);
    this.file = path.join(path.dirname(script), '.quake', 'plans-1', digestOf(key));
  }

  /** A damaged plan is as good as none. */
  read(): StoredPlan | undefined {
    const readFrom = (file: string): StoredPlan | undefined => {
      const [first = '', plan = ''] = fs.readFileSync(file, 'utf8').split('\n');
      const { digest, ...conditions } = JSON.parse(first) as Conditions & { digest: string };
      const { files, answers } = conditions;
      const filesHold = (): boolean =>
        files.every(([aspect, about, state]) => stateOf(aspect, about) === state);
      if (digest !== this.digestOf(conditions, plan) || !filesHold()) return undefined;
      if (answers) {
        // Only a program that the script still has may run, and it may change files.
        // If this plan stayed, one that has stopped answering would run twice in every build.
        if (!this.asker.stillHold(answers) || !filesHold()) return void removeQuietly(file);
        this.asker.handOver(answers, this.launch.scratch);
      }
      return JSON.parse(plan) as StoredPlan;
    };
    return attempt(() => readFrom(this.file)) ?? attempt(() => readFrom(`${this.file}.earlier`));
  }

  write(conditions: Conditions, plan: string): void {
    const folder = path.dirname(this.file);
    if ((attempt(() => fs.readdirSync(folder).length) ?? 0) > MOST_PLANS) removeQuietly(folder);
    attempt(() => fs.renameSync(this.file, `${this.file}.earlier`));
    const first = JSON.stringify({ ...conditions, digest: this.digestOf(conditions, plan) });
    writeAtomically(this.file, `${first}\n${plan}`);
  }

  /** Covers the variables' values, and guards the plan against damage. */
  private digestOf({ variables, isHermetic, answers }: Conditions, plan: string): string {
    const named = new Set(variables === 'all' ? [] : variables);
    const counts = (name: string): boolean =>
      variables === 'all'
        ? !/^(_|(OLD)?PWD)$/.test(name)
        : named.has(name) || ALWAYS_READ.test(name) || (isHermetic && isToolVariable(name));
    const values = Object.entries(this.launch.env).filter(([name]) => counts(name.toUpperCase()));
    return digestOf(JSON.stringify([values.sort(), answers]) + plan);
  }
}

/** The conditions for the script's own files, and for the paths at which an import found none. */
export function conditionsOnScripts(read: Map<string, Buffer | undefined>): Condition[] {
  return [...read].map(([file, bytes]) => ['content', file, bytes ? digestOf(bytes) : '']);
}

/**
 * The conditions for what an evaluation was seen to do with files. Gives nothing where it did more
 * than read them, or where one has changed since.
 */
export function conditionsOnAccesses(
  events: TraceEvent[],
  scratch: string,
  seesMetadata: boolean,
): Condition[] | undefined {
  const conditions: Condition[] = [];
  if (!events.some(({ kind }) => kind === 'began')) return undefined;
  for (const { kind, state, text: file } of events) {
    if (
      kind === 'began' ||
      `${file}/`.startsWith(`${scratch}/`) ||
      /^\/dev\/(null|tty)$|\/\.quake(\/|$)/.test(file)
    )
      continue;
    const isLook = kind === 'look' || kind === 'look at link';
    if ((!isLook && kind !== 'read' && kind !== 'list') || /^\/(proc|sys|dev)\/|\uFFFD/.test(file))
      return undefined;
    const now = attempt(() =>
      (kind === 'look at link' ? fs.lstatSync : fs.statSync)(file, { throwIfNoEntry: false }),
    );
    // `ls` does not follow links.
    const showsMetadata = seesMetadata && kind === 'look at link';
    const mayDiffer = isLook && !showsMetadata;
    const isSame = state
      ? now &&
        (mayDiffer || (Math.abs(now.mtimeMs - state.mtimeMs) < 0.001 && now.size === state.size))
      : !now;
    if (!isSame || (!isLook && state?.type === 'other')) return undefined;
    const aspect =
      kind === 'list'
        ? 'names'
        : kind === 'look at link'
          ? 'link'
          : kind === 'read' && state?.type === 'file'
            ? 'content'
            : 'type';
    conditions.push([aspect, file, stateOf(aspect, file)]);
    if (showsMetadata) conditions.push(['metadata', file, stateOf('metadata', file)]);
  }
  return conditions;
}

function stateOf(aspect: Condition[0], file: string): string {
  return attempt(() => ASPECTS[aspect](file)) ?? '';
}
