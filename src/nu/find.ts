import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { attempt, Fault } from '../support/fault.js';
import { foldersUpFrom } from '../support/folders.js';
import { platform } from '../support/platform.js';
import { DEFAULT_VERSION, isSupported, versionOf } from './version.js';

/** The Nushell for the command line: `QUAKE_NU`, the packaged one, one on `PATH`, or a download. */
export async function findNushell(
  env: NodeJS.ProcessEnv,
  installation: string,
  announce: (text: string) => void,
): Promise<string> {
  if (env.QUAKE_NU?.trim())
    return givenNushell(env.QUAKE_NU.trim(), 'QUAKE_NU', env, process.cwd());

  const inPackage = `node_modules/${packageFor(process)}/bin`;
  const [packaged] = programs(
    'nu',
    foldersUpFrom(installation).map((each) => path.join(each, inPackage)),
  );
  if (packaged) return packaged;

  for (const candidate of programs('nu', platform.searchPath(env))) {
    if (await versionOf(candidate).then(isSupported, () => false)) return candidate;
  }
  const { installNushell } = await import('./install/install.js');
  const toolCache =
    env.RUNNER_TOOL_CACHE || path.join(platform.userCacheFolder(env, homedir()), 'quake');
  return installNushell({
    version: DEFAULT_VERSION,
    mirror: env.QUAKE_NU_MIRROR,
    toolCache,
    announce,
  });
}

/** The npm package that holds Nushell for a system. */
export function packageFor({ platform, arch }: { platform: string; arch: string }): string {
  return `@nushell/${platform === 'win32' ? 'windows' : platform}-${arch}`;
}

/** Resolves a path, or a name on `PATH`, that the user gave for Nushell. */
export function givenNushell(
  given: string,
  setting: string,
  env: NodeJS.ProcessEnv,
  base: string,
): string {
  const [found] = programs(
    given,
    /[\\/]/.test(given) ? [base] : [...platform.searchPath(env), base],
  );
  if (found) return found;
  throw new Fault(`${setting} is \`${given}\`, which is not an executable file.`, {
    help: 'Give the path of a `nu` binary, or leave it unset.',
  });
}

/** Resolves a list of plugin paths, or names such as `query` that stand beside Nushell or on `PATH`. */
export function findPlugins(
  list: string,
  nushell: string,
  root: string,
  env: NodeJS.ProcessEnv,
): string[] {
  const folders = [path.dirname(nushell), root, ...platform.searchPath(env)];
  const entries = list.split(/[,\r\n]/).map((entry) => entry.trim());
  const names = entries.flatMap((entry) => (/[\\/]/.test(entry) ? entry : entry.split(/\s+/)));
  return names.filter(Boolean).map((name) => {
    const [found] = /[\\/]/.test(name)
      ? programs(name, [root])
      : programs(name.replace(/^(nu_plugin_)?/, 'nu_plugin_'), folders);
    if (found) return found;
    throw new Fault(`Cannot find the Nushell plugin \`${name}\`.`, {
      help: 'Give the path of an executable `nu_plugin_*` file, or put it beside `nu` or on PATH.',
    });
  });
}

function programs(name: string, folders: string[]): string[] {
  const names = [...new Set([platform.executable(name), name])];
  return folders
    .flatMap((folder) => names.map((each) => path.resolve(folder, each)))
    .filter((file) => attempt(() => statSync(file, { throwIfNoEntry: false })?.isFile()))
    .filter((file) => attempt(() => accessSync(file, constants.X_OK) ?? true));
}
