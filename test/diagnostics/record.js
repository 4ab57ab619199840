/**
 * Runs cases of the corpus with their real tools, stores their logs, and prints each verdict.
 *
 *     node test/diagnostics/record.js <folder with node_modules> [pattern]
 *
 * The tools come from that folder and from `PATH`, and get no network. Linux only.
 */

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { caseNames, CORPUS, judge, readCase, writeFiles } from './corpus.js';

const repository = path.resolve(import.meta.dirname, '../..');
const dist = process.env.QUAKE_TEST_DIST ?? path.join(repository, 'dist');
const tools = fs.realpathSync(process.argv[2]);
const pattern = new RegExp(process.argv[3] ?? '');
const env = {
  PATH: `${tools}/node_modules/.bin:${process.env.PATH}`,
  HOME: os.homedir(),
  LANG: 'C.UTF-8',
  CI: 'true',
  GITHUB_ACTIONS: 'true',
  DO_NOT_TRACK: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  npm_config_update_notifier: 'false',
  QUAKE_NU: path.join(repository, 'node_modules/@nushell/linux-x64/bin/nu'),
  QUAKE_NU_MIRROR: 'http://127.0.0.1:9',
};

for (const name of caseNames().filter((each) => pattern.test(each))) {
  const planted = readCase(name);
  // Below the tools' folder, a project can import their packages.
  const root = fs.mkdtempSync(path.join(tools, 'case-'));
  writeFiles(root, planted.files);
  const quake = [process.execPath, path.join(dist, 'quake.js'), '--json', 't'];
  const options = { cwd: root, env, encoding: 'utf8', timeout: 300_000, maxBuffer: 2 ** 26 };
  const { stderr } = spawnSync('unshare', ['--net', ...quake], options);
  fs.rmSync(root, { recursive: true });
  const events = stderr.match(/^\{.*/gm).map((line) => JSON.parse(line));
  const [failure, ...diagnostics] = events.filter(({ event }) => event === 'diagnostic');
  if (events.at(-1).verdict !== 'failed') {
    console.log(`${name} did not fail`);
    continue;
  }
  const log = events
    .flatMap(({ event, text }) => (event === 'task-output' ? `${text}\n` : []))
    .join('')
    .replaceAll(root, '/repo')
    .replaceAll(path.basename(root), 'repo')
    .replaceAll(tools, '/tools')
    .replaceAll(os.homedir() + '/', '/home/');
  const heading = `-- log of the command at column ${failure.column} --\n`;
  fs.writeFileSync(path.join(CORPUS, `${name}.txt`), planted.source + heading + log);
  console.log(name, judge(planted, diagnostics).verdict);
}
