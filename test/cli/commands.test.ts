import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { OPTIONS } from '../../src/cli/options.js';
import { project } from '../rig/project.js';
import { repository } from '../rig/tools.js';

const SCRIPT = `print loading

# Builds a package.
# A second line.
def-task build [
  package: string = core # what to build
  --release (-r) # optimise
] { sources in.txt; produces $"($package).out" } { cp in.txt $"($package).out"; 'built' }
def-task --pure all -c --lock db [] { depends build; depends show x }
def-task show [...words, --force] { [$words $force] | to nuon }
def-task fail [] { print -e why; exit 3 }
`;
const sample = () => project(SCRIPT, { 'in.txt': 'in' });

test('list gives names, signatures and descriptions, and nothing else on stdout', async () => {
  const p = sample();
  expect((await p.quake('list')).stdout.split('\n')).toEqual([
    'build [package: string = core, --release (-r)]  Builds a package.',
    'all',
    'show [...words, --force]',
    'fail',
    '',
  ]);
  expect((await p.quake('list', '--json')).stdout).toBe('["build","all","show","fail"]\n');
  expect(p.has('.quake')).toBe(false);
});

test('inspect gives the tasks and the graph of the calls as JSON', async () => {
  const p = sample();
  const { tasks, ...rest } = JSON.parse((await p.quake('inspect', 'all')).stdout);
  expect(tasks.slice(0, 2)).toMatchObject([
    {
      name: 'build',
      description: 'Builds a package.\nA second line.',
      parameters: [{ name: 'package', kind: 'optional', default: 'core' }, { short: 'r' }],
      file: 'build.quake',
      line: 5,
    },
    { name: 'all', pure: true, concurrent: true, lock: 'db' },
  ]);
  expect(rest).toMatchObject({
    root: p.root,
    requested: ['all'],
    calls: [
      { id: 'build', sources: ['in.txt'], produces: ['core.out'], cacheable: true },
      { id: 'show x', task: 'show', sources: null, cacheable: false },
      { id: 'all', dependencies: ['build', 'show x'] },
    ],
  });
});

test('--dry-run says what would run and why and runs nothing, and --force runs it anyway', async () => {
  const p = sample();
  const before = p.tree();
  expect((await p.quake('--dry-run')).stdout).toMatch(/^would run +build +no earlier result\n/);
  expect(p.tree()).toEqual(before);
  await p.quake('build');
  expect((await p.quake('--dry-run', 'build')).stdout).toMatch(/^up-to-date +build/);
  expect((await p.build('--force', 'build')).ran).toEqual(['build']);
  p.write({ 'in.txt': 'new' });
  expect((await p.quake('--dry-run', 'build')).stdout).toContain('in.txt changed');
});

test('--dry-run alone finds a fault in a declaration', async () => {
  const run = await project('def-task a [] { depends nope } { }').quake('--dry-run');
  expect([run.code, run.stderr]).toEqual([2, expect.stringContaining('There is no task `nope`.')]);
});

test('--graph prints Mermaid, and --trace writes a timeline', async () => {
  const p = sample();
  expect((await p.quake('--graph', 'all')).stdout).toMatch(/^flowchart[^]*show x[^]*-->/);
  await p.quake('--trace', 'traces/run.json', 'build');
  expect(JSON.parse(p.read('traces/run.json')).traceEvents.at(-1)).toMatchObject({ name: 'build' });
});

test('--quiet shows nothing of a pass, and the log of a failure', async () => {
  const p = sample();
  expect((await p.quake('--quiet', 'all')).output).toBe('');
  const failed = await p.quake('--quiet', 'fail');
  expect([failed.code, failed.output]).toEqual([1, expect.stringContaining('why')]);
});

test('the project is found from --project or from a folder inside it', async () => {
  const p = project({ 'app/build.quake': `def-task a [] { pwd }`, 'app/src/x': '' });
  expect((await p.build('--project', 'app/src', 'a')).log('a')).toBe(`${p.path('app')}\n`);
  expect((await p.build('a')).errors[0].message).toMatch(/^There is no build\.quake in /);
});

test("the words after a task's name are its own, and `--` ends flags", async () => {
  const p = sample();
  const logOf = async (...args) => {
    const run = await p.build(...args);
    return run.log(run.ran[0]).trim();
  };
  expect(await logOf('show', 'list', '--force', 'a b')).toBe('[[list, "a b"], true]');
  expect(await logOf('show', '--', '--force')).toBe('[[], true]');
  expect(await logOf('show', '--', '--', '--help')).toBe('[[--help], false]');
  expect((await p.build('-t', 'build -r', '--task=show "a, b"', 'build', 'x')).ran.sort()).toEqual([
    'build --release',
    'build x',
    'show "a, b"',
  ]);
});

test('tasks named list and inspect run with -t', async () => {
  const p = project('def-task list [] { }; def-task inspect [] { }');
  expect((await p.build('-t', 'list', '-t', 'inspect')).ran.sort()).toEqual(['inspect', 'list']);
});

test("a task's --help describes it, and runs nothing", async () => {
  const p = project(SCRIPT.replace('print loading', ''));
  const run = await p.quake('build', '--help');
  expect([run.code, run.stderr, run.stdout]).toEqual([
    0,
    '',
    `Builds a package.
A second line.

Usage: quake build [package] [--release]

Arguments:
  package: string = core  what to build

Flags:
  --release (-r)  optimise
`,
  ]);
});

test.each([
  ['biuld', 'Did you mean `build`?'],
  ['--forse build', 'Did you mean `--force`?'],
  ['build --relase', 'Did you mean `--release`?'],
  ['build --quiet', "quake's own options go before the task's name"],
  ['', 'No task was given.'],
  ['-j 0 build', '--jobs must be a whole number'],
  ['--cache maybe build', '--cache must be one of'],
  ['--project', '--project needs a value'],
  ['--project nowhere build', 'There is no folder'],
  ['--force=yes build', '--force takes no value.'],
  ['--graph --watch build', 'do not go together'],
  ['--shards 2 build', '--shards needs --matrix.'],
  ['--trace . build', 'Cannot write the trace'],
  ['list build', 'Unexpected `build`.'],
])('`quake %s` is a fault in the usage, and changes nothing', async (typed, message) => {
  const p = sample();
  const before = p.tree();
  const run = await p.quake(...typed.split(' ').filter(Boolean));
  expect([run.code, run.stderr, p.tree()]).toEqual([2, expect.stringContaining(message), before]);
});

test('with --json, stderr holds events alone and stdout nothing, whatever goes wrong', async () => {
  const p = sample();
  for (const [args, code] of [
    [['all'], 0],
    [['fail'], 1],
    [['--nope'], 2],
  ]) {
    const run = await p.build(...args);
    expect([run.code, run.stdout, run.events.at(-1).event]).toEqual([code, '', 'run-finished']);
  }
});

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
])('%s during the top level ends quake with %i', async (signal, code) => {
  const run = project('print waiting; ^sleep 60').startBuild('a');
  await run.untilLog(null, 'waiting');
  expect((await run.kill(signal)).code).toBe(code);
});

test('--version and --help need no project, and the manual has every option and variable', async () => {
  const read = (file) => fs.readFileSync(path.join(repository, file), 'utf8');
  const { version } = JSON.parse(read('package.json'));
  expect((await project().quake('--version')).stdout).toBe(`quake ${version}\n`);

  const manual = read('docs/cli.md');
  const inHelp = (await project().quake('--help')).stdout.matchAll(
    /^ +(-\w, )?(--[\w-]+( [A-Z]+)?)/gm,
  );
  const rows = [...manual.matchAll(/^\| `(-.*?)` +\|/gm)].map(([, option]) => option);
  expect(rows).toEqual([...inHelp].map(([option]) => option.trim()));
  expect(rows).toHaveLength(Object.keys(OPTIONS).length);

  const code = fs.readdirSync(path.join(repository, 'src'), { recursive: true });
  const variables = code
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => read(`src/${file}`).match(/\bQUAKE_[A-Z_]*[A-Z]\b/g) ?? []);
  expect(variables.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
