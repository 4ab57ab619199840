import { existsSync } from 'node:fs';
import { remember } from '../support/collections.js';
import { Fault, messageOf } from '../support/fault.js';
import { repositoryOf } from '../support/folders.js';
import { platform } from '../support/platform.js';
import { ancestorsOf, isLink, locate } from './paths.js';

/** Settings under which any user, with any configuration, gets the same answers. */
const SETTINGS = ['safe.directory=*', 'core.excludesFile=', 'core.fsmonitor=false'];

/** Tells which paths git tracks. All that lies in a nested repository counts as tracked. */
export async function trackedFiles(root: string): Promise<(path: string) => boolean> {
  const repositories = new Map<string, boolean>();
  const isNested = (path: string): boolean =>
    ancestorsOf(path).some((folder) =>
      remember(repositories, folder, () => existsSync(locate(root, `${folder}/.git`))),
    );
  if (repositoryOf(root) === undefined) return isNested;
  const listed = await git(root, ['ls-files', '-z', '--recurse-submodules']);
  const tracked = new Set(listed.split('\0').map((path) => platform.fold(path)));
  return (path) => tracked.has(platform.fold(path)) || isNested(path);
}

/** Those of some paths that git's rules ignore, tracked or not. Outside a repository, none. */
export async function matchingIgnoreRules(root: string, paths: string[]): Promise<Set<string>> {
  if (paths.length === 0 || repositoryOf(root) === undefined) return new Set();
  // Git gives up on the whole list for one path that is outside, or behind a link.
  const askable = new Map<string, string[]>();
  const links = new Map<string, boolean>();
  const leadsAway = (folder: string): boolean =>
    remember(links, folder, () => isLink(root, folder));
  for (const path of paths.filter((each) => !platform.isOutside(each))) {
    remember(askable, `./${ancestorsOf(path).findLast(leadsAway) ?? path}`, () => []).push(path);
  }
  const input = [...askable.keys()].join('\0');
  const listed = await git(root, ['check-ignore', '--no-index', '-z', '--stdin'], input);
  return new Set(listed.split('\0').flatMap((asked) => askable.get(asked) ?? []));
}

export interface ChangedFile {
  /** Relative to the project. */
  path: string;
  isDeleted: boolean;
  isAdded: boolean;
}

/**
 * What differs between the work tree and the commit where it parted from a ref. A rename is a
 * deletion and an addition. Throws a fault with the remedy where git cannot tell.
 */
export async function changesSince(root: string, ref: string): Promise<ChangedFile[]> {
  const repository = repositoryOf(root);
  if (repository === undefined) throw new Fault('The project is not in a git repository.');
  const isShallow = (await git(repository, ['rev-parse', '--is-shallow-repository'])) === 'true\n';
  const mergeBase = async (name: string): Promise<string> =>
    (await git(repository, ['merge-base', '--end-of-options', name, 'HEAD'])).trim();
  // A runner's checkout has `origin/main` but no `main`.
  let said = '';
  const base = await mergeBase(ref).catch((error: unknown) => {
    said = messageOf(error);
    return mergeBase(`origin/${ref}`).catch(() => '');
  });
  if (base === '') {
    const remedy =
      'A shallow clone lacks that history: give `fetch-depth: 0` to actions/checkout, ' +
      'or run `git fetch --unshallow`.';
    throw new Fault(`Git cannot find \`${ref}\`, or a commit that it shares with HEAD.`, {
      help: [said, isShallow ? remedy : ''].filter(Boolean).join('\n') || undefined,
    });
  }
  const options = ['--name-status', '--no-renames', '--no-relative', '--ignore-submodules=none'];
  const [differing, untracked] = await Promise.all([
    git(repository, ['diff', ...options, '-z', base, '--']),
    git(repository, ['ls-files', '--others', '--exclude-standard', '-z']),
  ]);
  const change = (file: string, status: string | undefined): ChangedFile => ({
    path: platform.relative(root, platform.path.join(repository, file)),
    isDeleted: status === 'D',
    isAdded: status === 'A',
  });
  return [
    ...[...differing.matchAll(/([^\0]+)\0([^\0]+)\0/g)].map(([, status, file = '']) =>
      change(file, status),
    ),
    ...untracked
      .split('\0')
      .filter(Boolean)
      .map((file) => change(file, 'A')),
  ];
}

/** Exit code 1 with no message is git's way to say "none". Any other failure is a fault. */
async function git(cwd: string, args: string[], input = ''): Promise<string> {
  const { execFile } = await import('node:child_process');
  const repository = repositoryOf(cwd) ?? cwd;
  const inherited = Object.entries(process.env).filter(([name]) => !/^GIT_/i.test(name));
  // Naming the repository skips the search for it, which refuses one that another user owns.
  const env = {
    ...Object.fromEntries(inherited),
    GIT_DIR: platform.path.join(repository, '.git'),
    GIT_WORK_TREE: repository,
    GIT_OPTIONAL_LOCKS: '0',
  };
  const all = [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args];
  return new Promise((resolve, reject) => {
    const child = execFile('git', all, { cwd, env, maxBuffer: 2 ** 29 }, (error, stdout, said) => {
      if (!error || (error.code === 1 && said === '')) return resolve(stdout);
      reject(new Fault(`\`git ${args[0]}\` failed: ${said.trim() || error.message}`));
    });
    child.stdin?.on('error', () => {}).end(input);
  });
}
