import { expect, test } from 'vitest';
import { capturesOf } from '../../src/nu/dumps.js';

test('a closure in a layout that is not known counts whole', () => {
  const raw = 'Closure { block: 1, bound: [(7, Int(42))] }';
  expect(capturesOf(raw)).toEqual([{ text: raw }]);
});
