/**
 * The bundled Action from end to end, on any system. It needs Node alone, and no `npm ci`:
 *
 *     QUAKE_NU_MIRROR=<where to download Nushell> node --test test/smoke/smoke.js
 */

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { startCacheService } from '../rig/cache-service.js';

const mirror = process.env.QUAKE_NU_MIRROR;
assert.ok(mirror, 'Set QUAKE_NU_MIRROR to the base URL of the releases of Nushell.');
const dist = path.resolve(
  process.env.QUAKE_TEST_DIST ?? path.join(import.meta.dirname, '../../dist'),
);
const top = fs.mkdtempSync(path.join(fs.realpathSync.native(os.tmpdir()), 'smoke test '));
const service = await startCacheService();
after(async () => {
  await service.close();
  fs.rmSync(top, { recursive: true, force: true, maxRetries: 10 });
});

const FILES = {
  'build.quake': `
    def-task -c small [] { sources src/in.txt; produces out/small.txt } {
      mkdir out; open --raw src/in.txt | str reverse | save -f out/small.txt
      "made=yes\\n" | save --append $env.GITHUB_OUTPUT
    }
    def-task -c large [] { sources src/large.cjs; produces out/large.bin } { mkdir out; ^$env.NODE_BINARY src/large.cjs }
    def-task --pure all [] { depends small; depends large }
    def-task broken [] { ^$env.NODE_BINARY src/broken.cjs }
    def-task endless [] { ^$env.NODE_BINARY src/parent.cjs }
    def-task --timeout 5sec overdue [] { ^$env.NODE_BINARY src/parent.cjs }`,
  'src/in.txt': 'grüße',
  'src/large.cjs': `require('fs').writeFileSync('out/large.bin', Buffer.alloc(3e6, 7));`,
  'src/broken.cjs': `\nthrow new Error('out of order');\n`,
  'src/parent.cjs': `require('child_process').fork(__dirname + '/child.cjs');`,
  'src/child.cjs': `require('net').connect(process.env.WITNESS_PORT, '127.0.0.1');`,
};

/** A job on a fresh runner, which has only the tool cache in common with the others. */
class Job {
  constructor() {
    const folder = fs.mkdtempSync(path.join(top, 'job '));
    [this.workspace, this.temporary] = ['work', 'temp'].map((name) => path.join(folder, name));
    fs.mkdirSync(path.join(this.workspace, 'src'), { recursive: true });
    fs.mkdirSync(this.temporary);
    for (const [file, text] of Object.entries(FILES))
      fs.writeFileSync(path.join(this.workspace, file), text);
    const isOfRealJob = (name) =>
      /^((GITHUB|ACTIONS|INPUT|QUAKE)_|RUNNER_(?!TRACKING)|PATH$)/i.test(name);
    this.env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOfRealJob(name))),
      PATH: process.env.PATH,
      NODE_BINARY: process.execPath,
      QUAKE_NU_MIRROR: mirror,
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: this.workspace,
      GITHUB_SHA: 'a'.repeat(40),
      GITHUB_JOB: 'smoke',
      RUNNER_TEMP: this.temporary,
      RUNNER_TOOL_CACHE: path.join(top, 'tool cache'),
    };
  }

  action(inputs, env = {}) {
    const given = Object.entries({ 'nu-mirror': mirror, ...inputs });
    const variables = Object.fromEntries(
      given.map(([name, text]) => [`INPUT_${name.toUpperCase()}`, text]),
    );
    return this.step(process.execPath, [path.join(dist, 'action.js')], {
      ...service.env,
      ...variables,
      ...env,
    });
  }

  /** Starts a program, or without arguments a shell's line. */
  step(command, args, env = {}) {
    const folder = fs.mkdtempSync(path.join(this.temporary, 'step'));
    const names = ['GITHUB_OUTPUT', 'GITHUB_ENV', 'GITHUB_PATH', 'GITHUB_STEP_SUMMARY'];
    const files = Object.fromEntries(names.map((name) => [name, path.join(folder, name)]));
    for (const file of Object.values(files)) fs.writeFileSync(file, '');
    const options = { cwd: this.workspace, env: { ...this.env, ...files, ...env }, shell: !args };
    const child = spawn(command, args ?? [], { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    let log = '';
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => (log += text));
    const ended = once(child, 'close').then(([code]) => {
      const [output, , added, summary] = names.map((name) => fs.readFileSync(files[name], 'utf8'));
      const folders = added.split(/\r?\n/).filter(Boolean).reverse();
      this.env.PATH = [...folders, this.env.PATH].join(path.delimiter);
      return { code, log, output, summary };
    });
    return Object.assign(ended, { child });
  }

  read(file) {
    return fs.readFileSync(path.join(this.workspace, file));
  }
}

function assertPassed({ code, log }) {
  assert.equal(code, 0, log);
  assert.doesNotMatch(log, /::warning/);
}

/** A task's grandchild connects to this, so the connection shows when that process starts and ends. */
async function witness(context) {
  const server = net.createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  context.after(() => server.close());
  const started = once(server, 'connection');
  const ended = started.then(
    ([socket]) =>
      new Promise((resolve) =>
        socket
          .on('error', () => {})
          .on('close', resolve)
          .resume(),
      ),
  );
  return { started, ended, env: { WITNESS_PORT: String(server.address().port) } };
}

const PATIENT = { timeout: 180_000 };

test('the setup installs Nushell, and gives later steps nu and quake', PATIENT, async () => {
  const job = new Job();
  assertPassed(await job.action({ mode: 'setup' }));
  assert.match((await job.step('nu --version')).log, /^\d+\.\d+\.\d+/);
  assert.match((await job.step('quake list')).log, /broken/);
});

test(
  'tasks run, and fresh runners restore them in the Action and in the command',
  PATIENT,
  async () => {
    const [first, second, third] = [new Job(), new Job(), new Job()];
    assertPassed(await first.action({ tasks: 'all' }));
    assertPassed(await third.action({ mode: 'setup' }));
    for (const [job, step] of [
      [second, await second.action({ tasks: 'all' })],
      [third, await third.step('quake all')],
    ]) {
      assertPassed(step);
      assert.equal(step.log.match(/from the GitHub cache/g)?.length, 2, step.log);
      assert.equal(job.read('out/small.txt').toString(), 'eßürg');
      assert.ok(job.read('out/large.bin').equals(Buffer.alloc(3e6, 7)));
      assert.match(step.output, /^made=yes$/m);
    }
  },
);

test('a failure is annotated on its line, and is in the summary', PATIENT, async () => {
  const { code, log, summary } = await new Job().action({ tasks: 'broken' });
  assert.equal(code, 1, log);
  assert.match(log, /^::error .*file=src\/broken\.cjs,line=2\b.*out of order/m);
  assert.match(summary, /1 of 1 task failed/);
});

test("a timeout ends all of a task's processes", PATIENT, async (context) => {
  const { ended, env } = await witness(context);
  const { code, log } = await new Job().action({ tasks: 'overdue' }, env);
  assert.equal(code, 1, log);
  assert.match(log, /timed out/);
  await ended;
});

// On Windows Node can only kill a process, and not interrupt it.
test(
  'so does cancelling the job',
  { ...PATIENT, skip: process.platform === 'win32' },
  async (context) => {
    const { started, ended, env } = await witness(context);
    const step = new Job().action({ tasks: 'endless' }, env);
    await started;
    step.child.kill('SIGINT');
    assert.equal((await step).code, 130);
    await ended;
  },
);
