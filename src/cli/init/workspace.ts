/** Reads a workspace with the module that the script will use, so that the two cannot disagree. */

import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { findNushell } from '../../nu/find.js';
import { quote } from '../../script/strings.js';
import { Fault, messageOf } from '../../support/fault.js';
import type { Folder } from './toolchain.js';

export interface Workspace {
  manager: 'npm' | 'pnpm' | 'yarn' | 'bun';
  /** The root is the first. */
  packages: Package[];
}

export interface Package {
  name: string;
  folder: string;
  scripts: Record<string, string>;
  wireit: Record<string, WireitScript>;
}

export interface WireitScript {
  dependencies?: (string | { script: string })[];
  files?: string[];
  output?: string[];
  command?: string;
  env?: Record<string, string | { external: true }>;
  service?: boolean | { readyWhen?: { lineMatches?: string } };
}

export async function readWorkspace(folder: Folder, distribution: string): Promise<Workspace> {
  const nushell = await findNushell(process.env, distribution, (text) => console.error(text));
  const code = `use ${quote(path.join(distribution, 'modules/quake/workspace.nu'))}
    try { {manager: (workspace manager), packages: (workspace packages)} } catch {|error| $error.msg } | to json`;
  const { stdout, stderr, status, error } = spawnSync(
    nushell,
    ['--no-config-file', '--no-std-lib', '--commands', code],
    { cwd: folder.path, encoding: 'utf8', maxBuffer: Infinity },
  );
  const answer =
    status === 0 ? (JSON.parse(stdout) as Workspace | string) : (error?.message ?? stderr);
  if (typeof answer === 'string') throw new Fault(`Cannot read the packages. ${answer}`);
  return answer;
}

/** Comments and trailing commas are allowed, as in `turbo.json`. */
export function readJson(folder: Folder, file: string): object {
  const keepingStrings = (text: string, pattern: RegExp): string =>
    text.replace(RegExp(`("(?:[^"\\\\]|\\\\.)*")|${pattern.source}`, 'g'), '$1');
  const text = keepingStrings(
    keepingStrings(folder.read(file), /\/\/.*|\/\*[^]*?\*\//),
    /,(?=\s*[\]}])/,
  );
  try {
    return (JSON.parse(text || '{}') as object | null) ?? {};
  } catch (error) {
    throw new Fault(`${file} is not valid JSON: ${messageOf(error)}`);
  }
}
