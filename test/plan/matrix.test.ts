import { describe, expect, test } from 'vitest';
import { withDependencies } from '../../src/tasks/call.js';
import { estimator } from '../../src/plan/durations.js';
import { makeMatrix } from '../../src/plan/matrix.js';
import { Plan } from '../../src/plan/plan.js';
import { sum } from '../../src/support/collections.js';
import { seeded } from '../rig/tools.js';
import { call, ids } from './graph.js';

const durationOf = ({ ms = 1 }) => ms;
const matrixOf = (requested, options = {}) =>
  makeMatrix(new Plan(requested, false), { isHeld: () => false, durationOf, ...options });
const entriesOf = (...args) => matrixOf(...args).entries.map(({ calls }) => ids(calls));
const concurrent = (id, dependencies) => call(id, dependencies, { concurrent: true });

test('a pure task is replaced by its dependencies only if they may all overlap', () => {
  const split = call('split', [concurrent('a'), concurrent('b')], { pure: true });
  const ordered = call('ordered', [call('clean'), call('build')], { pure: true });
  expect(entriesOf([split, ordered])).toEqual([['a'], ['b'], ['ordered']]);
});

test('what a cache holds is left out, and what several entries must build is shared', () => {
  const [held, core, always] = [
    call('held'),
    call('core'),
    call('always', [], { produces: undefined }),
  ];
  const requested = [
    call('a', [held, core, always]),
    call('b', [held, core, always]),
    call('done'),
  ];
  const { entries, leftOut, shared } = matrixOf(requested, {
    isHeld: ({ id }) => /held|done/.test(id),
  });
  expect([entries.map(({ name }) => name), ids(leftOut), ids(shared)]).toEqual([
    ['a', 'b'],
    ['done'],
    ['core'],
  ]);
});

test.each([undefined, 1000])('with shards: %s, 600 calls go into 256 entries', (shards) => {
  const entries = entriesOf(
    Array.from({ length: 600 }, (_, index) => call(`t${index}`)),
    { shards },
  );
  expect([entries.length, new Set(entries.flat()).size]).toEqual([256, 600]);
});

test('calls with a costly common dependency stay together', () => {
  const [one, two] = [call('one', [], { ms: 100 }), call('two', [], { ms: 100 })];
  const requested = [call('a', [one]), call('b', [one]), call('c', [two]), call('d', [two])];
  expect(entriesOf(requested, { shards: 2 })).toEqual([
    ['a', 'b'],
    ['c', 'd'],
  ]);
});

test('a call that never ran is taken to be like the median', () => {
  const measured = new Map([100, 200, 9000].map((ms) => [call(`t${ms}`), ms]));
  expect(estimator(measured)(call('new'))).toBe(200);
});

describe('200 random calls in 8 shards', () => {
  /** The longest shard against the lower bound, as packed and round-robin: the worst of 20 seeds. */
  function worstRatios(libraryCount) {
    const ratios = Array.from({ length: 20 }, (_, seed) => {
      const random = seeded(seed + 1);
      const ms = () => Math.round(1000 * 100 ** random.next());
      const libraries = Array.from({ length: libraryCount }, (_, n) =>
        call(`l${n}`, [], { ms: 3 * ms() }),
      );
      const needs = () => (libraryCount > 0 ? [random.pick(libraries)] : []);
      const calls = Array.from({ length: 200 - libraryCount }, (_, n) =>
        call(`t${n}`, needs(), { ms: ms() }),
      );
      const cost = (some) => sum(withDependencies(some), durationOf);
      const bound = Math.max(cost(calls) / 8, ...calls.map((each) => cost([each])));
      const packed = matrixOf(calls, { shards: 8 }).entries.map((entry) => entry.calls);
      expect(ids(packed.flat()).sort()).toEqual(ids(calls).sort());
      expect(entriesOf(calls, { shards: 8 })).toEqual(packed.map(ids));
      const dealt = Array.from({ length: 8 }, (_, shard) =>
        calls.filter((_, n) => n % 8 === shard),
      );
      return [packed, dealt].map((shards) => Math.max(...shards.map(cost)) / bound);
    });
    return [0, 1].map((way) => Math.max(...ratios.map((pair) => pair[way])).toFixed(2));
  }

  // docs/matrix.md quotes these.
  test('are packed close to the lower bound where they are independent', () => {
    expect(worstRatios(0)).toEqual(['1.00', '1.68']);
  });

  test('beat round-robin by far where they share 20 libraries', () => {
    expect(worstRatios(20)).toEqual(['1.09', '3.24']);
  });
});
