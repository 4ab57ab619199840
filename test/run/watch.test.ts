import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { CHAIN, CHAIN_SOURCES, COPY, isAlive } from '../rig/scripts.js';

/** Starts watching. `after` makes a change, and gives the run that follows. */
async function watching(p, ...args) {
  const run = p.startBuild('--watch', ...args);
  let seen = 0;
  const after = async (change) => {
    change();
    const isEnd = ({ event }, index) => index >= seen && event === 'run-finished';
    await run.until(() => run.events.some(isEnd));
    const events = run.events.slice(seen, (seen = run.events.findIndex(isEnd) + 1));
    const ran = events.filter(({ event }) => event === 'task-started').map(({ task }) => task);
    return { ran, verdict: events.at(-1).verdict };
  };
  return { run, after, first: await after(() => {}) };
}

/** As an editor saves, so that no half-written file is seen. */
function save(p, file, content) {
  p.write({ '.quake/saving': content });
  fs.renameSync(p.path('.quake/saving'), p.path(file));
}

test('only what a change affects runs again, and artifacts start no run', async () => {
  const p = project(`${CHAIN}def-task plain [] { sources note } { }`, CHAIN_SOURCES, { note: '' });
  const { run, after, first } = await watching(p, '-t', 'c', '-t', 'plain');
  expect(first.ran.toSorted()).toEqual(['a', 'b', 'c', 'plain']);
  expect((await after(() => save(p, 'b.in', 'new\n'))).ran).toEqual(['b', 'c']);
  expect((await after(() => save(p, 'note', 'new'))).ran).toEqual(['plain']);
  expect((await run.kill('SIGINT')).code).toBe(130);
  expect(run.all('run-started')).toHaveLength(3);
});

test('new files, new folders and deletions are seen', async () => {
  const p = project(COPY, { 'src/x': 'x' });
  const { after } = await watching(p, 'build');
  await after(() => p.write({ 'src/deep/er/y': '' }));
  await after(() => save(p, 'src/deep/er/y', 'changed'));
  expect(p.read('dist/deep/er/y')).toBe('changed');
  await after(() => p.remove('src/x'));
  expect(p.has('dist/x')).toBe(false);
});

test('a file that `glob` would now list is seen', async () => {
  const p = project(`def-task count [] { sources (glob src/**/*.c) } { }`, { 'src/a.c': '' });
  const { after } = await watching(p, 'count');
  expect((await after(() => p.write({ 'src/sub/b.c': '' }))).ran).toEqual(['count']);
});

test('the script, its modules and what it opens are reloaded, and a broken one is survived', async () => {
  const script = `use tools.nu\nlet name = open config.toml | get name\ndef-task say [] { $"(tools word) ($name)" | save -f said }`;
  const p = project(script, {
    'tools.nu': 'export def word [] { "hello" }',
    'config.toml': 'name = "one"',
  });
  const { after } = await watching(p, 'say');
  await after(() => save(p, 'config.toml', 'name = "two"'));
  expect(p.read('said')).toBe('hello two');
  expect((await after(() => save(p, 'tools.nu', 'export def word [] {'))).verdict).toBe('fault');
  await after(() => save(p, 'tools.nu', 'export def word [] { "bye" }'));
  expect(p.read('said')).toBe('bye two');
  expect((await after(() => save(p, 'build.quake', 'def-task'))).verdict).toBe('fault');
  expect((await after(() => save(p, 'build.quake', script.replace('said', 'told')))).verdict).toBe(
    'passed',
  );
  expect(p.read('told')).toBe('bye two');
});

test('a change that comes during a run is not lost', async () => {
  const p = project(`def-task slow [] { sources in } { cp in out; print copied; cat gate }`, {
    in: 'old',
  });
  const open = p.gate('gate');
  const run = await p.startBuild('--watch', 'slow').untilLog('slow', 'copied');
  save(p, 'in', 'new');
  await open();
  await run.untilLog('slow', 'copied\ncopied');
  expect(p.read('out')).toBe('new');
});

test('a service restarts when its own sources change, and otherwise keeps running', async () => {
  const p = project(
    `def-task --service --ready up server [] { sources api } { sh -c 'echo up $$; exec cat never' }
     def-task client [] { depends server; sources page } { }`,
    { api: '', page: '' },
  );
  p.gate('never');
  const { run, after } = await watching(p, 'client');
  const alive = () => run.log('server').match(/\d+/g).map(isAlive);
  expect([(await after(() => save(p, 'page', 'new'))).ran, alive()]).toEqual([['client'], [true]]);
  expect([(await after(() => save(p, 'api', 'new'))).ran, alive()]).toEqual([
    ['server', 'client'],
    [false, true],
  ]);
  await run.kill('SIGINT');
  expect(alive()).toEqual([false, false]);
});

test('a task that is not cached runs again when its artifacts have gone', async () => {
  const p = project(
    `def-task clean [] { sources in } { rm -f logo }
     def-task assets [] { produces logo } { touch logo }
     def-task --pure dev [] { depends clean; depends assets }`,
    { in: '' },
  );
  const { after } = await watching(p, 'dev');
  expect((await after(() => save(p, 'in', 'new'))).ran).toEqual(['clean', 'assets']);
});
