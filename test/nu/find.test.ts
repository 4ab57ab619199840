import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { packageFor } from '../../src/nu/find.js';
import { DEFAULT_VERSION, OLDEST_VERSION } from '../../src/nu/version.js';
import { mirror } from '../rig/mirror.js';
import { RunningBuild } from '../rig/process.js';
import { project } from '../rig/project.js';
import { dist, nushell, oldestNushell } from '../rig/tools.js';
import { addProgram } from './scripts.js';

const TOO_OLD = '#!/bin/sh\n[ "$1" = --version ] && echo 0.99.1 || exit 1';

/** A project with its own copy of quake, and no Nushell but the mirror's. */
async function bare() {
  const served = await mirror();
  const p = project('def-task which [] { $"((version).version) ($nu.current-exe)" }');
  fs.cpSync(dist, p.path('package/dist'), { recursive: true });
  p.withEnv({
    QUAKE_NU: undefined,
    QUAKE_NU_MIRROR: served.url,
    XDG_CACHE_HOME: p.path('cache'),
    PATH: `${p.path('old')}:${p.path('bin')}`,
  });
  const link = (binary, file) => {
    fs.mkdirSync(path.dirname(p.path(file)), { recursive: true });
    fs.symlinkSync(binary, p.path(file));
  };
  link(execSync('command -v tar', { encoding: 'utf8' }).trim(), 'bin/tar');
  const which = async () => {
    const args = [p.path('package/dist/quake.js'), '--json', 'which'];
    const run = await new RunningBuild(process.execPath, args, { cwd: p.root, env: p.env }).ended;
    return run.errors[0]?.message ?? run.log('which').trim();
  };
  return { p, served, link, which };
}

test('Nushell is QUAKE_NU, else the packaged one, else a supported one on PATH', async () => {
  const { p, served, link, which } = await bare();
  addProgram(p, 'old/nu', TOO_OLD);
  link(oldestNushell, 'bin/nu');
  expect(await which()).toContain(OLDEST_VERSION);
  link(nushell, `package/node_modules/@nushell/${process.platform}-${process.arch}/bin/nu`);
  expect(await which()).toContain(DEFAULT_VERSION);
  p.withEnv({ QUAKE_NU: ' bin/nu ' });
  expect(await which()).toContain(OLDEST_VERSION);
  expect(served.requests).toEqual([]);
});

test('with no other Nushell, one is downloaded once and kept', async () => {
  const { p, served, which } = await bare();
  addProgram(p, 'old/nu', TOO_OLD);
  const kept = `${DEFAULT_VERSION} ${p.path(`cache/quake/nu/${DEFAULT_VERSION}/x64-musl/nu`)}`;
  expect([await which(), await which()]).toEqual([kept, kept]);
  expect(served.requests.map((url) => path.basename(url))).toEqual(['SHA256SUMS', served.asset]);
});

test.each([
  ['too old', TOO_OLD, /^Nushell 0\.99\.1 \(.*given\) is too old\.$/],
  ['another program', '#!/bin/sh\necho hello', /is not Nushell: it gives no version/],
  ['broken', '#!/no/such/interpreter', /^Cannot run Nushell at/],
  ['missing', undefined, /^QUAKE_NU is `.*given`, which is not an executable file\.$/],
])('a QUAKE_NU that is %s is refused by name', async (_, program, message) => {
  const p = project('');
  if (program) addProgram(p, 'given', program);
  const run = await p.withEnv({ QUAKE_NU: p.path('given') }).build('list');
  expect([run.code, run.errors[0].message]).toEqual([2, expect.stringMatching(message)]);
});

test.each([
  ['win32', 'x64', '@nushell/windows-x64'],
  ['darwin', 'arm64', '@nushell/darwin-arm64'],
])('on %s %s the packaged Nushell is in %s', (platform, arch, name) => {
  expect(packageFor({ platform, arch })).toBe(name);
});
