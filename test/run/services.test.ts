import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { isAlive } from '../rig/scripts.js';

const SERVER = `def-task --service --ready 'listening on \\d+' server [] {
  sh -c 'trap "echo goodbye; exit 1" TERM; echo starting; touch up; echo listening on $$; cat never & wait'
}\n`;

function withServer(script) {
  const p = project(SERVER + script);
  p.gate('never');
  return p;
}

const pidOf = (run) => /\d+/.exec(run.log('server'))[0];

test('dependants start once a service is ready, even with one job, and it stops when they are done', async () => {
  const run = await withServer('def-task client [] { depends server } { open up }').build(
    '-j1',
    'client',
  );
  expect([run.code, run.status]).toEqual([0, { client: 'succeeded', server: 'succeeded' }]);
  expect(run.log('server')).toContain('goodbye');
  expect(isAlive(pidOf(run))).toBe(false);
});

test.each([
  ['by itself', 'server'],
  ['as the last step of a pure task', 'dev'],
])('a service that is requested %s runs until interrupted', async (_, task) => {
  const p = withServer(
    'def-task setup [] { }\ndef-task --pure dev [] { depends setup; depends server }',
  );
  const run = await p.startBuild(task).untilLog('server', 'listening');
  expect(isAlive(pidOf(run))).toBe(true);
  expect((await run.kill('SIGINT')).code).toBe(130);
  expect([run.status.server, isAlive(pidOf(run))]).toEqual(['cancelled', false]);
});

test('a service that ends before it is ready blocks its dependants', async () => {
  const run = await project(`
    def-task --service --ready listening server [] { print sulking }
    def-task client [] { depends server } { }`).build('-k', 'client');
  expect(run.status).toEqual({ server: 'failed', client: 'blocked' });
  expect(run.errors).toMatchObject([
    {
      message: 'The service ended before it was ready.',
      help: 'No line of its output matched `listening`.',
    },
  ]);
});

test('a service that dies while it is needed fails the run', async () => {
  const p = project(`
    def-task --service --ready up server [] { print up; cat crash; exit 9 }
    def-task client [] { depends server } { sh -c 'echo > crash'; cat never }`);
  p.gate('crash');
  p.gate('never');
  const run = await p.build('client');
  expect([run.code, run.status]).toEqual([1, { server: 'failed', client: 'cancelled' }]);
});

test('--timeout is the time that a service has to get ready', async () => {
  const run = await project(
    `def-task --service --ready up --timeout 100ms server [] { sleep 1min }`,
  ).build('server');
  expect(run.reason.server).toBe('timed out after 100 ms');
});

test("a cached dependant reruns when the service's sources change", async () => {
  const p = project(
    `def-task --service server [] { sources api } { sleep 1min }
     def-task check [] { depends server; sources []; produces [] } { }`,
    { api: '1' },
  );
  await p.build('check');
  expect((await p.build('check')).status.check).toBe('up-to-date');
  expect((await p.write({ api: '2' }).build('check')).reason.check).toBe(
    'the dependency `server` changed',
  );
});

test('a lock that a service and its dependant share is a fault, not a hang', async () => {
  const run = await project(`
    def-task --service --lock port server [] { sleep 1min }
    def-task --lock port client [] { depends server } { }`).build('client');
  expect([run.code, run.errors[0].message]).toEqual([
    2,
    expect.stringContaining('could never start'),
  ]);
});

test('two services with one lock take turns', async () => {
  const run = await project(`
    def-task --service --lock port server [name] { sleep 1min }
    def-task client [name] { depends server $name } { }`).build(
    '-j2',
    '-t',
    'client a',
    '-t',
    'client b',
  );
  expect([run.code, run.ran.map((id) => id.split(' ')[0])]).toEqual([
    0,
    ['server', 'client', 'server', 'client'],
  ]);
});
