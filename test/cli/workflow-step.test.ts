/** `run: quake …` after `mode: setup`. */

import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { RunningStep } from '../rig/action.js';
import { project } from '../rig/project.js';
import { CHAIN, CHAIN_SOURCES } from '../rig/scripts.js';
import { cacheService } from '../rig/servers.js';
import { scratchFolder } from '../rig/tools.js';

/** Sets a job up, and gives the way to run its later steps. */
async function job(p, env = {}, inputs = {}) {
  const RUNNER_TEMP = path.join(scratchFolder(), 'a b');
  fs.mkdirSync(RUNNER_TEMP);
  const setup = await p.action({ mode: 'setup', ...inputs }, { RUNNER_TEMP, ...env });
  expect([setup.code, setup.annotations('warning')]).toEqual([0, []]);
  const later = { ...setup.exported, RUNNER_TEMP };
  const run = (line) => new RunningStep(p.root, ['sh', '-c', line], later).ended;
  return Object.assign(run, { setup, RUNNER_TEMP });
}

const FAILING = `
  def-task fine [] { print "all is well" }
  def-task check [] { depends fine } { print "::error file=build.quake,line=2::bad" "last words"; exit 1 }`;

test('the command writes groups, annotations and the summary, unless it is to write JSON', async () => {
  const run = await job(project(FAILING));
  const step = await run('quake check');
  expect([step.code, step.annotations('error')]).toMatchObject([
    1,
    [{ file: 'build.quake', line: '2', message: 'bad' }],
  ]);
  expect(step.stdout).toMatch(/^::group::.*fine.*\nall is well\n::endgroup::$/m);
  expect(step.summary).toMatch(/^## ❌ 1 of 2 tasks failed/);

  const json = await run('quake --json check');
  expect([json.commands, json.summary]).toEqual([[], '']);

  const quiet = await run('quake --quiet check');
  expect([quiet.annotations('error').length, quiet.summary === '']).toEqual([1, false]);
  expect([quiet.output.includes('all is well'), quiet.output.includes('last words')]).toEqual([
    false,
    true,
  ]);
});

test("inside another quake the command leaves the step's reports alone", async () => {
  const p = project('^quake --project inner c\ndef-task outer [] { ^quake --project inner c }', {
    'inner/build.quake': 'def-task b [] { print one }\ndef-task c [] { depends b } { print two }',
  });
  const step = await (await job(p))('quake outer');
  expect([step.code, step.output.includes('::group'), step.summary.match(/^## /gm)]).toEqual([
    0,
    false,
    ['## '],
  ]);
});

test("a lone task's output and a command's answer can be captured", async () => {
  const p = project('def-task version [] { sources []; produces [] } { "1.2.3" }');
  const run = await job(p, (await cacheService()).env);
  const step = await run('echo "$(quake --matrix version) $(quake version) $(quake version)"');
  expect(step.stdout).toBe('{"include":[{"name":"version","tasks":"version"}]} 1.2.3 1.2.3\n');
});

test('output that goes to a file stays as it is, and the step still gets its reports', async () => {
  const p = project(`
    def-task first [] { print -e "::warning::careful" }
    def-task data [] { depends first } { sh -c 'printf "::a\\n\\377"; echo aside >&2' }`);
  const step = await (await job(p))('quake data > out');
  expect(fs.readFileSync(p.path('out'), 'latin1')).toBe('::a\n\xff');
  expect(step.annotations('warning').at(-1)).toMatchObject({ title: 'first', message: 'careful' });
  expect([step.stderr.includes('aside'), step.summary]).toEqual([
    true,
    expect.stringContaining('passed'),
  ]);
});

test.each([2, 1])(
  'the command and the Action share the GitHub cache (service %i)',
  async (version) => {
    const service = await cacheService({ version });
    const p = project(CHAIN, CHAIN_SOURCES).commit();
    expect((await (await job(p, service.env))('quake c')).annotations('warning')).toEqual([]);
    service.resetCounts();
    const runner = p.checkout();
    const step = await (await job(runner, service.env))('quake c');
    expect([step.output.match(/from the GitHub cache/g).length, runner.read('c.out')]).toEqual([
      3,
      p.read('c.out'),
    ]);
    expect(service.counts).toMatchObject({ lookups: 1, uploads: 0 });
    const action = await p.checkout().action({ tasks: 'c' }, { ...service.env, GITHUB_SHA: 'b' });
    expect(action.outputs['cache-hit']).toBe('true');
  },
);

test('the runtime token is in no file and no environment, and a task has no ticket', async () => {
  const { env } = await cacheService();
  const run = await job(project('def-task show [] { ^env }'), {
    ...env,
    RUNNER_TRACKING_ID: `job-${process.pid}`,
  });
  const step = await run('env; echo; quake show');
  const read = (file) => (fs.statSync(file).isFile() ? fs.readFileSync(file, 'latin1') : '');
  const files = fs.readdirSync(run.RUNNER_TEMP, { recursive: true });
  const relays = fs.readdirSync('/proc').flatMap((pid) => {
    try {
      const text = ['cmdline', 'environ'].map((name) => read(`/proc/${pid}/${name}`)).join();
      return text.includes(`RUNNER_TEMP=${run.RUNNER_TEMP}`) ? text : [];
    } catch {
      return [];
    }
  });
  expect(relays).toEqual([expect.stringContaining(`RUNNER_TRACKING_ID=job-${process.pid}`)]);
  const seen = [
    step.output,
    run.setup.output,
    ...relays,
    ...files.map((file) => read(path.join(run.RUNNER_TEMP, file))),
  ];
  expect(seen.join()).not.toContain(env.ACTIONS_RUNTIME_TOKEN);
  expect(step.stdout.match(/^QUAKE_CACHE_RELAY=/gm)).toHaveLength(1);
});

test('the relay passes on only what the job may ask of the cache, and ends with the job', async () => {
  const service = await cacheService();
  const run = await job(project(CHAIN, CHAIN_SOURCES), service.env, { cache: 'read-only' });
  const ticket = run.setup.exported.QUAKE_CACHE_RELAY;
  const { access } = JSON.parse(fs.readFileSync(ticket, 'utf8'));
  const ask = async (method, password = access.ACTIONS_RUNTIME_TOKEN) => {
    const url = `${access.ACTIONS_RESULTS_URL}twirp/github.actions.results.api.v1.${method}`;
    const headers = { authorization: `Bearer ${password}` };
    return (await fetch(url, { method: 'POST', headers, body: '{"key":"k"}' })).status;
  };
  const lookUp = 'CacheService/GetCacheEntryDownloadURL';
  const answers = [
    ask(lookUp),
    ask(lookUp, 'wrong'),
    ask('CacheService/CreateCacheEntry'),
    ask('ArtifactService/CreateArtifact'),
  ];
  expect(await Promise.all(answers)).toEqual([200, 401, 403, 403]);
  const step = await run('quake c');
  expect([step.code, step.annotations('warning'), service.counts.uploads]).toEqual([0, [], 0]);

  fs.rmSync(ticket);
  await vi.waitFor(() => expect(ask(lookUp)).rejects.toThrow(), { timeout: 20_000 });
});

test('with `cache: off` the setup leaves no relay', async () => {
  const run = await job(project(), (await cacheService()).env, { cache: 'off' });
  expect(run.setup.exported.QUAKE_CACHE_RELAY).toBeUndefined();
});
