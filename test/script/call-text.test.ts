import { expect, test } from 'vitest';
import { parseRequests } from '../../src/project/requests.js';
import {
  formatArguments,
  looksLikeLiteral,
  parseCall,
  textOf,
} from '../../src/script/call-text.js';
import { matchArguments } from '../../src/script/match-arguments.js';
import { seeded } from '../rig/tools.js';
import { growth, noise, unlessRefused } from './generate.js';

const REST = [{ name: 'rest', kind: 'rest' }];

test.each([
  ' lint ,\r\n\r\n build "a, b" [1, 2] # x\n',
  "# checks\nlint\nbuild 'a, b' [1, 2] # x",
  '["lint", "build `a, b` [1, 2] # x", ""]',
])('the calls in %j are read', (text) => {
  expect(parseRequests(text).map((call) => call.map(textOf))).toEqual([
    ['lint'],
    ['build', 'a, b', '[1, 2]', '#', 'x'],
  ]);
});

test.each([
  ['a "b', 'A quote is never closed'],
  ['a [b', 'A bracket is never closed'],
  [`a ${'['.repeat(100)}`, 'Brackets nest too deep'],
  ['[lint]', 'is not a JSON array of strings'],
])('call text with a fault is refused (%#)', (text, message) => {
  expect(() => parseRequests(text)).toThrow(message);
});

test("any string comes back from a call's id as the same string", () => {
  const random = seeded(4);
  for (let round = 0; round < 3000; round++) {
    const texts = [noise(random), random.pick(['1', '-x', 'null', '', '--', 'a=b', '..1'])];
    const values = texts.map((text) => ({ text }));
    const id = formatArguments(REST, [{ values, isDefault: false }]).join(' ');
    const [operands] = matchArguments('a', REST, parseCall(id));
    expect(operands.map(textOf)).toEqual(texts);
    expect(operands.filter(({ word }) => word && looksLikeLiteral(word))).toEqual([]);
  }
});

test('any text is read as calls, or refused with a message', () => {
  const random = seeded(5);
  const read = (text) => parseRequests(text).map((call) => matchArguments('a', REST, call));
  const results = Array.from({ length: 10_000 }, () => unlessRefused(() => read(noise(random))));
  expect(results.filter(Boolean).length).toBeGreaterThan(1000);
});

test.each(['a ', 'a,', '"a" ', '[a] ', '--a=', '#\n', '=r#', '----'])(
  'the work on many of %j is linear',
  (piece) => {
    expect(growth(parseRequests, (size) => `a ${piece.repeat(size)}`)).toBeLessThan(80);
  },
);
