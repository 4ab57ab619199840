import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { cacheService } from '../rig/servers.js';

const NAMES = ['a', 'b', 'c', 'd'];
const SCRIPT = `
def-task core [] { sources core.in; produces core.out } { sh -c 'seq 500000 | cat - core.in > core.out' }
def-task -c part [name: string] { depends core; sources $"($name).in"; produces $"out/($name)" } {
  mkdir out
  (open $"($name).in") + (open core.out | hash md5) | save -f $"out/($name)"
}
def-task --pure parts [] { for name in [${NAMES.join(' ')}] { depends part $name } }
def-task bundle [] { depends parts; sources []; produces bundle } { sh -c 'cat out/* > bundle' }`;

/** Plays one job of a workflow, on a fresh runner. */
async function job(p, name, inputs) {
  const runner = p.checkout();
  const run = await runner.action(inputs, {
    GITHUB_JOB: name,
    GITHUB_SHA: p.git('rev-parse', 'HEAD'),
  });
  expect([run.code, run.annotations('warning')], run.output).toEqual([0, []]);
  const ran = run.results.filter(({ status, task }) => status === 'succeeded' && task !== 'parts');
  return { run, runner, ran: ran.map(({ task }) => task) };
}

async function workflow(p) {
  const plan = await job(p, 'plan', { mode: 'plan', tasks: 'parts', shards: '2' });
  expect(plan.runner.git('status', '--porcelain')).toBe('');
  const { outputs } = plan.run;
  const shared = outputs['shared-tasks']
    ? (await job(p, 'shared', { tasks: outputs['shared-tasks'] })).ran
    : [];
  const { include } = JSON.parse(outputs.matrix);
  expect(outputs['has-tasks']).toBe(String(include.length > 0));
  const shards = await Promise.all(include.map(({ tasks }) => job(p, 'shard', { tasks })));
  const gather = await job(p, 'gather', { tasks: 'bundle' });
  return {
    ran: { shared, shards: shards.map(({ ran }) => ran), gather: gather.ran },
    bundle: gather.runner.read('bundle'),
  };
}

test(
  'plan, shards and gather do each piece of work once, and only what changed',
  { timeout: 180_000 },
  async () => {
    const service = await cacheService();
    const sources = Object.fromEntries([...NAMES, 'core'].map((name) => [`${name}.in`, name]));
    const p = project(SCRIPT, sources).withEnv(service.env).commit();
    expect((await workflow(p)).ran).toEqual({
      shared: ['core'],
      shards: [
        ['part a', 'part c'],
        ['part b', 'part d'],
      ],
      gather: ['bundle'],
    });
    expect((await workflow(p.commit())).ran).toEqual({ shared: [], shards: [], gather: [] });

    const edited = await workflow(p.write({ 'c.in': 'new' }).commit());
    expect(edited.ran).toEqual({ shared: [], shards: [['part c']], gather: ['bundle'] });
    await p.build('--cache', 'off', 'bundle');
    expect(edited.bundle).toBe(p.read('bundle'));

    service.resetCounts();
    await job(p, 'plan', { mode: 'plan', tasks: 'parts', shards: '2' });
    expect(service.counts.downloadedBytes).toBeLessThan(100_000);
  },
);

test('a plan balances by what the matrix jobs measured', async () => {
  const p = project(`
    def-task -c work [n: int] { if $n == 3 { sleep 500ms } }
    def-task --pure parts [] { for n in 1..5 { depends work $n } }`).withEnv(
    (await cacheService()).env,
  );
  const plan = async () => {
    const { run } = await job(p.commit(), 'plan', { mode: 'plan', tasks: 'parts', shards: '2' });
    return JSON.parse(run.outputs.matrix).include.map(({ tasks }) => tasks);
  };
  const guessed = await plan();
  expect(guessed).toEqual(['work 1\nwork 3\nwork 5', 'work 2\nwork 4']);
  for (const tasks of guessed) await job(p, 'shard', { tasks });
  expect(await plan()).toEqual(['work 3', 'work 1\nwork 2\nwork 4\nwork 5']);
});

test('calls with any arguments, and subtasks, survive the trip into `tasks`', async () => {
  const p = project(String.raw`
    def-task -c "say it" [value, --wait: duration] { $"($value | to nuon) ($wait)" }
    def-task --pure -c each-of [group: string] { [x "y z"] | each {|name| $name | subtask -c $name {|name| $"($group) ($name)" } } }
    def-task -c "[odd]" [] { }
    def-task --pure all [] {
      depends "[odd]"
      for value in ["a b" 'it"s' "it's, really" "two\nlines" "" "1" 1 "--flag" "(rm x)" 'C:\dir' [1 "2"] {a: 1kb}] { depends "say it" $value --wait 2sec }
      depends each-of "the group"
    }`).commit();
  const direct = await p.build('all');
  const { include } = JSON.parse((await p.quake('--matrix', 'all')).stdout);
  expect(include).toHaveLength(15);
  const [single] = JSON.parse((await p.quake('--matrix', '--shards', '1', 'all')).stdout).include;
  const { run, ran } = await job(p, 'shard', { tasks: single.tasks });
  expect(ran.toSorted()).toEqual(direct.ran.toSorted());
  for (const id of direct.ran) expect(run.stdout).toContain(direct.log(id));
});

test("a plan's log and summary tell of the plan alone, and force leaves nothing out", async () => {
  const p = project('def-task check [] { sources []; produces [] } { }');
  await p.build('check');
  const held = await p.action({ mode: 'plan', tasks: 'check' });
  expect(held.outputs).toMatchObject({
    matrix: '{"include":[]}',
    'has-tasks': 'false',
    'shared-tasks': '',
  });
  expect([held.stdout, held.summary.match(/^## .*/gm)]).toEqual([
    'Nothing is left to run.\n',
    ['## ✅ Nothing needs to run'],
  ]);
  const forced = await p.action({ mode: 'plan', tasks: 'check', force: 'true' });
  expect(JSON.parse(forced.outputs.matrix)).toEqual({
    include: [{ name: 'check', tasks: 'check' }],
  });
});
