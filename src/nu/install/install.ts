import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { removeQuietly } from '../../support/disk.js';
import { Fault, messageOf } from '../../support/fault.js';
import { cLibrary } from '../../support/libc.js';
import { platform } from '../../support/platform.js';
import { versionOf } from '../version.js';
import { assetFor, checksumFor, exactVersion, RELEASES, type Machine } from './release.js';

export interface InstallOptions {
  version: string;
  mirror?: string;
  toolCache: string;
  announce: (text: string) => void;
}

interface Build {
  version: string;
  asset: string;
  folder: string;
  binary: string;
}

/** A mirror has no archive of some build. */
class NotOffered extends Fault {}

/**
 * Gives the path of a Nushell release in the tool cache, downloading and checking it if need be.
 * On Linux that is the `musl` build, which starts on every image. The `gnu` one, which needs
 * glibc 2.35, serves where the tool cache or the mirror has only that.
 */
export async function installNushell(options: InstallOptions): Promise<string> {
  const version = exactVersion(options.version);
  const buildOf = (libc?: Machine['libc']): Build => {
    // The layout, and the marker of a whole entry, are those of every runner's tool cache.
    const name = process.arch + (libc === 'musl' ? '-musl' : '');
    const folder = path.join(options.toolCache, 'nu', version, name);
    const asset = assetFor(version, { platform: process.platform, arch: process.arch, libc });
    return { version, asset, folder, binary: path.join(folder, platform.executable('nu')) };
  };
  const build = buildOf(process.platform === 'linux' ? 'musl' : undefined);
  if (isInstalled(build)) return build.binary;
  const gnu = cLibrary().startsWith('glibc') ? buildOf('gnu') : undefined;
  if (gnu && isInstalled(gnu) && (await versionOf(gnu.binary).catch(() => ''))) return gnu.binary;
  return install(build, options).catch((error: unknown) => {
    if (!gnu || !(error instanceof NotOffered)) throw error;
    return install(gnu, options).catch((second: unknown) => {
      throw second instanceof NotOffered ? error : second;
    });
  });
}

function isInstalled({ folder, binary }: Build): boolean {
  return fs.existsSync(`${folder}.complete`) && fs.existsSync(binary);
}

async function install(build: Build, { mirror, announce }: InstallOptions): Promise<string> {
  const { version, asset, folder, binary } = build;
  const base = `${checkedMirror(mirror)}/${version}`;
  announce(`Downloading Nushell ${version} (${asset})`);
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const staging = fs.mkdtempSync(`${folder}-`);
  try {
    const unpacked = await unpack(await downloadChecked(base, asset, staging), staging);
    if (!fs.existsSync(path.join(unpacked, path.basename(binary))))
      throw new Fault(`The archive ${asset} holds no \`nu\`.`);
    if (!fs.existsSync(binary)) fs.rmSync(folder, { recursive: true, force: true });
    try {
      fs.renameSync(unpacked, folder);
    } catch {
      // Another job has just installed the same release, or a virus scanner holds a new program.
      if (!fs.existsSync(binary)) fs.cpSync(unpacked, folder, { recursive: true });
    }
    fs.writeFileSync(`${folder}.complete`, '');
    return binary;
  } finally {
    removeQuietly(staging);
  }
}

function checkedMirror(mirror: string | undefined): string {
  const url = mirror?.trim().replace(/\/+$/, '') || RELEASES;
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return url;
  throw new Fault(`The Nushell mirror \`${url}\` is not an http or https URL.`);
}

async function downloadChecked(base: string, asset: string, staging: string): Promise<string> {
  const sums = await download(`${base}/SHA256SUMS`, path.join(staging, 'SHA256SUMS'));
  const expected = checksumFor(asset, fs.readFileSync(sums, 'utf8'));
  if (!expected)
    throw new NotOffered(
      `The release's SHA256SUMS has no checksum for ${asset}, so it was not installed.`,
    );

  const archive = await download(`${base}/${asset}`, path.join(staging, asset));
  const hash = createHash('sha256');
  await pipeline(fs.createReadStream(archive), hash);
  const actual = hash.digest('hex');
  if (actual === expected) return archive;
  throw new Fault(`${asset} does not match its checksum, so it was not installed.`, {
    help: `SHA256SUMS says ${expected}, but the download has ${actual}.`,
  });
}

/** Follows redirects and proxy settings, and tries again after a passing fault. */
async function download(url: string, file: string): Promise<string> {
  const { HttpClient } = await import('@actions/http-client');
  const client = new HttpClient('quake', [], {
    allowRetries: true,
    maxRetries: 3,
    socketTimeout: 30_000,
  });
  for (let triesLeft = 2; ; triesLeft--) {
    let status: number | undefined;
    try {
      const { message } = await client.get(url);
      status = message.statusCode;
      if (status !== 200) throw new Error(`HTTP ${status}`, { cause: message.destroy() });
      await pipeline(message, fs.createWriteStream(file));
      return file;
    } catch (error) {
      if (triesLeft > 0 && (status === undefined || status === 200 || status === 500)) continue;
      const Kind = status === 404 || status === 403 ? NotOffered : Fault;
      throw new Kind(`Cannot download ${url.replace(/\/\/[^/]*@/, '//')}: ${messageOf(error)}.`, {
        help:
          'Nushell is never installed without its checksum. Check the version and the mirror, ' +
          'or give the path of a `nu` binary in `nu-path` or QUAKE_NU.',
      });
    }
  }
}

/** Unpacks an archive, and gives the folder that holds its programs. */
async function unpack(archive: string, staging: string): Promise<string> {
  const { exec } = await import('@actions/exec');
  const folder = path.join(staging, 'unpacked');
  fs.mkdirSync(folder);
  // Windows's own tar reads zip files; the one that comes with git does not.
  const tar = platform.isWindows ? `"${process.env.SystemRoot}\\System32\\tar.exe"` : 'tar';
  await exec(tar, ['-xf', archive, '-C', folder], { silent: true }).catch((error: unknown) => {
    throw new Fault(`Cannot unpack ${path.basename(archive)}: ${messageOf(error)}`);
  });
  const [only, ...others] = fs.readdirSync(folder, { withFileTypes: true });
  return only?.isDirectory() && others.length === 0 ? path.join(folder, only.name) : folder;
}
