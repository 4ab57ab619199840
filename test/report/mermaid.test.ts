import { expect, test } from 'vitest';
import { mermaidGraph } from '../../src/report/mermaid.js';
import { call, result } from './events.js';

test('arrows lead from a call to those that need it, and shapes tell the kinds', () => {
  const calls = [
    call('db', [], 'service'),
    call('test --fast', ['db']),
    call('all', ['test --fast'], 'pure'),
  ];
  expect(mermaidGraph(calls).split(/\n */)).toEqual([
    'flowchart LR',
    'n0[["db"]]',
    'n1["test --fast"]',
    'n2(["all"])',
    'n0 --> n1',
    'n1 --> n2',
    '',
  ]);
});

test('results add statuses and the critical path, to which a service adds no time', () => {
  const calls = [
    call('db', [], 'service'),
    call('slow'),
    call('quick'),
    call('test', ['db', 'slow', 'quick']),
  ];
  const graph = mermaidGraph(calls, [
    result('db', 'succeeded', { durationMs: 9000 }),
    result('slow', 'succeeded', { durationMs: 500 }),
    result('quick', 'up-to-date'),
    result('test', 'failed'),
  ]);
  expect(graph.match(/.* ==> .*/g)).toEqual(['  n1 ==> n3']);
  expect(graph).toContain('n3["test<br>failed, 12 ms"]');
  expect(graph).toContain('class n2 uptodate');
});

test.each([
  ['a"] --> b', 'a#34;#93; --#62; b'],
  ['`<b>`', '#96;#60;b#62;#96;'],
  ['direction TB', 'direction#32;TB'],
  ['1. x', '1#46; x'],
  ['$$', '#36;#8203;#36;'],
  ['fa:fa-car', 'fa#58;#8203;fa-car'],
  ['a\nb', 'a#92;#8203;nb'],
])('the name %j stays text', (name, label) => {
  expect(mermaidGraph([call(name)])).toBe(`flowchart LR\n  n0["${label}"]\n`);
});

test('a chain of 10,000 calls is no deeper than any other', () => {
  const calls = Array.from({ length: 10_000 }, (_, i) => call(`t${i}`, i ? [`t${i - 1}`] : []));
  const graph = mermaidGraph(
    calls,
    calls.map(({ task }) => result(task)),
  );
  expect(graph.match(/==>/g)).toHaveLength(9999);
});
