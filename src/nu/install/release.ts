import { Fault } from '../../support/fault.js';
import { checkVersion, DEFAULT_VERSION } from '../version.js';

export const RELEASES = 'https://github.com/nushell/nushell/releases/download';

const PROCESSORS: Record<string, string> = { x64: 'x86_64', arm64: 'aarch64' };

export interface Machine {
  platform: string;
  arch: string;
  /** Which of the builds for Linux. */
  libc?: 'musl' | 'gnu';
}

/** A version as Nushell's tags spell it. */
export function exactVersion(typed: string): string {
  const version = /^[v=]?(\d+\.\d+\.\d+)$/i.exec(typed.trim())?.[1];
  if (version === undefined) {
    throw new Fault(`\`${typed}\` is not an exact Nushell version.`, {
      help: `Give all three numbers, such as \`${DEFAULT_VERSION}\`.`,
    });
  }
  checkVersion(version, 'the version asked for');
  return version;
}

/** The name of a release's archive for a machine. */
export function assetFor(version: string, { platform, arch, libc = 'musl' }: Machine): string {
  const systems: Record<string, string> = {
    linux: `unknown-linux-${libc}.tar.gz`,
    darwin: 'apple-darwin.tar.gz',
    win32: 'pc-windows-msvc.zip',
  };
  const [processor, system] = [PROCESSORS[arch], systems[platform]];
  if (processor && system) return `nu-${version}-${processor}-${system}`;
  throw new Fault(`quake cannot install Nushell on ${platform} ${arch}.`, {
    help: 'Install it yourself, and give its path in `nu-path` or QUAKE_NU.',
  });
}

/** The checksum that a `SHA256SUMS` file gives for an asset. */
export function checksumFor(asset: string, sums: string): string | undefined {
  const lines = [...sums.matchAll(/^([0-9a-f]{64})[ \t]+\*?(?:\.\/)?(\S+)\s*$/gim)];
  return lines.find(([, , name]) => name === asset)?.[1]?.toLowerCase();
}
