import { execFile } from 'node:child_process';
import { Fault } from '../support/fault.js';
import { repositoryOf } from '../support/folders.js';
import { platform } from '../support/platform.js';

/** Tells which paths git tracks. Where git cannot say, any path may be tracked. */
export async function trackedFiles(root: string): Promise<(path: string) => boolean> {
  if (repositoryOf(root) === undefined) return () => false;
  const listed = await git(root, 'ls-files', '-z', '--recurse-submodules').catch(() => undefined);
  const tracked = new Set(listed?.split('\0').map((path) => platform.fold(path)));
  return (path) => listed === undefined || tracked.has(platform.fold(path));
}

export interface Change {
  /** Relative to the project. */
  path: string;
  isDeleted: boolean;
}

/**
 * What differs between the work tree and the commit where it parted from a ref. A rename is a
 * deletion and an addition. Throws a fault with the remedy where git cannot tell.
 */
export async function changesSince(root: string, ref: string): Promise<Change[]> {
  const repository = repositoryOf(root);
  if (repository === undefined) throw new Fault('The project is not in a git repository.');
  const mergeBase = (name: string): Promise<string> =>
    git(repository, 'merge-base', '--end-of-options', name, 'HEAD');
  // A runner's checkout has `origin/main` but no `main`.
  const base = await mergeBase(ref)
    .catch(() => mergeBase(`origin/${ref}`))
    .catch(() => {
      throw new Fault(`Git cannot find \`${ref}\`, or a commit that it shares with HEAD.`, {
        help:
          'A shallow clone lacks that history: give `fetch-depth: 0` to actions/checkout, ' +
          'or run `git fetch --unshallow`.',
      });
    });
  const [differing, untracked] = await Promise.all([
    git(
      repository,
      'diff',
      '--name-status',
      '--no-renames',
      '--no-relative',
      '-z',
      base.trim(),
      '--',
    ),
    git(repository, 'ls-files', '--others', '--exclude-standard', '-z'),
  ]);
  const change = (file: string, isDeleted: boolean): Change => ({
    path: platform.relative(root, platform.path.join(repository, file)),
    isDeleted,
  });
  return [
    ...[...differing.matchAll(/([^\0]+)\0([^\0]+)\0/g)].map(([, status, file = '']) =>
      change(file, status === 'D'),
    ),
    ...untracked
      .split('\0')
      .filter(Boolean)
      .map((file) => change(file, false)),
  ];
}

function git(cwd: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile('git', args, { cwd, maxBuffer: 2 ** 29 }, (error, stdout, stderr) => {
      if (error)
        reject(new Fault(`\`git ${args[0]}\` failed.`, { help: stderr.trim() || error.message }));
      else resolve(stdout);
    });
  });
}
