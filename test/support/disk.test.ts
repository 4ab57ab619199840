import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { rename } from '../../src/support/disk.js';
import { Platform } from '../../src/support/platform.js';
import { project } from '../rig/project.js';

test('on Windows a rename outlasts a virus scanner, and elsewhere it fails at once', () => {
  const [p, spy] = [project({ old: 'text' }), vi.spyOn(fs, 'renameSync')];
  onTestFinished(() => spy.mockRestore());
  for (const code of ['EPERM', 'EPERM', 'EBUSY', 'EACCES']) {
    spy.mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  }
  const renameOn = (system) => rename(p.path('old'), p.path('new'), new Platform(system));
  expect(() => renameOn('linux')).toThrow('EPERM');
  renameOn('win32');
  expect([p.has('old'), p.read('new')]).toEqual([false, 'text']);
});
