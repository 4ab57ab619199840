import fs from 'node:fs';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { appendPlanSummary } from '../../../src/report/github/summary/plan.js';
import { call, problem } from '../events.js';
import { at, names, step } from './step.js';

const failure = problem('exit 1', at('build.quake', 7));
const MEBIBYTE = 2 ** 20;

test('the verdict leads, then the cause, its link, the log, the command, the table and the graph', () => {
  const { run, summary } = step();
  const diagnostics = [problem('no member', at('src/a (1).c', 4, { endLine: 6 }))];
  run
    .plan(['a', call('b', ['a'])])
    .finish('a', 'failed', { failure, diagnostics, logTail: 'boom\n' });
  run.finish('b', 'blocked', { reason: 'a failed' }).end();
  const positions = [
    '## ❌ 1 of 2 tasks failed: `a`\n',
    '(https://github.com/owner/name/blob/abc/src/a%20%281%29.c#L4-L6): no member',
    'build.quake#L7): exit 1',
    '```text\nboom\n```',
    '```sh\nquake a\n```',
    '| `b` | 🚫&nbsp;blocked |  | a failed |',
    '```mermaid',
  ].map((part) => summary().indexOf(part));
  expect(positions[0]).toBe(0);
  expect(positions).toEqual(positions.toSorted((left, right) => left - right));
});

test('time saved, bytes moved, flaky tasks, warnings and store trouble are each told once', () => {
  const { run, summary } = step();
  const store = {
    name: 'the GitHub cache',
    downloadedBytes: 2e6,
    uploadedBytes: 0,
    problem: 'It answered 429',
    unsaved: ['b'],
  };
  run.plan(['a', 'b']).finish('a', 'restored', {
    savedMs: 4000,
    diagnostics: [problem('unused', at('a.c', 1), 'warning')],
  });
  run
    .finish('b', 'succeeded', { attempts: 2 })
    .tell(problem('Cache: It answered 429', undefined, 'warning'));
  run.end({ stores: [store] });
  for (const part of [
    '✅ 2 tasks passed',
    'saved **4.0 s**',
    '2.0 MB downloaded',
    '429',
    'not saved: `b`',
    'retry: `b`',
    'unused',
  ]) {
    expect(summary().split(part), part).toHaveLength(2);
  }
});

test('a fault and an interrupt are summarised, after what tasks wrote', () => {
  const broken = step();
  broken.run
    .tell({ ...problem('Unclosed', at('build.quake', 2)), help: 'Close it.' })
    .end({ verdict: 'fault' });
  expect(broken.summary()).toMatch(
    /^## ❌ The build could not run\n\n- .*#L2\): Unclosed<br>Help: Close it.\n$/,
  );
  const stopped = step();
  fs.writeFileSync(stopped.summaryFile, 'mine');
  stopped.run.finish('a', 'cancelled').end({ verdict: 'interrupted' });
  expect(stopped.summary()).toMatch(/^mine\n\n## ⏹️ The build was interrupted/);
});

test.each([
  '<img src=x> </details> <!--',
  'a|b\\|c',
  '**b** _i_ ~~s~~ ![i](x) [l](x)',
  '``` `a',
  'www.example.com http://example.com a@example.com',
  'x\n# h\n```\n<i>\n\n> q',
])('%j adds no markup of its own', (hostile) => {
  const tagsWith = (text) => {
    const { run, summary } = step();
    const diagnostic = { ...problem(`x ${text}\n${text}`, at(text, 1)), title: text, help: text };
    run.plan([text, call('b', [text])]).tell({ ...diagnostic, severity: 'warning' }, text);
    run
      .finish(text, 'failed', { reason: text, logTail: text, failure: diagnostic })
      .finish('b', 'failed');
    run.end({
      stores: [
        { name: 'it', downloadedBytes: 0, uploadedBytes: 0, problem: `p ${text}`, unsaved: [text] },
      ],
    });
    return marked
      .parse(summary())
      .replace(/<\/?code.*?>/g, '')
      .match(/<[^\s>]+/g);
  };
  expect(tagsWith(hostile)).toEqual(tagsWith('plain'));
});

test('a secret is removed before escaping could disguise it', () => {
  const { run, summary, secrets } = step();
  const secret = 'swordfish<|&_>';
  secrets.add(secret);
  const logTail = secret.replace('fish', '\x1b[1mfish');
  run.plan([secret, call('b', [secret])]).finish('b');
  run
    .finish(secret, 'failed', { reason: secret, logTail, failure: problem(secret, at(secret, 1)) })
    .end();
  expect(summary()).toContain('```mermaid');
  expect(summary()).not.toContain('sword');
});

test('with 1,000 tasks the failed and the slow are in sight, and the rest are folded', () => {
  const { run, summary } = step();
  run.plan(names(1000).map((task) => call(task, task === 't0' ? [] : ['t0'])));
  names(1000).forEach((task, i) =>
    run.finish(task, i === 500 ? 'failed' : 'succeeded', { durationMs: i }),
  );
  run.end();
  const inSight = summary()
    .split('<details>')[0]
    .match(/(?<=^\| `)t\d+/gm);
  expect(inSight).toHaveLength(15);
  expect(inSight.slice(0, 2)).toEqual(['t500', 't999']);
  expect(summary().match(/^\| `t/gm)).toHaveLength(1000);
  expect(summary()).not.toContain('mermaid');
});

test('5 MB of multibyte output gives a small, valid summary that names the failure', () => {
  const { run, summary } = step();
  run.finish('noisy', 'failed', { failure, logTail: `${'🎉'.repeat(1_250_000)}!` }).end();
  expect(summary()).toMatch(/^## .*`noisy`[^]*🎉!\n/);
  expect(summary()).not.toContain('\uFFFD');
  expect(summary().length).toBeLessThan(10_000);
});

test.each([0, 1_000_000, MEBIBYTE - 4200])(
  'after %i bytes from tasks, the file still fits',
  (used) => {
    const { run, summary, summaryFile } = step();
    fs.writeFileSync(summaryFile, 'x'.repeat(used));
    const long = '語'.repeat(9000);
    for (const task of names(300))
      run.finish(task, 'failed', { failure, reason: long, logTail: long });
    run.end();
    expect(fs.statSync(summaryFile).size).toBeLessThanOrEqual(MEBIBYTE);
    expect(summary().slice(used)).toMatch(/^\n*## ❌ 300 of 300 tasks failed: `t0`, .* more\n/);
  },
);

test('the heading names the failures, and only a log that is their sole explanation is unfolded', () => {
  const { run, summary } = step();
  const diagnostics = [problem('no member', at('a.c', 4))];
  run.finish('a', 'failed', { failure, diagnostics, logTail: 'placed\n' });
  run.finish('b', 'failed', { failure, logTail: 'unplaced\n' }).end();
  expect(summary()).toMatch(/^## ❌ 2 of 2 tasks failed: `a`, `b`\n/);
  expect(summary().match(/<details.*?>/g)).toEqual(['<details>', '<details open>']);
});

test.each([2, 100])('a blocked task is listed before %i that are up to date', (amount) => {
  const { run, summary } = step();
  for (const task of names(amount)) run.finish(task, 'up-to-date');
  run.finish('waiting', 'blocked').finish('broken', 'failed').end();
  expect(
    summary()
      .match(/(?<=^\| `)\w+/gm)
      .slice(0, 3),
  ).toEqual(['broken', 'waiting', 't0']);
});

test('a plan shows its jobs, what they share and what is left out', () => {
  const { env, secrets, summary } = step();
  const entries = [{ name: 'shard 1', calls: ['a', 'b 1'], estimateMs: 4000 }];
  appendPlanSummary(env, secrets, {
    entries,
    leftOut: [{ task: 'c', reason: 'cached' }],
    shared: ['lib'],
  });
  expect(summary()).toMatch(
    /1 job planned[^]*\| shard 1 \| `a`, `b 1` \| 4.0 s \|[^]*`lib`[^]*\| `c` \| cached \|/,
  );
  appendPlanSummary(env, secrets, { entries: [], leftOut: [], shared: [] });
  expect(summary()).toMatch(/\n\n## ✅ Nothing needs to run\n$/);
});
