import { PREFIXES_PER_LOOKUP } from './protocol.js';

/** Gives the newest key with the first of these prefixes that any key has. */
export type Look = (prefixes: string[]) => Promise<string | undefined>;

/**
 * Lists the keys that go on from one of the roots with binary digits, although the service cannot
 * list. Every other key leaves a found one at some digit, so each find gives the prefixes to try
 * next. It takes about two lookups a key, and stops when `budget` lookups are spent.
 */
export async function listKeys(roots: string[], look: Look, budget: number): Promise<string[]> {
  const found: string[] = [];
  let untried = roots;
  while (untried.length > 0 && budget > 0) {
    const batches = deal(untried).slice(0, budget);
    budget -= batches.length;
    const next = batches.map(async (batch) => {
      const key = await look(batch);
      const matched = batch.findIndex((prefix) => key?.startsWith(prefix));
      const prefix = batch[matched];
      if (key === undefined || prefix === undefined) return [];
      found.push(key);
      return [...batch.slice(matched + 1), ...branchesOff(key, prefix.length)];
    });
    untried = (await Promise.all(next)).flat();
  }
  return found;
}

/**
 * Long prefixes seldom match, and a match rules out those before it. So each batch gets its share
 * of the short ones, at its end.
 */
function deal(prefixes: string[]): string[][] {
  const longestFirst = prefixes.toSorted((left, right) => right.length - left.length);
  const length = Math.ceil(prefixes.length / PREFIXES_PER_LOOKUP);
  return Array.from({ length }, (_, batch) =>
    longestFirst.filter((_, place) => place % length === batch),
  );
}

function branchesOff(key: string, start: number): string[] {
  const digits = /^[01]{0,64}/.exec(key.slice(start))?.[0] ?? '';
  return [...digits].map((digit, at) => key.slice(0, start + at) + (digit === '0' ? '1' : '0'));
}
