import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { isAlive } from '../rig/scripts.js';

const WAITS = {
  program: `^sh -c 'echo waiting; exec sleep 60'`,
  handler: `^sh -c 'trap "exit 0" INT TERM; echo waiting; while sleep 0.05; do :; done'; ^touch went-on`,
  pipeline: `^sh -c 'echo waiting >&2; exec sleep 60' | lines | length`,
  sleep: `print waiting; sleep 1min`,
  loop: `print waiting; loop { }`,
};
const NAMES = Object.keys(WAITS);
const CLEANING = NAMES.map(
  (name, index) => `def-task ${name} [] { sources []; produces [] } {
    try { ${WAITS[name]} } ${index % 2 ? 'catch { touch went-on } ' : ''}finally {
      try { ^false }; sleep 1ms; ^touch down-${name}
    }
    touch went-on
  }\n`,
).join('');

test.each(['an interrupt', "a sibling's failure"])('`finally` runs after %s', async (cause) => {
  const p = project(`${CLEANING}def-task broken [] { cat gate; exit 1 }`);
  const fail = p.gate('gate');
  const run = p.startBuild('-j9', ...[...NAMES, 'broken'].flatMap((name) => ['-t', name]));
  for (const name of NAMES) await run.untilLog(name, 'waiting');
  await (cause === 'an interrupt' ? run.kill('SIGINT') : fail().then(() => run.ended));
  expect(NAMES.map((name) => [run.status[name], p.has(`down-${name}`)])).toEqual(
    NAMES.map(() => ['cancelled', true]),
  );
  expect([p.has('went-on'), p.has('.quake/entries-1')]).toEqual([false, false]);
});

test('`finally` runs its programs after a timeout, an `exit`, and when a service is done with', async () => {
  const p = project(`
    def-task --timeout 300ms slow [] { try { ^sleep 60 } finally { ^touch a } }
    def-task leaves [] { try { exit 0 } finally { ^touch b } }
    def-task --service --ready up db [] { try { ^sh -c 'echo up; exec cat' } finally { ^touch c } }
    def-task user [] { depends db } { }`);
  const run = await p.build('-k', '-t', 'slow', '-t', 'leaves', '-t', 'user');
  expect(run.status).toEqual({
    slow: 'failed',
    leaves: 'succeeded',
    db: 'succeeded',
    user: 'succeeded',
  });
  expect(['a', 'b', 'c'].filter((file) => !p.has(file))).toEqual([]);
});

test('an interrupt is one SIGINT, and a trap that takes longer than a timeout allows may finish', async () => {
  const p = project(`def-task t [] { sh slow.sh }`, {
    'slow.sh': `trap 'echo INT; sleep 3.3; echo done; exit 1' INT; trap 'echo TERM' TERM
      sleep 60 & echo "waiting $!"; wait`,
  });
  const run = await (await p.startBuild('t').untilLog('t', 'waiting')).kill('SIGINT');
  const [, pid] = /^waiting (\d+)\nINT\ndone\n$/.exec(run.log('t')) ?? [];
  // What a script starts with `&` ignores SIGINT.
  expect([run.code, pid && isAlive(pid)], run.log('t')).toEqual([130, false]);
});

test("a runner's second signal kills what ignores the first", async () => {
  const p = project(
    `def-task t [] { sh -c 'trap "echo deaf" INT TERM; echo $$; while :; do sleep 1; done' }`,
  );
  const run = await p.startBuild('t').untilLog('t', '\n');
  run.child.kill('SIGINT');
  await (await run.untilLog('t', 'deaf')).kill('SIGTERM');
  expect([run.code, isAlive(parseInt(run.log('t')))]).toEqual([130, false]);
});
