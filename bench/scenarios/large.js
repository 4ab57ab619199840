// Saving and restoring large artifacts, beside tar with zstd.

import fs from 'node:fs';
import path from 'node:path';
import { timeCommand } from '../command.js';
import { CONTESTANTS } from '../contestants.js';
import { digestOfFolder, remove, writeFiles } from '../files.js';
import { ratio, seconds, section } from '../markdown.js';
import { filler } from '../monorepo.js';
import { alternate, median } from '../rounds.js';

const FILE_MEGABYTES = 10;

/** The task only makes hard links, so that the run's time is that of saving. */
const SCRIPT = `def-task pack [] { sources build.quake; produces dist } {
  sh -c 'mkdir dist && ln ../original/* dist'
}`;

export async function large({ scratch, dist, megabytes, runs }) {
  const original = path.join(scratch, 'original');
  for (let index = 0; index < megabytes / FILE_MEGABYTES; index++) {
    writeFiles(original, { [`${index}.txt`]: filler(`${index}`, FILE_MEGABYTES * 1e6) });
  }
  const digest = digestOfFolder(original);
  const sides = [withQuake(scratch, dist), withTar(scratch)];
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
    const medians = all.map((each) => median(each));
    rows.push([title, ...medians.map(seconds), ratio(...medians)]);
  }
  const sizes = sides.map(({ cwd, store }) => sizeOf(path.join(cwd, store)));
  rows.push(['Stored', ...sizes.map((size) => `${Math.round(size / 1e6)} MB`), ratio(...sizes)]);
  return section(
    `${megabytes} MB of artifacts`,
    `Files of ${FILE_MEGABYTES} MB that compress to about half. Medians of ${runs.slow} runs.`,
    rows,
  );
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
    save: () => run(`mkdir dist && ln ../original/* dist && ${tar} --create dist`),
    restore: () => run(`${tar} --extract`),
  };
}

function sizeOf(file) {
  const stats = fs.statSync(file);
  if (!stats.isDirectory()) return stats.size;
  return fs.readdirSync(file).reduce((sum, name) => sum + sizeOf(path.join(file, name)), 0);
}
