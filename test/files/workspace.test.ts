import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Hashes } from '../../src/files/hashes.js';
import { Location } from '../../src/files/location.js';
import { Workspace } from '../../src/files/workspace.js';
import { project } from '../rig/project.js';

const workspaceOf = (p) => new Workspace(p.root, new Location(p.root, '/scratch'), new Hashes());

test("a folder's names are remembered once it is old, until it changes", () => {
  const p = project({ 'folder/a': '' });
  const workspace = workspaceOf(p);
  expect(workspace.namesIn('folder')).toEqual(['a']);

  vi.setSystemTime(Date.now() + 10_000);
  onTestFinished(() => vi.useRealTimers());
  expect(workspace.namesIn('folder')).toBe(workspace.namesIn('folder'));

  const changedAt = () => fs.statSync(p.path('folder')).ctimeMs;
  for (const before = changedAt(); changedAt() === before;) {
    fs.rmSync(p.path('folder/b'), { force: true });
    fs.writeFileSync(p.path('folder/b'), '');
  }
  expect(workspace.namesIn('folder')).toEqual(['a', 'b']);
});

test('a folder that changed a moment ago is read each time', () => {
  const p = project({ 'folder/a': '' });
  const workspace = workspaceOf(p);
  vi.setSystemTime(fs.statSync(p.path('folder')).ctimeMs + 10);
  onTestFinished(() => vi.useRealTimers());
  expect(workspace.namesIn('folder')).not.toBe(workspace.namesIn('folder'));
});

test('what is no folder has no names', () => {
  const workspace = workspaceOf(project({ file: '' }));
  expect(['missing', 'file', 'file/below'].flatMap((each) => workspace.namesIn(each))).toEqual([]);
});
