import { platform } from '../support/platform.js';

/** What a `run:` step would not get, and what lets its holder write to a cache. */
const WITHHELD =
  /^(INPUT_.*|ACTIONS_(RUNTIME_.*|ID_TOKEN_.*|RESULTS_URL|CACHE_.*)|QUAKE_(REMOTE_TOKEN|SIGNING_KEY|CACHE_RELAY|CALLERS|RUN))$/i;

/** They name the runner's files, which are new for each step and each body. */
export const STEP_FILE_VARIABLES = [
  'GITHUB_OUTPUT',
  'GITHUB_ENV',
  'GITHUB_PATH',
  'GITHUB_STEP_SUMMARY',
];

/** The environment that a build script sees. */
export function scriptEnvironment(env: NodeJS.ProcessEnv): Record<string, string> {
  const kept = Object.entries(env).filter(([name]) => !WITHHELD.test(name));
  return Object.fromEntries(kept.map(([name, value]) => [name, value ?? '']));
}

/** Makes `nu` in a task, or in a script's `#!` line, the Nushell that runs the build. */
export function withNushellOnPath(
  env: Record<string, string>,
  nushell: string,
): Record<string, string> {
  const folder = platform.path.dirname(nushell);
  const folders = platform.searchPath(env);
  if (folders.includes(folder)) return env;
  const name = platform.searchPathName(env);
  return { ...env, [name]: [folder, ...folders].join(platform.path.delimiter) };
}
