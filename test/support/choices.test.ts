import { expect, test } from 'vitest';
import { parseChoice, parseCount, parseSwitch } from '../../src/support/choices.js';

test('values are read as people type them', () => {
  expect(parseChoice('cache', ' Read_Only ', ['read-only', 'off'])).toBe('read-only');
  expect([' 4 ', '4.0'].map((typed) => parseCount('jobs', typed))).toEqual([4, 4]);
  expect(['True', 'yes', 'OFF'].map((typed) => parseSwitch('force', typed))).toEqual([
    true,
    true,
    false,
  ]);
});

test('a value that makes no sense is refused with its name', () => {
  expect(() => parseChoice('cache', 'on', ['off'])).toThrow(
    'cache must be one of off, but is `on`.',
  );
  expect(() => parseSwitch('force', 'maybe')).toThrow('force must be true or false');
  for (const typed of ['0', '-1', '1.5', '1e3', '']) {
    expect(() => parseCount('jobs', typed)).toThrow('jobs must be a whole number');
  }
});
