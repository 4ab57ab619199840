import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { isSource } from '../examples/example.js';
import { answer, sendBytes } from '../rig/loopback.js';
import { project } from '../rig/project.js';
import { httpServer } from '../rig/servers.js';
import { dist, nushell, repository } from '../rig/tools.js';

/** A clone of this repository as it would be released, with the bundle under test as `dist/`. */
export function release() {
  const origin = project();
  const filter = (file) => isSource(file) && path.basename(file) !== '.git';
  for (const name of fs.readdirSync(repository)) {
    fs.cpSync(path.join(repository, name), origin.path(name), { recursive: true, filter });
  }
  fs.cpSync(dist, origin.path('dist'), { recursive: true });
  return origin.commit().checkout();
}

/** An npm registry on loopback that has only Nushell's package. `requests` lists what was asked for. */
export async function registry() {
  const folder = path.resolve(nushell, '../..');
  const manifest = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const { name, version } = manifest;
  const requests = [];
  const { url } = await httpServer((request, response) => {
    const asked = decodeURIComponent(request.url).slice(1);
    requests.push(asked);
    if (asked === 'nushell.tgz') return sendBytes(response, archiveOf(folder));
    if (asked !== name) return answer(response, 404);
    const versions = { [version]: { ...manifest, dist: { tarball: `${url}/nushell.tgz` } } };
    answer(response, 200, { name, 'dist-tags': { latest: version }, versions });
  });
  return { url, requests };
}

/** Not compressed, which would take seconds. */
function archiveOf(folder) {
  const args = ['-cf', '-', '-C', path.dirname(folder), path.basename(folder)];
  return execFileSync('tar', args, { maxBuffer: 2 ** 30 });
}
