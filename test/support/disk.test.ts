import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { moveTemporary, rename } from '../../src/support/disk.js';
import { project } from '../rig/project.js';

function blockRenames(times) {
  const { renameSync } = fs;
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (times-- > 0) throw Object.assign(new Error('held by a virus scanner'), { code: 'EPERM' });
    renameSync(from, to);
  });
  onTestFinished(() => spy.mockRestore());
}

test('a rename outlasts a virus scanner', () => {
  const p = project({ old: 'text' });
  blockRenames(3);
  rename(p.path('old'), p.path('new'));
  expect([p.has('old'), p.read('new')]).toEqual([false, 'text']);
});

test('a temporary file that stays blocked is copied, and never through a link', () => {
  const p = project({ temporary: 'text', other: 'mine' });
  fs.symlinkSync('other', p.path('new'));
  blockRenames(Infinity);
  moveTemporary(p.path('temporary'), p.path('new'));
  expect([p.has('temporary'), p.read('new'), p.read('other')]).toEqual([false, 'text', 'mine']);
});
