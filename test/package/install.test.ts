import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { example } from '../examples/example.js';
import { unusedUrl } from '../rig/loopback.js';
import { Running } from '../rig/process.js';
import { repository, scratchFolder } from '../rig/tools.js';
import { registry, release } from './release.js';

const SOURCES = {
  'the tarball of npm pack': async (clone, npm) =>
    clone.path(
      (await npm('pack', '--silent', clone.root, '--pack-destination', clone.root)).trim(),
    ),
  'a git URL': (clone) => `git+file://${clone.root}`,
};

async function output(command, args, options) {
  const run = await new Running(command, args, options).ended;
  expect(run.code, run.output).toBe(0);
  return run.stdout;
}

test.for(Object.keys(SOURCES))('installed from %s, quake builds an example', async (source) => {
  const [clone, home, { url, requests }] = [release(), scratchFolder(), await registry()];
  const env = { PATH: `${home}/bin:${process.env.PATH}`, HOME: home };
  const settings = [`--registry=${url}`, '--no-audit', '--no-fund', '--no-update-notifier'];
  const npm = (...args) => output('npm', [...args, ...settings], { cwd: home, env });
  await npm('install', '--global', '--prefix', home, await SOURCES[source](clone, npm));
  clone.remove('.');

  expect(new Set(requests)).toEqual(new Set(['@nushell/linux-x64', 'nushell.tgz']));
  const installed = fs.readdirSync(path.join(home, 'lib/node_modules/@quake-build/action'));
  expect(installed).toEqual(expect.arrayContaining(['LICENSE', 'action.yml', 'dist', 'docs']));
  expect(installed).not.toContain('src');

  // Should quake miss the Nushell that came with it, the download fails.
  const copy = example('c-library');
  const options = { cwd: copy.root, env: { ...env, QUAKE_NU_MIRROR: await unusedUrl() } };
  await output('quake', ['all'], options);
  expect(await output(copy.path('out/stats'), ['1', '3'], options)).toBe('mean 2\nmedian 2\n');
});

test('every locked package that is for some systems only is optional', () => {
  const lock = JSON.parse(fs.readFileSync(path.join(repository, 'package-lock.json'), 'utf8'));
  const particular = Object.entries(lock.packages).filter(([, { os, cpu }]) => os || cpu);
  expect(particular.map(([name]) => name)).toContain('node_modules/node24');
  expect(particular.filter(([, { optional }]) => !optional)).toEqual([]);
});
