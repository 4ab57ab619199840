import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { oldestNushell } from '../rig/tools.js';

const SCRIPT = `use quake/workspace.nu
let packages = workspace packages
def-task show [] { {manager: (workspace manager), packages: $packages} | to json | save -f shown.json }
def-task build [package?: string] {
  workspace declare $packages build $package --after [^build]
} { workspace run-script build $package $task.sources }
def-task --pure test [package?: string] { workspace declare $packages test $package --after [build] }
`;

/** A project with a manifest in each of some folders. */
const workspace = (manifests, files = {}) =>
  project(
    SCRIPT,
    files,
    Object.fromEntries(
      Object.entries(manifests).map(([folder, each]) => [
        `${folder}/package.json`,
        JSON.stringify(each),
      ]),
    ),
  );

async function shown(p) {
  const run = await p.quake('show');
  expect(run.code, run.output).toBe(0);
  return JSON.parse(p.read('shown.json'));
}

async function graph(p, ...calls) {
  const run = await p.quake('inspect', ...calls);
  expect(run.code, run.output).toBe(0);
  return Object.fromEntries(
    JSON.parse(run.stdout).calls.map(({ id, dependencies }) => [id, dependencies]),
  );
}

const both = { build: 'echo built > out', test: 'true' };

test.for([
  ['the default', {}],
  ['the oldest', { QUAKE_NU: oldestNushell }],
])(
  'the table has each package, with its dependencies by name, alias or path, in %s Nushell',
  async ([, env]) => {
    const p = workspace(
      {
        '.': { name: 'a.b' },
        'libs/a': { name: 'a.b', scripts: both, dependencies: { react: '1' } },
        'libs/deep/b': {
          name: '@x/b',
          peerDependencies: { 'a.b': '1' },
          devDependencies: { 'a.b': '1' },
        },
        'libs/a/node_modules/c': { name: 'c' },
        'libs/skipped': { name: 'skipped' },
        'my app': { dependencies: { other: 'workspace:@x/b@*', near: 'link:../libs/a' } },
      },
      { 'pnpm-workspace.yaml': 'packages: ["libs/**", "./my app/", "!libs/skipped", "none/*"]' },
    ).withEnv(env);
    expect(await shown(p)).toMatchObject({
      manager: 'pnpm',
      packages: [
        { name: '.', folder: '.' },
        { name: 'a.b', folder: 'libs/a', scripts: both, dependencies: [] },
        { name: '@x/b', folder: 'libs/deep/b', scripts: {}, dependencies: ['a.b'] },
        { name: 'my app', folder: 'my app', dependencies: ['@x/b', 'a.b'] },
      ],
    });
  },
);

test.for([
  ['the default', {}],
  ['the oldest', { QUAKE_NU: oldestNushell }],
])('`folder/*` finds what any other glob would, in %s Nushell', async ([, env]) => {
  const folders = ['a', 'b [1]', 'b [1]/deep', '.hidden', 'node_modules', 'skipped'];
  const p = workspace(Object.fromEntries(folders.map((each) => [`libs/${each}`, {}])), {
    'libs/file': '',
    'libs/plain/file': '',
    'empty/.keep': '',
  }).withEnv(env);
  fs.symlinkSync('a', p.path('libs/link'));
  for (const star of ['*', '{*}']) {
    const workspaces = [`libs/${star}`, '!libs/skipped', `empty/${star}`, `none/${star}`];
    const { packages } = await shown(p.write({ 'package.json': JSON.stringify({ workspaces }) }));
    expect(packages.map(({ folder }) => folder)).toEqual(['.', 'libs/a', 'libs/b [1]']);
  }
});

test('a new file in a package leaves the stored plan as it is', async () => {
  const p = workspace({ '.': { workspaces: ['libs/*'] }, 'libs/a': {} }).write({
    'build.quake': `use quake/workspace.nu
      let packages = workspace packages
      def-task t [] { sources []; produces [] } { print $packages.name }`,
  });
  await p.build('t');
  const plans = p.tree('.quake/plans-1');
  expect((await p.write({ 'libs/a/dist/out': '' }).build('t')).ran).toEqual([]);
  expect([Object.keys(plans).length, p.tree('.quake/plans-1')]).toEqual([2, plans]);
  expect((await p.write({ 'libs/b/package.json': '{}' }).build('t')).ran).toEqual(['t']);
});

test('`packageManager` outranks a lock file, and Yarn’s form of `workspaces` is read', async () => {
  const root = { packageManager: 'yarn@1.22.22', workspaces: { packages: ['*'] } };
  const { manager, packages } = await shown(
    workspace({ '.': root, a: {} }, { 'pnpm-lock.yaml': '' }),
  );
  expect([manager, packages.map(({ name }) => name)]).toEqual(['yarn', ['.', 'a']]);
});

test('order passes through a package without the script, and a test-only cycle gives way', async () => {
  const p = workspace({
    '.': { workspaces: ['*'] },
    app: { scripts: both, dependencies: { types: '*' } },
    types: { dependencies: { core: '*' } },
    core: { scripts: both, devDependencies: { app: '*' } },
  });
  expect(await graph(p, 'test')).toEqual({
    test: ['test app', 'test core'],
    'test app': ['build app'],
    'test core': ['build core'],
    'build app': ['build core'],
    'build core': [],
  });
});

test('the root’s own scripts follow the packages’, and those that start the packages’ are left out', async () => {
  const scripts = { build: 'npm run all', all: 'npm run build --workspaces', test: 'vitest' };
  const p = workspace({
    '.': { name: 'root', workspaces: ['*'], scripts },
    a: { scripts: { build: 'x' } },
  });
  expect(await graph(p, 'build', 'test')).toMatchObject({
    build: ['build a'],
    'test root': ['build a'],
  });

  const library = workspace({
    '.': { name: 'root', workspaces: ['*'], scripts: both },
    demo: { scripts: both, dependencies: { root: '*' } },
  });
  expect(await graph(library, 'build')).toMatchObject({
    'build root': [],
    'build demo': ['build root'],
  });
});

test('a package that is added later is built, and can be named by its folder or without its scope', async () => {
  const p = workspace({ '.': { workspaces: ['libs/*'] } });
  expect((await p.build('build')).ran).toEqual(['build']);
  p.write({ 'libs/new/package.json': JSON.stringify({ name: '@x/ui', scripts: both }) });
  expect((await p.build('build')).ran).toEqual(['build @x/ui', 'build']);
  expect(p.read('libs/new/out')).toBe('built\n');
  expect(await graph(p, 'build ui', 'build ./libs/new/')).toEqual({
    'build ui': ['build @x/ui'],
    'build ./libs/new/': ['build @x/ui'],
    'build @x/ui': [],
  });
});

test('an unknown package, a missing script and a name used twice are errors', async () => {
  const p = workspace({ '.': { workspaces: ['*'] }, a: { name: 'a' } });
  expect((await p.quake('build', 'b')).stderr).toMatch(
    /There is no package `b`[^]*The packages are \., a/,
  );
  expect((await p.quake('build', 'a')).stderr).toContain('The package `a` has no script `build`.');
  p.write({ 'b/package.json': '{"name": "a"}' });
  expect((await p.quake('list')).stderr).toContain('The packages in a and b are both named `a`.');
});
