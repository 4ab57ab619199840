import { Fault, messageOf } from '../support/fault.js';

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
  const { getExecOutput } = await import('@actions/exec');
  let printed: string;
  try {
    const command = `"${binary.replaceAll('"', '\\"')}"`;
    printed = (
      await getExecOutput(command, ['--version'], { silent: true, input: Buffer.alloc(0) })
    ).stdout;
  } catch (error) {
    throw new Fault(`Cannot run Nushell at \`${binary}\`.`, { help: messageOf(error) });
  }
  const version = /^\d+\.\d+\.\d+/.exec(printed)?.[0];
  if (version === undefined) throw new Fault(`\`${binary}\` is not Nushell: it gives no version.`);
  return version;
}
