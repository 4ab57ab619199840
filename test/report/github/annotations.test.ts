import fs from 'node:fs';
import { expect, test } from 'vitest';
import { problem } from '../events.js';
import { at, names, step } from './step.js';

const failure = problem('exit 1', at('build.quake', 7));

test("a task's own located error is the only annotation, and its log is not folded", () => {
  const { run, commands } = step();
  run.plan(['a']).start('a').print('a', '::error file=a.ts,line=3::bad\n');
  run.finish('a', 'failed', { failure, diagnostics: [problem('bad', at('web/a.ts', 3))] }).end();
  expect(commands()).toEqual([
    { command: 'error', title: 'a', file: 'web/a.ts', line: '3', message: 'bad' },
  ]);
});

test('a failure with nothing located is annotated in the script, with the end of its log', () => {
  const { run, annotations } = step();
  const logTail = `${'語'.repeat(300)}\n`.repeat(30) + '\x1b[31mlast\x1b[0m\n';
  run.finish('a', 'failed', { failure, logTail, diagnostics: [problem('somewhere')] }).end();
  const [first, second] = annotations('error');
  expect(first).toMatchObject({ file: 'build.quake', line: '7' });
  expect(first.message).toMatch(/^exit 1\n\n語[^]*\nlast$/);
  expect(first.message.length).toBeLessThanOrEqual(4096);
  expect(second).toEqual({ command: 'error', title: 'a', message: 'somewhere' });
});

test('every failed task gets one error before any gets a second, and the summary has the rest', () => {
  const { run, annotations, summary } = step();
  for (const task of names(7)) {
    const diagnostics = names(12).map((_, line) =>
      problem(`${task} fault ${line}`, at(task, line + 1)),
    );
    run.finish(task, 'failed', { failure, diagnostics });
  }
  run.end();
  expect(annotations('error').map(({ title }) => title)).toEqual([...names(7), ...names(3)]);
  expect(summary().match(/t\d fault \d+/g)).toHaveLength(84);
});

test('an error that two tasks met is annotated once, but two failures at one line are two', () => {
  const { run, annotations } = step();
  const diagnostics = [problem('bad', at('shared.h', 1))];
  run
    .finish('a', 'failed', { failure, diagnostics })
    .finish('b', 'failed', { failure, diagnostics });
  run.finish('c 1', 'failed', { failure }).finish('c 2', 'failed', { failure }).end();
  expect(annotations('error').map(({ title }) => title)).toEqual(['a', 'c 1', 'c 2']);
});

test('two tests that fail alike on one line are two annotations', () => {
  const { run, annotations } = step();
  const diagnostics = ['one', 'two'].map((title) => ({ ...problem('bad', at('a.js', 1)), title }));
  run.finish('a', 'failed', { failure, diagnostics }).end();
  expect(annotations('error').map(({ title }) => title)).toEqual(['a: one', 'a: two']);
});

test("each severity has its own budget, in which quake's warnings go before a cached task's", () => {
  const { run, annotations } = step();
  const many = (severity) => names(15).map((name) => problem(name, at('a.c', 1), severity));
  run.finish('a', 'restored', { diagnostics: [...many('warning'), ...many('notice')] });
  run.tell(problem('cache down', undefined, 'warning')).end();
  expect(annotations('warning').map(({ message }) => message)).toEqual(['cache down', ...names(9)]);
  expect(annotations('notice')).toHaveLength(10);
});

test.each([
  [
    at('a,b:c', 1, { column: 2, endColumn: 4 }),
    { file: 'a,b:c', line: '1', col: '2', endColumn: '4' },
  ],
  [at('a', 1, { column: 2, endLine: 3, endColumn: 4 }), { file: 'a', line: '1', endLine: '3' }],
  [{ file: '/elsewhere/a', line: 1 }, {}],
])('a fault at %j is placed at %j', (place, properties) => {
  const { run, annotations } = step();
  run.tell({ ...problem('100%\nwrong', place), help: 'Fix it.' }).end({ verdict: 'fault' });
  expect(annotations('error')).toEqual([
    { command: 'error', title: 'quake', message: '100%\nwrong\nFix it.', ...properties },
  ]);
});

test('a long message is cut only after secrets have been removed', () => {
  const { run, annotations, secrets } = step();
  secrets.add('hunter2hunter2');
  run.tell(problem(`${'x'.repeat(4090)}hunter2hunter2${'y'.repeat(9)}`)).end({ verdict: 'fault' });
  expect(annotations('error')[0].message).toBe(`${'x'.repeat(4090)}***yy…`);
});

test('a summary that cannot be written costs a warning', () => {
  const { run, annotations, summaryFile } = step();
  fs.mkdirSync(summaryFile);
  run.finish('a').end();
  expect(annotations('warning')[0].message).toContain('The summary could not be written');
});
