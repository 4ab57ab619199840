/**
 * `fixtures/state.json` holds the `.quake` folder that release 1.0.0 (commit a090dfb) left in this
 * project. A fingerprint holds Nushell's version, so it must be recorded again when that changes:
 * give that commit's `dist/` as QUAKE_TEST_DIST, and set QUAKE_TEST_RECORD.
 */

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';

const FIXTURE = path.join(import.meta.dirname, 'fixtures/state.json');
const MACHINE = path.join(import.meta.dirname, 'stores/github/fixtures/machine.cjs');
const SCRIPT = `let greeting = 'hello'
def shout [] { str reverse | str capitalize }
def-task pages [] { sources src; produces dist } {
  mkdir dist/empty
  for page in (ls src).name { ^cat $page | shout | save -f $"dist/($page | path basename)" }
  ^ln -sf a dist/link
  print $greeting
}
def-task check [level = 1] { depends pages; sources dist; produces []; fingerprint $env.MODE? } { ^cat dist/a | ^wc -c }
def-task pack [] { depends check 2; sources []; produces out } { sh -c 'cat dist/a > out' }`;
const SOURCES = { 'src/a': 'a', 'src/b': 'b' };

async function released() {
  const p = project(SCRIPT, SOURCES).withEnv({
    NODE_OPTIONS: `--require ${JSON.stringify(MACHINE)}`,
  });
  if (process.env.QUAKE_TEST_RECORD) {
    await p.build('pack');
    const files = Object.keys(p.tree('.quake')).filter((file) =>
      fs.statSync(p.path(file)).isFile(),
    );
    const state = files.map((file) => [file, fs.readFileSync(p.path(file), 'base64')]);
    fs.writeFileSync(FIXTURE, `${JSON.stringify(Object.fromEntries(state), undefined, 2)}\n`);
    p.remove('dist', 'out');
  }
  const state = Object.entries(JSON.parse(fs.readFileSync(FIXTURE, 'utf8')));
  return p.write(
    Object.fromEntries(state.map(([file, bytes]) => [file, Buffer.from(bytes, 'base64')])),
  );
}

test("the release's records and entries open, and their calls are hits", async () => {
  const p = await released();
  const run = await p.build('pack');
  expect([run.status, run.warnings]).toEqual([
    { pages: 'restored', 'check 2': 'up-to-date', pack: 'restored' },
    [],
  ]);
  expect([run.log('pages'), p.read('out'), p.read('dist/link'), p.has('dist/empty')]).toEqual([
    'hello\n',
    'A',
    'A',
    true,
  ]);
});

test("what the release's records list is the call's own, and is cleaned away", async () => {
  const p = (await released()).write({ 'dist/a': 'A', 'dist/b': 'B' }).remove('src/b');
  const run = await p.build('pages');
  expect([run.reason.pages, run.warnings, p.has('dist/b')]).toEqual([
    'src/b was removed',
    [],
    false,
  ]);
});
