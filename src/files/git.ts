import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { remember } from '../support/collections.js';
import { Fault } from '../support/fault.js';
import { repositoryOf } from '../support/folders.js';
import { platform } from '../support/platform.js';
import { ancestorsOf, locate } from './paths.js';

/** Tells which paths git tracks. Where git cannot say, as in a nested repository, any path may be tracked. */
export async function trackedFiles(root: string): Promise<(path: string) => boolean> {
  const repositories = new Map<string, boolean>();
  const isNested = (path: string): boolean =>
    ancestorsOf(path).some((folder) =>
      remember(repositories, folder, () => existsSync(locate(root, `${folder}/.git`))),
    );
  if (repositoryOf(root) === undefined) return isNested;
  const listed = await git(root, ['ls-files', '-z', '--recurse-submodules']).catch(() => undefined);
  const tracked = new Set(listed?.split('\0').map((path) => platform.fold(path)));
  return (path) => listed === undefined || tracked.has(platform.fold(path)) || isNested(path);
}

/** Those of some paths that git ignores. Where git cannot say, none. */
export async function ignoredAmong(root: string, paths: string[]): Promise<Set<string>> {
  if (paths.length === 0 || repositoryOf(root) === undefined) return new Set();
  const listed = await git(root, ['check-ignore', '-z', '--stdin'], paths.join('\0')).catch(
    () => '',
  );
  return new Set(listed.split('\0'));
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
    git(repository, ['merge-base', '--end-of-options', name, 'HEAD']);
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
    git(repository, [
      'diff',
      '--name-status',
      '--no-renames',
      '--no-relative',
      '-z',
      base.trim(),
      '--',
    ]),
    git(repository, ['ls-files', '--others', '--exclude-standard', '-z']),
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

function git(cwd: string, args: string[], input = ''): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile('git', args, { cwd, maxBuffer: 2 ** 29 }, (error, stdout, stderr) => {
      if (error)
        reject(new Fault(`\`git ${args[0]}\` failed.`, { help: stderr.trim() || error.message }));
      else resolve(stdout);
    });
    child.stdin?.on('error', () => {}).end(input);
  });
}
