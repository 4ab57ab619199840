import { expect, test } from 'vitest';
import { EditedText } from '../../src/script/edits.js';
import { environmentKeptBy, environmentReadBy, scriptsRunBy } from '../../src/script/inputs.js';
import { outline } from '../../src/script/outline.js';
import { rewriteForms } from '../../src/script/rewrite/forms.js';
import { Source } from '../../src/script/source.js';
import { Vocabulary } from '../../src/script/vocabulary.js';
import { seeded } from '../rig/tools.js';
import { growth, noise, plainCode, unlessRefused } from './generate.js';

function rewrite(text) {
  const file = outline(new Source('build.quake', text));
  environmentKeptBy({ files: [{ outline: file }] });
  environmentReadBy([text]);
  scriptsRunBy([text]);
  return new EditedText(text, rewriteForms(file, new Vocabulary([file], false)));
}

test("text without quake's forms comes out unchanged", () => {
  const random = seeded(1);
  for (let round = 0; round < 1000; round++) {
    const text = plainCode(random);
    expect(rewrite(text).text).toBe(text);
  }
});

test("every position in the user's code maps back from the rewritten text", () => {
  const random = seeded(2);
  for (let round = 0; round < 300; round++) {
    let marks = 0;
    const mark = () => `M${marks++}_`;
    const code = () => `${plainCode(random, 2)}\necho ${mark()}\n`;
    const forms = [
      code,
      () => `def-task ${mark()} { ${code()} }\n`,
      () =>
        `def-task -c é [\n a: ${mark()} # note\n --b = ${mark()}] { ${code()} } {|| ${code()} }\n`,
      () => `def-task --pure a [] { depends ${mark()} x --y=$${mark()}; sources a/$${mark()}.o }\n`,
      () => `try { ${code()} } catch {|${mark()}| try { ${code()} }} finally { ${code()} }\n`,
      () => `def-task a {} { subtask { cp $task.sources ${mark()} } }\n`,
    ];
    const text = Array.from({ length: 4 }, () => random.pick(forms)()).join('');
    const edited = rewrite(text);
    // A signature is also kept as text, for the help; only the last copy of a mark is code.
    const found = Array.from({ length: marks }, (_, index) => {
      const start = edited.text.lastIndexOf(`M${index}_`);
      const origin = edited.origin({ start, end: start + `M${index}_`.length });
      return text.slice(origin.start, origin.end);
    });
    expect(found).toEqual(found.map((_, index) => `M${index}_`));
  }
});

test('any text is rewritten, or refused with a message', () => {
  const random = seeded(3);
  let accepted = 0;
  for (let round = 0; round < 10_000; round++) {
    const text = random.below(2) ? noise(random) : `def-task a [${noise(random)}] { }`;
    if (unlessRefused(() => rewrite(text))) accepted++;
  }
  expect(accepted).toBeGreaterThan(500);
});

test.each([
  ['def-task', 'This task has no name.'],
  ['def-task [] {}', 'This task has no name.'],
  ['def-task a []', 'This task has no body.'],
  ['def-task a [] {} {} {}', 'This task has a body too many.'],
  ['def-task a [] $body', 'Expected a body in braces here.'],
  ['def-task a []: nothing -> int {}', 'A task has no input and output types.'],
  ['def-task a --pur [] {}', '`def-task` has no flag `--pur`.'],
  ['def-task a [] {|x| }', "A task's parameters belong in its signature."],
  ['def-task a [x, x] {}', 'The parameter `x` is declared twice.'],
  ['def-task a [x?, y] {}', 'The parameter `y` is required'],
  ['def-task a [...x, y] {}', 'The parameter `y` follows a rest parameter.'],
  ['def-task a [out-dir] {}', 'The parameter `out-dir` is not a valid name'],
  ['def-task a [--env] {}', 'The parameter `--env` has the name of a built-in variable.'],
  ['def-task a [x:] {}', 'Expected a type here.'],
  ['def-task a [] {', 'This `{` is never closed.'],
  ['def-task a [] { ) }', 'Unexpected `)`.'],
  ['print "a', 'This string is never closed.'],
])('`%s` is refused', (text, message) => {
  expect(() => rewrite(text)).toThrow(message);
});

test.each([
  ['', '# note\ndef-task a [x = 1] { depends b 1 } { cc }\n', ''],
  ['', 'def-task a [] { $env.A = 1 }; ', ''],
  ['', 'const a = 1 | b; use a; module m {}\n', ''],
  ['def f [] { f }\n', 'def-task a [] { f }\n', ''],
  ['', 'let a = ', '1'],
  ['', '# comment\n', 'def-task a [] {}'],
  ['def-task a [x ', '# note\n', '] {}'],
  ['def-task a [', '    ', '] {}'],
  ['sources ', '$a.b', ''],
  ['sources $a', '.b-c', '/'],
  ['cp $task', '.dependencies."a"', ' x'],
  ['def-task a [] { $task', '.dependencies.a', ' }'],
  ['r', '####', ''],
  ['nu a.nu ', 'aaaa', ''],
  ['a.nu', '    ', 'x'],
  ['a.nu', '\n\n\n\n', 'x'],
  ['', '"a" ', ''],
])('the work on %j, many of %j and %j is linear', (start, piece, end) => {
  expect(growth(rewrite, (size) => start + piece.repeat(size) + end, 500)).toBeLessThan(80);
});
