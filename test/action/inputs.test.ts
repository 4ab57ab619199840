import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { INPUT_NAMES } from '../../src/action/inputs.js';
import { DEFAULT_VERSION } from '../../src/nu/version.js';
import { project } from '../rig/project.js';
import { repository } from '../rig/tools.js';

const SCRIPT = 'def-task lint [] { }\ndef-task check [] { }\ndef-task build [name?, --release] { }';
const read = (file) => fs.readFileSync(path.join(repository, file), 'utf8');

test('action.yml, the code and the manual agree on the inputs and outputs', () => {
  const { inputs, outputs } = parse(read('action.yml'));
  expect(Object.keys(inputs)).toEqual(INPUT_NAMES);
  expect(inputs['nu-version'].default).toBe(DEFAULT_VERSION);
  const table = (heading) => {
    const [section] = read('docs/action.md').split(`## ${heading}\n`)[1].split('\n## ');
    return [...section.matchAll(/^\| `([\w-]+)` *\| (?:`(.*?)` *\|)?/gm)];
  };
  expect(table('Inputs').map(([, name, value]) => [name, value])).toEqual(
    Object.entries(inputs).map(([name, input]) => [name, input.default]),
  );
  expect(table('Outputs').map(([, name]) => name)).toEqual(Object.keys(outputs));
});

test.each([
  '\uFEFF  lint \r\n\r\n\tcheck\r\nbuild   "a, b" --release\r\n',
  'lint, check,build "a, b" --release,',
  '["lint", "check", "build \'a, b\' --release"]',
  'lint check\nbuild --release "a, b"',
])('tasks: %j are three calls', async (tasks) => {
  const { status } = await project(SCRIPT).action({ tasks });
  expect(Object.keys(status)).toEqual(['lint', 'check', 'build "a, b" --release']);
});

test('values are taken as people type them', async () => {
  const p = project({ 'my app/build.quake': 'def-task check [] { sources []; produces [] } { }' });
  const inputs = {
    tasks: 'check',
    'working-directory': '.\\my app\\',
    mode: 'Run',
    jobs: ' 2 ',
    cache: 'Read-Write',
    'nu-version': 'v0.115.1',
  };
  for (const [force, status] of [
    ['False', 'succeeded'],
    ['no', 'up-to-date'],
    ['True', 'succeeded'],
    ['yes', 'succeeded'],
  ]) {
    expect((await p.action({ ...inputs, force })).status).toEqual({ check: status });
  }
});

test.each([
  [{ tasks: ' \n' }, 'The input `tasks` is empty'],
  [{ tasks: 'lnt' }, 'Did you mean `lint`?'],
  [{ tasks: '["lint"' }, 'JSON'],
  [{ jobs: '0' }, 'The input `jobs`'],
  [{ mode: 'plna' }, 'plan'],
  [{ force: 'maybe' }, 'The input `force`'],
  [{ 'nu-version': 'newest' }, 'newest'],
  [{ 'nu-path': 'no/such/nu' }, 'The input `nu-path`'],
  [{ 'working-directory': 'missing' }, 'missing'],
])('%j is refused with its cause, and changes no file', async (inputs, cause) => {
  const p = project(SCRIPT);
  const before = p.tree();
  const run = await p.action({ tasks: 'lint', ...inputs });
  expect([run.code, p.tree(), run.outputs]).toEqual([
    2,
    before,
    { results: '[]', 'cache-hit': 'false' },
  ]);
  expect(run.annotations('error')).toMatchObject([{ message: expect.stringContaining(cause) }]);
  expect(run.summary).toContain('The build could not run');
  expect(run.output).not.toMatch(/^\s+at .*\.js/m);
});

test('a misspelt input is named, with what was probably meant', async () => {
  const run = await project(SCRIPT).action({ tasks: 'lint', keep_going: 'false' });
  expect([run.code, run.annotations('warning').map(({ message }) => message)]).toEqual([
    0,
    ['There is no input `keep_going`, so it was ignored.\nDid you mean `keep-going`?'],
  ]);
});
