// The plain way to cache tasks on GitHub: look each one up, and after a miss run and save it.
// No task waits for another's artifacts, which is the best case for this way.

import { exec } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import { restoreCache, saveCache } from '@actions/cache';
import { digestOfFolder } from '../files.js';
import { JOBS, Monorepo, TASK } from '../monorepo.js';

const waiting = new Monorepo('.', Number(process.argv[2])).packages.map(({ name }) => name);
let executed = 0;

async function work() {
  while (waiting.length > 0) {
    const folder = `packages/${waiting.shift()}`;
    const key = digestOfFolder(`${folder}/src`);
    if (await restoreCache([`${folder}/dist`], key)) continue;
    await promisify(exec)(TASK, { cwd: folder });
    executed++;
    await saveCache([`${folder}/dist`], key);
  }
}

await Promise.all(Array.from({ length: JOBS }, work));
fs.writeFileSync(process.env.GITHUB_OUTPUT, `executed=${executed}\n`);
process.exit();
