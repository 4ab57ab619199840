import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { assetFor } from '../../src/nu/install/release.js';
import { DEFAULT_VERSION } from '../../src/nu/version.js';
import { sendBytes, serve } from './loopback.js';
import { nushell, scratchFolder } from './tools.js';

/**
 * Serves one release of Nushell on loopback, laid out as on GitHub, until the test ends.
 * `files` holds what is served, by name, and a test may change it. `requests` lists the paths asked for.
 */
export async function mirror({
  version = DEFAULT_VERSION,
  binary = nushell,
  libc = undefined,
} = {}) {
  const machine = { platform: process.platform, arch: process.arch, libc };
  const asset = assetFor(version, machine);
  const archive = archiveOf(binary, asset.replace('.tar.gz', ''));
  const checksum = createHash('sha256').update(archive).digest('hex');
  const files = { [asset]: archive, SHA256SUMS: `${checksum}  ${asset}\n` };
  const requests = [];
  const { url, close } = await serve((request, response) => {
    requests.push(request.url);
    const content = files[request.url.replace(`/${version}/`, '')];
    if (content === undefined) return response.writeHead(404).end();
    return sendBytes(response, Buffer.from(content));
  });
  onTestFinished(close);
  return { url, asset, files, requests };
}

/** Not compressed, which would take seconds: `tar` goes by the content and not by the name. */
function archiveOf(binary, folder) {
  const staging = scratchFolder();
  fs.mkdirSync(path.join(staging, folder));
  fs.symlinkSync(binary, path.join(staging, folder, 'nu'));
  return execFileSync('tar', ['-chf', '-', '-C', staging, folder], { maxBuffer: 2 ** 30 });
}
