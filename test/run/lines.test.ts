import { expect, test } from 'vitest';
import { Lines } from '../../src/run/lines.js';
import { TaskLog } from '../../src/run/task-log.js';
import { limits } from '../../src/support/limits.js';
import { Secrets } from '../../src/support/secrets.js';
import { seeded } from '../rig/tools.js';

function pass(chunks) {
  const [secrets, log, texts, masked] = [new Secrets(), new TaskLog(), [], []];
  const lines = new Lines({ secrets, report: ({ value }) => masked.push(value) }, (text, isCut) => {
    texts.push(text);
    log.add(text, isCut);
  });
  for (const chunk of chunks) lines.push(chunk);
  lines.flush();
  return { texts, masked, stored: log.text(secrets) };
}

test('however output is split, the same lines come out and the same values are masked', () => {
  const output = 'one\r\n::add-mask::hush%25\n  ##[add-mask]quiet\nsaid hush%\nno end';
  const random = seeded(1);
  for (let round = 0; round < 100; round++) {
    const { texts, masked, stored } = pass(
      [...output]
        .map((each) => each + (random.below(4) ? '' : '|'))
        .join('')
        .split('|'),
    );
    expect([texts.join(''), masked]).toEqual(['one\r\nsaid hush%\nno end\n', ['hush%', 'quiet']]);
    expect(stored).toBe('one\r\nsaid ***\nno end\n');
  }
});

test('an endless line is cut between characters', () => {
  const line = `x${'😀'.repeat(limits.outputLineLength)}`;
  const { texts } = pass([line]);
  expect(
    texts.map((text) => text.isWellFormed() && text.length <= limits.outputLineLength + 1),
  ).toEqual([true, true, true]);
  expect(texts.join('').replaceAll('\n', '')).toBe(line);
});

test('a secret across a cut is still kept out of the stored log', () => {
  const { stored } = pass([
    '::add-mask::open-sesame\n',
    `${'x'.repeat(limits.outputLineLength - 4)}open-sesame\n`,
  ]);
  expect(stored).toMatch(/x\*\*\*\n$/);
});

test('a long log keeps its end, and says so', () => {
  const { stored } = pass([...Array.from({ length: 40 }, () => 'line\n'.repeat(10_000)), 'last\n']);
  expect(stored).toMatch(/^\[the start of this log was not kept\]\n[^]*line\nlast\n$/);
  expect(stored.length).toBeLessThan(limits.storedLogLength + 100);
});
