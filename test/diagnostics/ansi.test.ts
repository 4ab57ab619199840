import { expect, test } from 'vitest';
import { stripAnsi } from '../../src/diagnostics/ansi.js';

test.each([
  ['colours', '\x1b[01;31m\x1b[Ka\x1b[m\x1b[38:5:1mb'],
  ['cursor controls', '\x1b[?25l\x1b[2Ka\x1b7b'],
  ['a link that ends in a bell', '\x1b]8;;https://example.com\x07a\x1b]8;;\x07b'],
  ['a link that ends in a string terminator', '\x1b]8;;file:///x\x1b\\a\x1b]8;;\x1b\\b'],
  ['a character set switch', 'a\x1b(Bb'],
  ['an escape that was cut off', 'ab\x1b'],
])('only the text is left of %s', (_name, text) => {
  expect(stripAnsi(text)).toBe('ab');
});

test('an unfinished link hides no more than its own line', () => {
  expect(stripAnsi('a\x1b]8;;x\nb')).toBe('a\nb');
});
