import { expect, test } from 'vitest';
import { listKeys } from '../../../../src/cache/stores/github/keys.js';
import { seeded } from '../../../rig/tools.js';

async function list(amount, budget) {
  const random = seeded(amount);
  const digits = () => Array.from({ length: 20 }, () => random.below(2)).join('');
  const keys = Array.from({ length: amount }, () => `root-${digits()}-rest`);
  let lookups = 0;
  const look = async (prefixes) => {
    lookups++;
    expect(prefixes.length).toBeLessThanOrEqual(10);
    return prefixes.flatMap((prefix) => keys.findLast((key) => key.startsWith(prefix)) ?? [])[0];
  };
  const found = await listKeys(['root-'], look, { lookups: budget });
  return { keys, found, lookups };
}

test.each([0, 1, 8, 100])('%i keys are all listed, in under three lookups each', async (amount) => {
  const { keys, found, lookups } = await list(amount, 400);
  expect(found.sort()).toEqual(keys.sort());
  expect(lookups).toBeLessThanOrEqual(1 + 2.7 * amount);
});

test('a listing ends with what it has when its budget is spent', async () => {
  const { found, lookups } = await list(100, 30);
  expect(lookups).toBe(30);
  expect(found.length).toBeGreaterThan(10);
});
