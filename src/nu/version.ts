import { Fault } from '../support/fault.js';

export const DEFAULT_VERSION = '0.115.1';
export const OLDEST_VERSION = '0.109.1';

export function isSupported(version: string): boolean {
  const padded = (text: string): string =>
    text.replace(/\d+/g, (number) => number.padStart(9, '0'));
  return padded(version) >= padded(OLDEST_VERSION);
}

export function checkVersion(version: string, origin: string): void {
  if (isSupported(version)) return;
  throw new Fault(`Nushell ${version} (${origin}) is too old.`, {
    help: `quake needs Nushell ${OLDEST_VERSION} or later, and is tested with ${DEFAULT_VERSION}.`,
  });
}

/** Asks a binary for its version. */
export async function versionOf(binary: string): Promise<string> {
  const { execFile } = await import('node:child_process');
  const printed = await new Promise<string>((resolve, reject) => {
    execFile(binary, ['--version'], { timeout: 10_000 }, (error, stdout) => {
      if (!error) resolve(stdout);
      else
        reject(new Fault(`Cannot run Nushell at \`${binary}\`.`, { help: error.message.trim() }));
    });
  });
  const version = /^\d+\.\d+\.\d+/.exec(printed)?.[0];
  if (version === undefined) throw new Fault(`\`${binary}\` is not Nushell: it gives no version.`);
  return version;
}
