import { expect, test } from 'vitest';
import { project } from '../rig/project.js';

const SCRIPT = `def-task good [] { sources []; produces [] } { }\ndef-task bad [] { exit 3 }`;

function preloading(code) {
  const p = project(SCRIPT, { 'preload.cjs': code });
  return p.withEnv({ NODE_OPTIONS: `--require ${p.path('preload.cjs')}` });
}

test('the command and the Action end without `process.exit`, which can deadlock', async () => {
  // Only a timer may call it, once the process has had nothing to do.
  const p = preloading(`
    const { exit } = process;
    process.exit = (code) => exit(new Error().stack.includes("listOnTimeout") ? code ?? process.exitCode : 99);`);
  const codes = [];
  for (const task of ['good', 'bad', 'unknown']) codes.push((await p.quake(task)).code);
  for (const tasks of ['good', 'bad']) codes.push((await p.action({ tasks })).code);
  expect(codes).toEqual([0, 1, 2, 0, 1]);
});

test('a handle that stays open does not keep the process alive', async () => {
  const run = await preloading('setInterval(() => {}, 1000)').quake('bad');
  expect([run.code, run.stderr]).toEqual([1, expect.stringContaining('Failed in')]);
});

test('a body that ends as a signal arrives is cancelled, and not saved', async () => {
  // Ctrl-C also reaches a lone task's program, which may pass before Node has called our handler.
  const p = preloading(`
    const { prototype } = require('node:net').Socket, { emit } = prototype;
    prototype.emit = function (name, data, ...rest) {
      if (name === 'data' && data.includes('"kind":"finished"')) process.kill(process.pid, 'SIGINT');
      return emit.call(this, name, data, ...rest);
    };`);
  const run = await p.build('good');
  expect([run.code, run.status]).toEqual([130, { good: 'cancelled' }]);
  expect((await p.write({ 'preload.cjs': '' }).build('good')).ran).toEqual(['good']);
});
