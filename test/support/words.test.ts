import { expect, test } from 'vitest';
import {
  count,
  didYouMean,
  formatDuration,
  shorten,
  someOf,
  tailOf,
} from '../../src/support/words.js';

test('a suggestion is the nearest name, and only a near one', () => {
  const known = ['build', 'bundle', 'test'];
  expect(['biuld', 'TEST', 'deploy'].map((typed) => didYouMean(typed, known))).toEqual([
    'Did you mean `build`?',
    'Did you mean `test`?',
    undefined,
  ]);
});

test('counts, lists and durations read as prose', () => {
  expect([count(1, 'call'), count(12345, 'call')]).toEqual(['1 call', '12,345 calls']);
  expect([someOf([...'ab']), someOf([...'abcde'])]).toEqual(['a and b', 'a, b, c and 2 more']);
  expect([999.4, 999.6, 59_990].map(formatDuration)).toEqual(['999 ms', '1.0 s', '1 min 0 s']);
});

test('cutting text splits no character', () => {
  expect([shorten('a🙂b', 3), tailOf('🙂b', 2), tailOf('one\ntwo', 5)]).toEqual(['a…', 'b', 'two']);
});
