import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Breaker, EntryTrouble } from '../../../../src/cache/stores/remote/breaker.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const taking = (milliseconds) => (watch) =>
  new Promise((resolve, reject) => {
    setTimeout(() => resolve('answer'), milliseconds);
    watch.signal.addEventListener('abort', () => reject(new Error('aborted')));
  });

/** How long a hundred reads in a row and then a hundred writes take. */
async function cost(breaker, read, write) {
  const start = Date.now();
  const end = (async () => {
    for (let turn = 0; turn < 100; turn++) await breaker.run('read', read);
    for (let turn = 0; turn < 100; turn++) await breaker.run('write', write);
    return Date.now();
  })();
  await vi.runAllTimersAsync();
  return (await end) - start;
}

test('a store that stalls costs six seconds in all', async () => {
  const breaker = new Breaker({});
  expect(await cost(breaker, taking(1e6), taking(1e6))).toBe(6000);
  expect(breaker.problem).toBe('it made no progress for 6.0 s');
});

test('reads that time out after five seconds and writes that stall cost at most fifteen', async () => {
  const breaker = new Breaker({});
  expect(await cost(breaker, taking(5001), taking(1e6))).toBeLessThanOrEqual(15_000);
  expect(breaker.problem).toBe('it answers too slowly');
});

test('progress of one request does not hide the stall of another', async () => {
  const breaker = new Breaker({});
  void breaker.run('write', (watch) => {
    setInterval(watch.progress, 100);
    return taking(1e6)(watch);
  });
  await vi.advanceTimersByTimeAsync(60_000);
  expect(breaker.problem).toBeUndefined();
  void breaker.run('read', taking(1e6));
  await vi.advanceTimersByTimeAsync(6000);
  expect(breaker.problem).toMatch(/no progress/);
});

test('a refused write ends only the writes, and trouble with an entry ends nothing', async () => {
  const breaker = new Breaker({});
  const succeed = (direction) => breaker.run(direction, async () => 'answer');
  await breaker.run('write', () => Promise.reject(new EntryTrouble('too large')));
  expect(await succeed('write')).toBe('answer');
  await breaker.run('write', () => Promise.reject(new Error('refused')));
  expect([await succeed('write'), await succeed('read')]).toEqual([undefined, 'answer']);
  expect(breaker.problem).toBe('too large');
});
