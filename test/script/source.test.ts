import { expect, test } from 'vitest';
import { Source } from '../../src/script/source.js';
import { expectLogs } from '../nu/scripts.js';
import { project } from '../rig/project.js';

const TEXT = '# é\ndef-task a [] {\n\t1\n}\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16', utf16(`\uFEFF${TEXT}`)],
  ['big-endian UTF-16', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16 and no mark', utf16(TEXT)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('a script saved with %s reads the same', (_, bytes) => {
  expect(Source.decode('build.quake', bytes).text).toBe(TEXT);
});

test('a legacy code page is refused at the first character that is not UTF-8', async () => {
  const run = await project({ 'build.quake': Buffer.from(TEXT, 'latin1') }).build('a');
  expect(run.errors).toMatchObject([
    { message: 'This file is not valid UTF-8.', help: /Save it as UTF-8/, line: 1, column: 3 },
  ]);
});

test('a project saved on Windows works, with accents and spaces in its names', async () => {
  const saved = (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`);
  const script = `use 'mes règles.nu' *
    def-task\t'thé vert'\t[] {
    \tsources .\\données\\ 'a b.txt'
    } { $task.sources | append (two) | to nuon }`;
  const p = project({
    "l'été (2) $x/build.quake": saved(script),
    "l'été (2) $x/mes règles.nu": saved('export def two [] { "1\n2" | str length }'),
    "l'été (2) $x/données/x": '',
    "l'été (2) $x/a b.txt": '',
  });
  p.root = p.path("l'été (2) $x");
  await expectLogs(p, { '"thé vert"': '[données/x, "a b.txt", 3]' }, ['"the\u0301 vert"']);
});
