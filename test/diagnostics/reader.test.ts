import { expect, test } from 'vitest';
import { PARSERS } from '../../src/diagnostics/parsers/index.js';
import { brief, fixtureLines, fixtureNames, read } from './read.js';

function times(count: number, line: (index: number) => string): string[] {
  return Array.from({ length: count }, (_, index) => line(index + 1));
}

test('every opening can be joined with the others', () => {
  for (const { opening } of PARSERS) {
    expect([opening.source[0], opening.flags]).toEqual(['^', '']);
  }
});

test('floods of warnings, notices and guesses leave room for an error', () => {
  const findings = read([
    ...times(1000, (line) => `a.c:${line}: warning: w`),
    ...times(1000, (line) => `::notice::${line}`),
    ...times(1000, (line) => `thread 't' panicked at a.rs:${line}:1:`),
    '',
    ...times(1000, (line) => `a.c:${line}: error: e`),
  ]).map(brief);
  expect(findings).toHaveLength(200);
  expect(findings).toContain('error a.c:1 e');
  expect(findings).toContain('error? a.rs:1:1 [t panicked] panicked');
  expect(findings).toContain('error? a.rs:1000:1 [t panicked] panicked');
});

test('a repeated problem is kept once and uses no more room', () => {
  const lines = [...times(1000, () => 'a.c:1: error: same'), 'a.c:2: error: other'];
  expect(read(lines).map(brief)).toEqual(['error a.c:1 same', 'error a.c:2 other']);
});

test("the user's frame survives under thousands of frames in dependencies", () => {
  const [finding] = read([
    ...['b.js:1', 'throw error;', '^', ''],
    'Error: deep',
    ...times(5000, (line) => `    at f (/r/node_modules/a/b.js:${line}:1)`),
    '    at g (/r/own.js:7:1)',
  ]);
  expect(finding?.places[0]).toEqual({ file: '/r/own.js', line: 7, column: 1 });
});

test('an endless message is cut to what GitHub shows', () => {
  const [finding] = read(['a.ts(1,1): error TS1: start', ...times(5000, () => '  more')]);
  expect(finding?.message).toHaveLength(4096);
});

test('shuffled and damaged output never throws, and what is kept is bounded', () => {
  let seed = 20_240_101;
  const random = (below: number): number => (seed = (seed * 48_271) % 2_147_483_647) % below;
  const corpus = fixtureNames().flatMap(fixtureLines);
  const damage = ['\x1b', '\x1b]8;;', '\r', '\0', '\ud800', ':0:', '%', '::error ', '\u2028'];
  damage.push('9'.repeat(400), 'x'.repeat(9000), '##[notice file=');

  for (let round = 0; round < 20; round++) {
    let position = 0;
    const findings = read(
      times(3000, () => {
        position = random(6) === 0 ? random(corpus.length) : position + 1;
        const line = corpus[position] ?? '';
        if (random(4) > 0) return line;
        const cut = random(line.length + 1);
        return line.slice(0, cut) + damage[random(damage.length)] + line.slice(cut + random(3));
      }),
    );
    expect(findings.length).toBeGreaterThan(0);
    expect(findings.length).toBeLessThanOrEqual(200);
    const oversized = findings.filter(
      ({ message, title = '', places }) =>
        message.length > 4096 ||
        title.length > 255 ||
        places.length > 28 ||
        places.some(({ file, line = 1 }) => file.length > 1024 || !(line >= 1 && line < 2 ** 31)),
    );
    expect(oversized).toEqual([]);
  }
});

test('long hostile lines cost about as much for each character as short ones', () => {
  const states = [
    [],
    ['error: a', ' --> a.rs:1:1'],
    ['=== FAILURES ===', '___ a ___'],
    ['⎯⎯ Failed Tests 1 ⎯⎯', ' FAIL  a.js > b'],
    ['  ● a'],
    ['=== RUN   A'],
    ['panic: a', 'goroutine 1 [running]:'],
    ['Error: nu::shell::error'],
    ['Error: a', '    at a.js:1:1'],
  ];
  const starts = ['', '    at ', '::error ', 'a.c:1: ', '  1:1  error  ', '\t', ' ❯ ', '_ ', '= '];
  const units = [' ', 'a', '1', ':1', 'a.', '_ ', '= ', '(1,', ' (', '\x1b[', '\x1b]', '/', '^'];

  /** The best of three times for the same number of characters, in lines of the given length. */
  function cost(state: string[], unit: string, length: number, total: number): number {
    const filler = unit.repeat(length / unit.length);
    const lines = starts.flatMap((start) =>
      Array.from({ length: total / length }, () => [...state, `${start}${filler}\u2028!`]).flat(),
    );
    const durations = [1, 2, 3].map(() => {
      const began = performance.now();
      read(lines);
      return performance.now() - began;
    });
    return Math.min(...durations);
  }

  // Parsers see 4,096 characters of a line; colours and commands are read from all of it.
  for (const unit of units) {
    for (const state of states) {
      expect(cost(state, unit, 4000, 4000), JSON.stringify([state, unit])).toBeLessThan(
        5 * cost(state, unit, 100, 4000) + 20,
      );
    }
    expect(cost([], unit, 64_000, 64_000), JSON.stringify(unit)).toBeLessThan(
      5 * cost([], unit, 2000, 64_000) + 20,
    );
  }
}, 60_000);
