// Saving and restoring large results, beside tar with zstd: a few big files, or many small ones.

import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { timeCommand } from '../command.js';
import { CONTESTANTS } from '../contestants.js';
import { digestOfFolder, remove, writeFiles } from '../files.js';
import { node } from '../machine.js';
import { basis, ratio, seconds, section } from '../markdown.js';
import { filler } from '../monorepo.js';
import { alternate, median } from '../rounds.js';
import { SETTLE_MS } from '../states.js';

const FILE_MEGABYTES = 10;

/** The task only makes hard links, so that the run's time is that of saving. */
const TASK = 'cp -al ../original dist';
const SCRIPT = `def-task --no-observe pack [] { sources build.quake; produces dist } { ^${TASK} }`;

/** The least that Node must do to learn that nothing in a tree has changed. */
const LSTAT = `(function visit(folder) {
  for (const name of fs.readdirSync(folder)) {
    if (fs.lstatSync(folder + '/' + name).isDirectory()) visit(folder + '/' + name);
  }
})('dist')`;

export async function large({ scratch, dist, megabytes, runs }) {
  for (let index = 0; index < megabytes / FILE_MEGABYTES; index++) {
    writeFiles(scratch, { [`original/${index}.txt`]: filler(`${index}`, FILE_MEGABYTES * 1e6) });
  }
  return section(
    `${megabytes} MB of artifacts`,
    `Files of ${FILE_MEGABYTES} MB that compress to about half. ${basis(runs.slow)}`,
    await besideTar(withQuake(scratch, dist), scratch, runs),
  );
}

export async function tree({ scratch, dist, files, runs }) {
  for (let index = 0; index < files; index++) {
    const folder = `package-${Math.floor(index / 100)}/lib/part-${Math.floor(index / 10) % 10}`;
    writeFiles(scratch, { [`original/${folder}/module-${index % 10}.js`]: moduleOf(index) });
  }
  const quake = withQuake(scratch, dist);
  const rows = await besideTar(quake, scratch, runs);
  await delay(SETTLE_MS);
  await quake.restore();
  const lstat = { label: 'lstat', restore: () => timeCommand(node, ['-e', LSTAT], quake) };
  const all = await alternate('In place', [quake, lstat], runs.quick, (side) => side.restore());
  rows.push(rowOf('In place, beside a bare `lstat` in Node', all));
  return section(
    `A tree of ${files} small files`,
    `Laid out like \`node_modules\`. Medians of ${runs.slow} runs, and of ${runs.quick} in place.`,
    rows,
  );
}

/** Text that compresses about as code does. Half of the files are under 2 kB, and a few near 60. */
function moduleOf(index) {
  const lines = Math.ceil(1000 / (1 + ((index * 37) % 100)));
  const words = filler(`${index}`, lines * 12).match(/.{12}/g);
  return words.map((word) => `exports.read = (options) => lookUp(options, '${word}');\n`).join('');
}

async function besideTar(quake, scratch, runs) {
  const digest = digestOfFolder(path.join(scratch, 'original'));
  const sides = [quake, withTar(scratch)];
  const rows = [['', ...sides.map(({ label }) => label), 'Ratio']];
  for (const [title, step] of Object.entries({ Save: 'save', Restore: 'restore' })) {
    const all = await alternate(title, sides, runs.slow, async (side) => {
      remove(side.cwd, 'dist');
      if (step === 'save') remove(side.cwd, side.store);
      // The last turn's writes would otherwise go to disk during this one.
      await timeCommand('sync', [], { cwd: scratch });
      const run = await side[step]();
      if (digestOfFolder(path.join(side.cwd, 'dist')) === digest) return run;
      throw new Error(`The artifacts in ${side.cwd} are wrong.`);
    });
    rows.push(rowOf(title, all));
  }
  const sizes = sides.map(({ cwd, store }) => sizeOf(path.join(cwd, store)));
  rows.push(['Stored', ...sizes.map((size) => `${Math.round(size / 1e6)} MB`), ratio(...sizes)]);
  return rows;
}

function rowOf(title, runs) {
  const medians = runs.map((each) => median(each));
  return [title, ...medians.map(seconds), ratio(...medians)];
}

function withQuake(scratch, dist) {
  const cwd = path.join(scratch, 'quake');
  writeFiles(cwd, { 'build.quake': SCRIPT });
  const { env, executed } = CONTESTANTS.quake;
  const run = async (expected) => {
    const result = await timeCommand(path.join(dist, 'quake.js'), ['pack'], { cwd, env });
    if (executed(result.output) === expected) return result;
    throw new Error(`${result.output}\nquake should have executed ${expected} tasks.`);
  };
  return { label: 'quake', cwd, store: '.quake', save: () => run(1), restore: () => run(0) };
}

function withTar(scratch) {
  const cwd = path.join(scratch, 'tar');
  fs.mkdirSync(cwd);
  const store = 'dist.tar.zst';
  const tar = `tar --use-compress-program 'zstd -T0' --file ${store}`;
  const run = (line) => timeCommand('sh', ['-c', line], { cwd });
  return {
    label: 'tar with zstd',
    cwd,
    store,
    save: () => run(`${TASK} && ${tar} --create dist`),
    restore: () => run(`${tar} --extract`),
  };
}

function sizeOf(file) {
  const stats = fs.statSync(file);
  if (!stats.isDirectory()) return stats.size;
  return fs.readdirSync(file).reduce((sum, name) => sum + sizeOf(path.join(file, name)), 0);
}
