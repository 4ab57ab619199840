/** What runs without the tracer runs with it. */

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { RunningBuild } from '../rig/process.js';
import { project } from '../rig/project.js';
import { dist, nushell, scratchFolder } from '../rig/tools.js';

function compile(source, ...flags) {
  const file = path.join(scratchFolder(), 'program');
  execFileSync('cc', ['-x', 'c', '-', '-o', file, ...flags], { input: source });
  return file;
}
const both = (body, files = {}) =>
  project(
    `def-task declared [] { sources []; produces [] } { ${body} }\ndef-task --auto auto [] { ${body} }`,
    files,
  );
const BOTH = ['-t', 'declared', '-t', 'auto'];
/** Starts a command from a process that has been busy for long enough to get a filter. */
const afterWork = (command) =>
  `node -e 'for (let n = 0; n < 5000; n++) process.getuid(); child_process.execSync("${command}", {stdio: "inherit"})'`;

/** A declared call is cached as ever, and an `--auto` one runs each time. */
async function expectGap(p, why) {
  const first = await p.build(...BOTH);
  expect([first.code, first.warnings], first.output).toEqual([0, []]);
  const second = await p.build(...BOTH);
  expect([second.ran, second.reason.auto]).toEqual([['auto'], expect.stringMatching(why)]);
  return first;
}

const DEBUGGER = `#include <sys/ptrace.h>
#include <sys/wait.h>
#include <signal.h>
#include <unistd.h>
int main() {
  int status, child = fork();
  if (!child) return ptrace(PTRACE_TRACEME, 0, 0, 0) || execl("/bin/true", "true", NULL);
  if (wait(&status) < 0 || !WIFSTOPPED(status) || kill(child, SIGKILL)) return 1;
  if (!(child = fork())) pause();
  return ptrace(PTRACE_ATTACH, child, 0, 0) || kill(child, SIGKILL);
}`;

test('a debugger can trace its children, and its task runs once', async () => {
  const run = await expectGap(both(`sh -c 'echo once; ${compile(DEBUGGER)}'`), /debugger/);
  expect(run.log('declared')).toBe('once\n');
});

test('one that a filtered process starts makes the task run again, unobserved', async () => {
  await expectGap(both(afterWork(compile(DEBUGGER))), /debugger/);
});

test('LeakSanitizer finds a leak, and passes a program without one', async () => {
  const program = compile(
    '#include <stdlib.h>\nint main(int n) { for (int i = 0; i < 99; i++) { void *p = malloc(9); if (n < 2) free(p); } }',
    '-w',
    '-fsanitize=address',
  );
  await expectGap(both(`sh -c ${program}`), /sanitizer/);
  expect((await both(`sh -c '${program} leak'`).build('declared')).log('declared')).toContain(
    'detected memory leaks',
  );
});

test.runIf(process.getuid() === 0)(
  'a setuid program gets its rights, for a user who is not root',
  async () => {
    const tools = scratchFolder();
    fs.cpSync(dist, tools, { recursive: true });
    const setuid = compile('#include <unistd.h>\nint main() { return geteuid() != 0; }');
    for (const program of [nushell, process.execPath, setuid])
      fs.copyFileSync(program, path.join(tools, path.basename(program)));
    fs.chmodSync(`${tools}/program`, 0o4755);
    for (const body of [`sh -c ${tools}/program`, afterWork(`${tools}/program`)]) {
      const p = both(body);
      for (const folder of [p.root, tools]) fs.chmodSync(folder, 0o777);
      const env = { PATH: `${tools}:/usr/bin:/bin`, HOME: p.root, QUAKE_NU: `${tools}/nu` };
      const options = { cwd: p.root, env, uid: 65534, gid: 65534 };
      p.build = (...args) =>
        new RunningBuild(`${tools}/node`, [`${tools}/quake.js`, '--json', ...args], options).ended;
      await expectGap(p, /setuid/);
    }
  },
);

test.each([
  ['a shell', (command) => `sh -c '${command}'`],
  ['a filtered process', afterWork],
])('a daemon that %s starts can use files after quake has gone', async (_, start) => {
  const p = project(`def-task --auto t [] { ${start('setsid sh daemon > /dev/null 2>&1 &')} }`, {
    daemon: 'cat go; cat daemon > done',
  });
  const go = p.gate('go');
  p.gate('done');
  expect((await p.build('t')).reason.t).toMatch(/it left (dash|sh|cat) running/);
  await go();
  expect(await fs.promises.readFile(p.path('done'), 'utf8')).toBe(p.read('daemon'));
});

test("a local service hides what it reads, and the task's own server does not", async () => {
  const server = net.createServer((socket) => socket.end());
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  await expectGap(
    both(`node -e 'net.connect(${server.address().port}, "127.0.0.1").resume()'`),
    /local service at port/,
  );
  const own = both(
    `node -e 'const s = net.createServer((c) => c.end()).listen(0, "127.0.0.1", () => net.connect(s.address().port, "127.0.0.1").resume().on("end", () => s.close()))'`,
  );
  await own.build('auto');
  expect((await own.build('auto')).ran).toEqual([]);
});

test('a static program is seen, and so is what a filtered one reads', async () => {
  const program = compile(
    '#include <fcntl.h>\nint main() { return open("a", O_RDONLY) < 0; }',
    '-static',
  );
  const p = both(`${program}; ${afterWork('cat b')}`, { a: '', b: '' });
  await p.build('auto');
  expect((await p.write({ a: 'new', b: 'new' }).build('auto')).reason.auto).toBe('a and b changed');
});

test('threads that use no file soon stop no more, and what they read later is seen', async () => {
  const program = compile(
    `#define _GNU_SOURCE
     #include <fcntl.h>
     #include <pthread.h>
     #include <stdio.h>
     #include <sys/resource.h>
     #include <unistd.h>
     void *work(void *file) {
       for (int n = 0; n < 20000; n++) getppid();
       if (!fork()) _exit(open(file, O_RDONLY) < 0);
       return 0;
     }
     int main() {
       pthread_t threads[4];
       struct rusage usage;
       for (int n = 0; n < 4; n++) pthread_create(threads + n, 0, work, (char *[]){"a", "b", "c", "d"}[n]);
       for (int n = 0; n < 4; n++) pthread_join(threads[n], 0);
       while (wait(0) > 0);
       getrusage(RUSAGE_SELF, &usage);
       printf("%ld", usage.ru_nvcsw);
     }`,
    ...['-w', '-pthread', '-include', 'sys/wait.h'],
  );
  const p = both(program, { a: '', b: '', c: '', d: '' });
  expect(Number((await p.build('auto')).log('auto'))).toBeLessThan(5000);
  for (const file of ['a', 'b', 'c', 'd'])
    expect((await p.write({ [file]: 'new' }).build('auto')).reason.auto).toBe(`${file} changed`);
});

test('quake inside quake works, and what the inner one depends on counts for the outer', async () => {
  const p = project(
    `def-task inner [] { sources in; produces out } { cp in out }
     def-task outer [] { sources []; produces copy } { node '${dist}/quake.js' inner; cp out copy }`,
    { in: 'one' },
  );
  for (const text of ['one', 'two']) {
    expect([(await p.write({ in: text }).build('outer')).code, p.read('copy')]).toEqual([0, text]);
  }
});

test('a call that is not cached is not traced, though it follows one that is', async () => {
  const body =
    '[1 2] | par-each { grep TracerPid /proc/self/status } | print; grep -E "TracerPid|NoNewPrivs" /proc/self/status';
  const p = project(
    `def-task first [] { sources []; produces [] } { ${body} }\ndef-task t [] { depends first } { ${body} }`,
  );
  const run = await p.build('-j1', 't');
  expect([run.log('first'), run.log('t')]).toEqual([
    expect.stringMatching(/TracerPid:\s+[1-9]/),
    expect.not.stringMatching(/:\s+[1-9]/),
  ]);
});

test("Nushell's way to read the umask does not reach other tasks' files", async () => {
  const p = project(
    `for t in [a b] { def-task --auto $t [] { for n in 1..40 { mkdir $"($t)/($n)"; touch $"($t)/($n)/f" } } }`,
  );
  await p.build('-j2', '-t', 'a', '-t', 'b');
  expect(new Set(Object.values({ ...p.tree('a'), ...p.tree('b') }))).toEqual(
    new Set(['755', '644 ']),
  );
});

const processorsOf = (pid) =>
  /Cpus_allowed_list:\s*(.*)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))[1];
const hasProcessors = os.availableParallelism() > 1 && os.cpus().length <= 64;

test.runIf(hasProcessors).each([
  ['each have a tracer', '', 2],
  ['share one where they may share threads', '[1] | par-each { };', 1],
])('tasks that run together %s, and each is seen by itself', async (_, more, tracers) => {
  const p = project(
    `for t in [a b c d] { def-task --auto --concurrent $t [] { ${more} open $"($t).in"; ^cat $"($t).more" } }
     def-task --auto --concurrent meet [way] { sh -c $"grep TracerPid /proc/self/status; : ($way) gate" }`,
    Object.fromEntries([...'abcd'].flatMap((t) => [`${t}.in`, `${t}.more`].map((f) => [f, '']))),
  );
  p.gate('gate');
  const met = await p.build('-j2', '-t', "meet '<'", '-t', "meet '>'");
  expect(new Set(met.ran.map((id) => met.log(id))).size).toBe(tracers);
  const all = ['-j2', ...[...'abcd'].flatMap((t) => ['-t', t])];
  await p.build(...all);
  const run = await p.write({ 'b.in': '1', 'c.more': '1' }).build(...all);
  expect(run.reason).toEqual({
    ...{ a: 'nothing changed', b: 'b.in changed' },
    ...{ c: 'c.more changed', d: 'nothing changed' },
  });
});

test.runIf(hasProcessors)(
  "a program shares the tracer's processor only while it is busy with system calls",
  async () => {
    const p = project(`def-task --auto t [] { sh script }`, {
      script: `trap 'done=1' USR1; echo $$ > pid
               until [ "$done" ]; do [ -e nothing ]; done
               done=; until [ "$done" ]; do :; done`,
    });
    p.gate('pid');
    const running = p.startBuild('t');
    const pid = Number(await fs.promises.readFile(p.path('pid'), 'utf8'));
    await expect.poll(() => processorsOf(pid), { timeout: 20_000 }).toMatch(/^\d+$/);
    process.kill(pid, 'SIGUSR1');
    await expect.poll(() => processorsOf(pid), { timeout: 20_000 }).toBe(processorsOf('self'));
    process.kill(pid, 'SIGKILL');
    await running.ended;
  },
);

test.runIf(hasProcessors)(
  'no program finds its processors other than it would untraced',
  async () => {
    const last = /\d+$/.exec(processorsOf('self'))[0];
    const filtered = (code) =>
      `node -p 'for (let n = 0; n < 5000; n++) fs.existsSync("x"); ${code}'`;
    const bodies = [
      `sh -c 'for n in 1 2 3 4 5 6 7 8; do nproc; done'`,
      `sh -c 'grep Cpus_allowed /proc/self/status /proc/$$/status --no-filename'`,
      `sh -c 'taskset -p $$ | cut -d: -f2'`,
      `taskset -c ${last} sh -c 'nproc; sleep 0; grep Cpus_allowed /proc/self/status'`,
      filtered('os.availableParallelism()'),
      filtered('child_process.execSync("nproc") + ""'),
      `sh -c '${compile(DEBUGGER)}; nproc'`,
    ];
    const p = project(
      [
        ...bodies.map((body, n) => `def-task t${n} [] { sources []; produces [] } { ${body} }`),
        `def-task --pure all [] { for n in 0..<${bodies.length} { depends $"t($n)" } }`,
      ].join('\n'),
    );
    const logsWith = async (mode) => {
      const run = await p.build('--force', '--observe', mode, 'all');
      expect(run.code, run.output).toBe(0);
      return bodies.map((_, n) => run.log(`t${n}`));
    };
    expect(await logsWith('on')).toEqual(await logsWith('off'));
  },
);

test('a tracer that does not work, or dies, fails no build', async () => {
  const p = both('ls');
  fs.writeFileSync(`${p.copyBundle()}/tracer/linux-x64`, '#!/bin/sh\nexit 1');
  await expectGap(p, /the tracer does not work here \(EPERM\)/);

  const killing =
    project(`def-task --auto t [] { sh -c 'while read name pid; do [ $name != TracerPid: ] || kill -9 $pid; done < /proc/self/status' }
    def-task --auto after [] { depends t } { cat build.quake }`);
  const run = await killing.build('after');
  expect([run.code, run.reason.t, run.reason.after]).toEqual([
    0,
    ...Array(2).fill(expect.stringContaining('the tracer failed')),
  ]);
});
