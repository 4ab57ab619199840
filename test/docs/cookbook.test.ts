import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { repository, scratchFolder } from '../rig/tools.js';
import { fencesOf } from './pages.js';

const recipe = (title) =>
  fencesOf('docs/cookbook.md').find(({ heading }) => heading === title).text;
const hasPython = spawnSync('python3', ['-c', 'import venv, ensurepip']).status === 0;

test('installed packages outlast a write to their cache folder, and are restored', async () => {
  const p = project(recipe('npm packages'), {
    'package.json':
      '{"dependencies": {"dep": "file:dep-1.0.0.tgz"}, "scripts": {"test": "node t.js"}}',
    't.js': 'require("dep/package.json");',
    'dep/package.json': '{"name": "dep", "version": "1.0.0"}',
  }).withEnv({ npm_config_offline: 'true', npm_config_cache: scratchFolder() });
  const npm = (...args) => execFileSync('npm', args, { cwd: p.root, env: p.env, stdio: 'pipe' });
  npm('pack', './dep');
  npm('install', '--package-lock-only');
  const install = async () => (await p.build('install')).status.install;
  expect(await install()).toBe('succeeded');
  p.write({ 'node_modules/.cache/tool/state': '' });
  expect(await install()).toBe('up-to-date');
  p.remove('node_modules');
  expect([await install(), p.has('node_modules/dep/package.json')]).toEqual(['restored', true]);
  expect((await p.build('test')).ran).toEqual(['test']);
  expect((await p.build('test')).ran).toEqual([]);
  expect((await p.edit('t.js', 'dep', 'other').build('test')).status.test).toBe('failed');
});

test('tsc’s output is right when an edit is made again after a restore', async () => {
  const compilerOptions = { rootDir: 'src', outDir: 'dist', lib: ['es5'], skipLibCheck: true };
  const p = project(recipe('Incremental tsc'), {
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'package-lock.json': '{}',
    'src/a.ts': 'export const a = "old";',
  });
  fs.symlinkSync(path.join(repository, 'node_modules'), p.path('node_modules'));
  const compile = async () => (await p.build('compile')).status.compile;
  expect(await compile()).toBe('succeeded');
  p.edit('src/a.ts', 'old', 'new');
  expect(await compile()).toBe('succeeded');
  p.edit('src/a.ts', 'new', 'old');
  expect(await compile()).toBe('restored');
  p.edit('src/a.ts', 'old', 'new').write({ 'src/b.ts': 'export {};' });
  expect([await compile(), p.read('dist/a.js')]).toEqual([
    'succeeded',
    expect.stringContaining('new'),
  ]);
});

test.runIf(hasPython)('Python’s tests run again for a new file, and not for bytecode', async () => {
  // The standard library's runner needs no download.
  const p = project(recipe('Python tests').replace('pytest', 'unittest tests.test_a'), {
    'requirements.txt': '',
    'app/a.py': 'A = 1\n',
    'tests/test_a.py':
      'import app.a, unittest\nclass T(unittest.TestCase):\n  def test_a(self): pass\n',
  }).withEnv({ PIP_NO_INDEX: '1' });
  expect((await p.build('test')).status.test).toBe('succeeded');
  expect(p.has('app/__pycache__')).toBe(true);
  expect((await p.build('test')).ran).toEqual([]);
  expect((await p.write({ 'app/__init__.py': '1 / 0' }).build('test')).status.test).toBe('failed');
});
