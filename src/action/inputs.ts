import { availableParallelism } from 'node:os';
import { getInput } from '@actions/core';
import { CACHE_MODES } from '../cache/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { exactVersion } from '../nu/install/release.js';
import { DEFAULT_VERSION } from '../nu/version.js';
import { OBSERVE_MODES } from '../observe/mode.js';
import { parseRequests, type Request } from '../project/requests.js';
import type { Settings } from '../run/context.js';
import { parseChoice, parseCount, parseSwitch } from '../support/choices.js';
import { attempt, Fault } from '../support/fault.js';
import { didYouMean } from '../support/words.js';

/** The inputs of `action.yml`. A test keeps the two the same. */
export const INPUT_NAMES = [
  ...['tasks', 'working-directory', 'mode', 'jobs', 'parallel', 'keep-going', 'force', 'cache'],
  ...['restore', 'since', 'shards', 'nu-version', 'nu-path', 'nu-mirror', 'nu-plugins'],
  ...['matrix-leg', 'observe'],
] as const;

export interface Inputs {
  mode: 'run' | 'plan' | 'setup';
  requests: Request[];
  folder: string;
  settings: Settings;
  shards?: number;
  leg?: string;
  nushell: { version: string; path?: string; mirror?: string; plugins: string };
}

/** An empty input is one that was not given, as an expression in a workflow may come to nothing. */
export function readInputs(env: NodeJS.ProcessEnv): Inputs {
  const text = (name: string): string | undefined => getInput(name) || undefined;
  const read = <T>(name: string, parse: (name: string, typed: string) => T): T | undefined => {
    const typed = text(name);
    return typed === undefined ? undefined : parse(`The input \`${name}\``, typed);
  };
  const choice = <T extends string>(name: string, choices: readonly T[]): T =>
    read(name, (label, typed) => parseChoice(label, typed, choices)) ?? (choices[0] as T);

  const inputs: Inputs = {
    mode: choice('mode', ['run', 'plan', 'setup']),
    requests: parseRequests(text('tasks') ?? ''),
    folder: text('working-directory') ?? '.',
    shards: read('shards', parseCount),
    // Outside a matrix the default comes to `null`.
    leg: text('matrix-leg')?.replace(/^null$/, '') || undefined,
    settings: {
      jobs: read('jobs', parseCount) ?? availableParallelism(),
      parallel: read('parallel', parseSwitch) ?? false,
      keepGoing: read('keep-going', parseSwitch) ?? true,
      force: read('force', parseForce) ?? false,
      cache: choice('cache', CACHE_MODES),
      observe: choice('observe', OBSERVE_MODES),
      restore: choice('restore', ['all', 'requested']),
      since: text('since'),
    },
    nushell: {
      version: exactVersion(text('nu-version') ?? DEFAULT_VERSION),
      path: text('nu-path'),
      mirror: text('nu-mirror'),
      plugins: text('nu-plugins') ?? env.QUAKE_NU_PLUGINS ?? '',
    },
  };
  if (inputs.requests.length === 0 && inputs.mode !== 'setup') {
    throw new Fault('The input `tasks` is empty.', {
      help: 'Name what to run, as in `tasks: build`. To only install quake and Nushell, give `mode: setup`.',
    });
  }
  return inputs;
}

function parseForce(name: string, typed: string): Settings['force'] {
  return (
    attempt(() => parseSwitch(name, typed)) ??
    (parseChoice(name, typed, ['true', 'false', 'requested']) as 'requested')
  );
}

/** Warnings about inputs that were given and will have no effect. */
export function idleInputs(env: NodeJS.ProcessEnv): Diagnostic[] {
  const given = Object.keys(env).flatMap((name) =>
    env[name] ? (/^INPUT_(.+)/.exec(name)?.[1]?.toLowerCase() ?? []) : [],
  );
  const warnings = given
    .filter((name) => !INPUT_NAMES.some((known) => known === name))
    .map((name): Diagnostic => ({
      severity: 'warning',
      message: `There is no input \`${name}\`, so it was ignored.`,
      help: didYouMean(name, INPUT_NAMES),
    }));
  if (getInput('shards') && getInput('mode').toLowerCase() !== 'plan') {
    warnings.push({
      severity: 'warning',
      message: 'The input `shards` has no effect without `mode: plan`.',
    });
  }
  return warnings;
}
