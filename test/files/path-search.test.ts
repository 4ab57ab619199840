import { expect, test } from 'vitest';
import { PathSearch, spellingsOf } from '../../src/files/path-search.js';

const ROOT = '/home/a b/app';

function holds(bytes, blockSize = bytes.length) {
  const search = new PathSearch(spellingsOf(ROOT), bytes.length);
  const offsets = Array.from(
    { length: Math.ceil(bytes.length / blockSize) },
    (_, index) => index * blockSize,
  );
  for (const offset of offsets.reverse())
    search.inspect(bytes.subarray(offset, offset + blockSize), offset);
  return search.isFound;
}

test('a path is found wherever a border between blocks cuts it', () => {
  for (let at = 0; at < 130; at++) {
    expect(
      holds(Buffer.from(`${'.'.repeat(at)}${ROOT}${at % 2 ? '' : '/x'}`), 64),
      `at ${at}`,
    ).toBe(true);
  }
});

test.each([
  ['in a URL', Buffer.from('file:///home/a%20b/app/x'), true],
  ['in JSON with escaped slashes', Buffer.from('"\\/home\\/a b\\/app"'), true],
  ['in UTF-16', Buffer.from(ROOT, 'utf16le'), true],
  ['among strings that run together', Buffer.from(`\0${ROOT}next`), true],
  ['as the start of another name', Buffer.from(`${ROOT}le ${ROOT}-2`), false],
])('the path %s', (_, bytes, expected) => {
  expect(holds(bytes)).toBe(expected);
});
