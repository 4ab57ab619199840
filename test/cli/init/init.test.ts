import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { workflowFaults } from '../../examples/workflow-faults.js';
import { project } from '../../rig/project.js';

/** A project after `--init`, whose workflow must be valid. */
async function initialised(files) {
  const asText = ([file, content]) => [
    file,
    typeof content === 'string' ? content : JSON.stringify(content),
  ];
  const p = project(Object.fromEntries(Object.entries(files).map(asText)));
  const { code, output } = await p.quake('--init');
  expect(code, output).toBe(0);
  const workflow = p.read('.github/workflows/quake.yml');
  expect(await workflowFaults(workflow)).toEqual([]);
  const { steps } = parse(workflow).jobs.quake;
  const inspect = async (...calls) => {
    const run = await p.quake('inspect', ...calls);
    expect(run.code, run.output).toBe(0);
    const { calls: all } = JSON.parse(run.stdout);
    return Object.fromEntries(all.map((call) => [call.id, call]));
  };
  return { p, said: output, steps, inspect, script: p.read('build.quake') };
}

const has = (program) => spawnSync('which', [program]).status === 0;

test('--init writes a script that passes and a workflow, and overwrites nothing', async () => {
  const p = project({ 'app/x': '' }).commit();
  await p.quake('--init', '--project', 'app');
  expect(p.read('.github/workflows/quake.yml')).toContain('working-directory: app');
  expect((await p.build('--project', 'app', 'test')).log('test')).toBe('Hello from quake\n');

  const used = project({ 'build.quake.nu': '# mine', '.github/workflows/quake.yml': '# mine' });
  const before = used.tree();
  expect([(await used.quake('--init')).code, used.tree()]).toEqual([0, before]);
});

test('the starter’s build runs again when its body changes, and not when another task does', async () => {
  const p = project();
  await p.quake('--init');
  expect((await p.build('test')).ran).toEqual(['build', 'test']);
  p.edit('build.quake', 'str trim', 'str length');
  expect((await p.build('test')).ran).toEqual(['test']);
  p.edit('build.quake', 'Hello', 'Goodbye');
  expect((await p.build('test')).ran).toEqual(['build', 'test']);
});

test('turbo.json gives order, outputs and variables, and the rest is listed', async () => {
  const scripts = { build: 'x', test: 'x', 'db:gen': 'x', deploy: 'x' };
  const { said, steps, inspect, script } = await initialised({
    'package.json': { scripts: { build: 'turbo run build', lint: 'eslint .' } },
    'pnpm-workspace.yaml': 'packages: [apps/*, libs/*]',
    'pnpm-lock.yaml': "lockfileVersion: '6.0'",
    '.nvmrc': '22',
    'turbo.json': `{ // A comment, and "https://turbo.build" in it
      "globalEnv": ["REGION"],
      "tasks": {
        "build": {"dependsOn": ["prepared"], "outputs": ["dist/**", "!dist/cache/**"], "env": ["API", "APP_*"]},
        "prepared": {"dependsOn": ["db:gen"]},
        "web#build": {"outputs": [".next/**"]},
        "db:gen": {"interactive": true},
        "deploy": {"dependsOn": ["test", "//#lint"], "cache": false},
      },
    }`,
    'apps/web/package.json': { name: 'web', scripts, dependencies: { '@x/ui': 'workspace:*' } },
    'libs/ui/package.json': { name: '@x/ui', scripts: { build: 'x' } },
  });
  const calls = await inspect('deploy web');
  expect(calls['deploy web']).toMatchObject({
    dependencies: ['install', 'test web', 'lint .'],
    cacheable: false,
  });
  expect(calls['test web'].dependencies).toEqual(['install', 'build web']);
  expect(calls['build web']).toMatchObject({
    dependencies: ['install', 'db:gen web', 'build @x/ui'],
    produces: ['apps/web/dist/**', '!apps/web/dist/cache/**', 'apps/web/.next/**'],
  });
  expect(script).toContain('fingerprint {API: $env.API?, REGION: $env.REGION?}');
  expect(said).toContain('Found a pnpm workspace of 2 packages, with turbo.json');
  expect(said.match(/Not carried over: .*?(APP_\*|"interactive")/g)).toHaveLength(2);
  expect(steps.slice(1).map((step) => step.with)).toMatchObject([
    { version: '8' },
    { 'node-version-file': '.nvmrc' },
    { tasks: 'build, lint, test' },
  ]);
});

test('Wireit’s commands run in its order, with its variables, and without Wireit', async () => {
  const { p } = await initialised({
    'package.json': {
      name: 'app',
      scripts: { test: 'wireit' },
      wireit: {
        make: {
          command: 'echo $FIXED $GIVEN $UNSET > made.txt',
          files: [],
          output: ['made.txt'],
          env: {
            FIXED: 'a',
            GIVEN: { external: true, default: 'no' },
            UNSET: { external: true, default: 'c' },
          },
        },
        test: { command: 'cat made.txt', dependencies: ['make'] },
      },
    },
  });
  const build = await p.withEnv({ GIVEN: 'b', npm_config_offline: 'true' }).build('test');
  expect(build.log('test'), build.output).toBe('a b c\n');
});

test.for([
  ['npm ci', { 'package-lock.json': '{}' }],
  ['npm install --no-package-lock', {}],
  ['pnpm install --frozen-lockfile', { 'pnpm-lock.yaml': '' }],
  ['yarn install --frozen-lockfile', { 'yarn.lock': '' }],
  ['yarn install --immutable', { 'yarn.lock': '__metadata:\n' }],
])('a package is installed with `%s`', async ([command, files]) => {
  const scripts = { build: 'tsc', test: 'echo "Error: no test specified" && exit 1' };
  const { script, inspect } = await initialised({ 'package.json': { scripts }, ...files });
  expect(script).toContain(command);
  expect(Object.keys(await inspect())).toEqual(['install', 'build']);
});

test('an install whose hook may write anywhere is not cached', async () => {
  const withHook = async (postinstall) => {
    const { inspect } = await initialised({ 'package.json': { scripts: { postinstall } } });
    return (await inspect()).install.cacheable;
  };
  expect([await withHook('nuxt prepare'), await withHook('husky install')]).toEqual([false, true]);
});

test('a Makefile’s phony targets become tasks, and reading it runs nothing', async () => {
  const { p, inspect, script } = await initialised({
    Makefile: [
      'NOW := $(shell touch ran)',
      'MODE ?= plain',
      "EXTRA = docs/site \\\n  it's",
      'include more.mk',
      '.PHONY: all check $(EXTRA) unknown',
      'all: out ## Makes it all',
      'out: in\n\techo $(MODE) > out',
      'out: MORE = 1',
      'check: all\n\tcat out',
      'docs/site it\'s:\n\techo "$@"',
    ].join('\n'),
    'more.mk': '.PHONY: deploy\ndeploy:\n\ttrue\n',
    in: '',
  });
  expect(p.has('ran')).toBe(false);
  const calls = await inspect();
  expect(JSON.parse((await p.quake('--json', 'list')).stdout).sort()).toEqual([
    'all',
    'build',
    'check',
    'deploy',
    'docs/site',
    "it's",
    'test',
  ]);
  expect([calls.check.dependencies, calls.deploy.cacheable]).toEqual([['all'], false]);
  expect(script).toContain('# Makes it all\n');
  expect((await p.withEnv({ MODE: 'fancy' }).build('test')).log('check')).toContain('fancy');
  expect((await p.quake("it's")).stdout).toContain("it's\n");
});

test('several toolchains share `test`, unless a Makefile has it', async () => {
  const files = { 'go.mod': 'module a', 'Cargo.toml': '[package]' };
  const both = await initialised(files);
  expect((await both.inspect('test')).test.dependencies).toEqual(['cargo:test', 'go:test']);
  const driven = await initialised({ ...files, Makefile: 'test:\n\ttrue\n' });
  expect((await driven.inspect('test')).test.dependencies).toEqual([]);
  expect((await driven.inspect('go:test'))['go:test'].dependencies).toEqual(['go:build']);
});

test('a broken manifest is named, and nothing is written', async () => {
  const p = project({ 'package.json': '{"workspaces": ["a"]}', 'a/package.json': '{' });
  const { code, stderr } = await p.quake('--init');
  expect([code, p.has('build.quake')]).toEqual([2, false]);
  expect(stderr).toContain('a/package.json is not valid JSON');
});

const npmWorkspace = {
  'package.json': { workspaces: ['packages/*'] },
  'packages/lib/package.json': {
    name: 'lib',
    version: '1.0.0',
    main: 'dist/index.js',
    scripts: { build: 'mkdir -p dist && cp answer.js dist/index.js' },
  },
  'packages/lib/answer.js': 'module.exports = 42;',
  'packages/app/package.json': {
    name: 'app',
    dependencies: { lib: '*' },
    scripts: { test: 'node test.js' },
  },
  'packages/app/test.js': 'require("assert").equal(require("lib"), 6 * 7);',
};

/** Each has a program that it needs, a file with the answer in it, and its files. */
const PROJECTS = {
  'an npm workspace': ['npm', 'packages/lib/answer.js', npmWorkspace],
  'a Makefile': [
    'make',
    'answer.h',
    {
      Makefile: 'app: main.c\n\t$(CC) main.c -o app\ntest: app\n\t./app\n',
      'main.c': '#include "answer.h"\nint main(void) { return ANSWER != 6 * 7; }\n',
      'answer.h': '#define ANSWER 42\n',
    },
  ],
  'a CMake project': [
    'cmake',
    'main.c',
    {
      'CMakeLists.txt':
        'cmake_minimum_required(VERSION 3.20)\nproject(a C)\nenable_testing()\nadd_executable(a main.c)\nadd_test(NAME a COMMAND a)\n',
      'main.c': 'int main(void) { return 42 != 6 * 7; }\n',
    },
  ],
  'a Cargo package': [
    'cargo',
    'src/main.rs',
    {
      'Cargo.toml': '[package]\nname = "a"\nversion = "1.0.0"\nedition = "2021"\n',
      'src/main.rs': 'fn main() {}\n#[test]\nfn answer() { assert_eq!(42, 6 * 7); }\n',
    },
  ],
  'a Go module': [
    'go',
    'a.go',
    {
      'go.mod': 'module a\n\ngo 1.18\n',
      'a.go': 'package a\n\nvar Answer = 42\n',
      'a_test.go':
        'package a\n\nimport "testing"\n\nfunc TestA(t *testing.T) {\n\tif Answer != 6*7 {\n\t\tt.Fail()\n\t}\n}\n',
    },
  ],
  'a Python project': [
    'pytest',
    'a.py',
    {
      'a.py': 'ANSWER = 42\n',
      'test_a.py': 'import a\n\ndef test_a():\n    assert a.ANSWER == 6 * 7\n',
    },
  ],
};

test.for(Object.keys(PROJECTS))(
  'in %s, `test` passes, is then cached, and catches an edit',
  async (kind, { skip }) => {
    const [program, answer, files] = PROJECTS[kind];
    skip(!has(program), `${program} is not installed`);
    const { p, said } = await initialised(files);
    expect(said).toContain(`Found ${kind}`);
    const { CARGO_HOME, RUSTUP_HOME } = process.env;
    p.withEnv({ CARGO_HOME, RUSTUP_HOME, npm_config_offline: 'true' }).commit();
    const cold = await p.build('test');
    expect([cold.code, cold.warnings], cold.output).toEqual([0, []]);
    expect((await p.build('test')).ran).toEqual([]);
    expect((await p.edit(answer, '42', '420').build('test')).code).toBe(1);
  },
);
