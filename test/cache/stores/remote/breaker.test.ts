import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Breaker, EntryTrouble, Outage } from '../../../../src/cache/stores/remote/breaker.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const taking = (milliseconds) => (watch) =>
  new Promise((resolve, reject) => {
    watch.signal.throwIfAborted();
    setTimeout(() => resolve('answer'), milliseconds);
    watch.signal.addEventListener('abort', () => reject(new Error('aborted')));
  });

/** How long a hundred reads in a row and then a hundred writes take. */
async function cost(breaker, read, write) {
  const start = Date.now();
  const end = (async () => {
    for (let turn = 0; turn < 100; turn++) await breaker.run('read', read);
    const writes = async () => {
      for (let turn = 0; turn < 100; turn++) await breaker.run('write', write);
    };
    await breaker.finish(new AbortController().signal, writes());
    return Date.now();
  })();
  await vi.runAllTimersAsync();
  return (await end) - start;
}

test('a store that stalls costs nine seconds in all', async () => {
  const breaker = new Breaker({});
  expect(await cost(breaker, taking(1e6), taking(1e6))).toBe(9000);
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
  void breaker.finish(new AbortController().signal, new Promise(() => {}));
  const succeed = (direction) => breaker.run(direction, async () => 'answer');
  await breaker.run('write', () => Promise.reject(new EntryTrouble('too large')));
  expect(await succeed('write')).toBe('answer');
  await breaker.run('write', () => Promise.reject(new Error('refused')));
  expect([await succeed('write'), await succeed('read')]).toEqual([undefined, 'answer']);
  expect(breaker.problem).toBe('too large');
});

const failing =
  (times, error = new Outage('503')) =>
  async () => {
    if (times-- > 0) throw error;
    return 'answer';
  };

test('a store that is down, or fails on and off, costs under fifteen seconds', async () => {
  expect(await cost(new Breaker({}), failing(Infinity), failing(Infinity))).toBeLessThan(6000);
  let tries = 0;
  const flapping = () => failing(++tries % 4)();
  expect(await cost(new Breaker({}), flapping, failing(0))).toBeLessThan(15_000);
  expect(
    await cost(new Breaker({}), (watch) => failing(+!watch.isRetry)(), taking(1e6)),
  ).toBeLessThan(15_000);
});

test('a request that waits out faults by itself may meet two, and not three', async () => {
  const retrying = (moments) => (watch) => {
    for (const moment of moments) setTimeout(() => watch.fault('503'), moment);
    return taking(moments.length > 2 ? 1e6 : 9800)(watch);
  };
  const outcome = new Breaker({}).run('write', retrying([0, 3000]));
  await vi.runAllTimersAsync();
  expect(await outcome).toBe('answer');
  expect(await cost(new Breaker({}), failing(0), retrying([0, 3000, 9750]))).toBeLessThan(15_000);
});

test('the faults that a request waits out count across its tries', async () => {
  const twice = async (watch) => {
    watch.fault('503');
    await taking(5000)(watch);
    watch.fault('503');
    throw new Outage('503');
  };
  expect(await cost(new Breaker({}), failing(0), twice)).toBeLessThan(15_000);
});

test('writes that stall after one that passed keep to the bound too', async () => {
  let writes = 0;
  const write = (watch) => taking(writes++ === 0 ? 0 : 1e6)(watch);
  expect(await cost(new Breaker({}), taking(1e6), write)).toBeLessThan(13_000);
});

test.each([
  ['a long outage', failing(4)],
  ['a rate limit', failing(1, new Error('429'))],
])('a write that meets %s is made when the store closes', async (_, write) => {
  const breaker = new Breaker({});
  const outcome = breaker.run('write', write);
  await vi.advanceTimersByTimeAsync(60_000);
  await breaker.finish(new AbortController().signal, outcome);
  expect([await outcome, breaker.problem]).toEqual(['answer', undefined]);
});
