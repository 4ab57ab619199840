import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { example } from '../examples/example.js';
import { RunningAction } from '../rig/action.js';
import { mirror } from '../rig/mirror.js';
import { cacheService } from '../rig/servers.js';
import { dist, node20, node24, scratchFolder } from '../rig/tools.js';
import { release } from './release.js';

const NODES = { 24: node24, 20: node20 };

/**
 * Takes Node's place in the rig, to start a clone's entry instead of the bundle under test.
 * It is no shell script, as a shell may drop variables with names such as `INPUT_NU-MIRROR`.
 */
function launcher(node, clone) {
  const file = path.join(scratchFolder(), 'launch');
  const entry = clone.path(parse(clone.read('action.yml')).runs.main);
  fs.writeFileSync(file, `#!${node}\nrequire(${JSON.stringify(entry)});\n`, { mode: 0o755 });
  return file;
}

test.for([24, 20])(
  'the Action installs, saves and restores from a bare clone on Node %i',
  async (major) => {
    expect(execFileSync(NODES[major], ['--version'], { encoding: 'utf8' })).toMatch(`v${major}.`);
    const clone = release();
    expect(clone.has('node_modules')).toBe(false);
    const inputs = { tasks: 'report', 'nu-path': '', 'nu-mirror': (await mirror()).url };
    const env = {
      PATH: process.env.PATH,
      RUNNER_TOOL_CACHE: scratchFolder(),
      ...(await cacheService()).env,
    };

    for (const status of ['succeeded', 'restored']) {
      const workspace = example('subtasks');
      const step = await new RunningAction(
        workspace.root,
        inputs,
        env,
        launcher(NODES[major], clone),
      ).ended;
      expect(step.code, step.output).toBe(0);
      expect(step.annotations('warning')).toEqual([]);
      expect(step.status.report).toBe(status);
      expect(workspace.read('out/report.txt')).toContain('Mercury');
    }
  },
);

test('the bundle carries the licence of each package that it names', () => {
  const read = (file) => fs.readFileSync(path.join(dist, file), 'utf8');
  const code = fs
    .readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith('.js'))
    .map(read);
  const modules = code.join('\n').matchAll(/ MODULE: .*node_modules\/((?:@[^/]+\/)?[^/]+)\//g);
  const names = new Set(Array.from(modules, ([, name]) => name));
  expect(names).toContain('@actions/cache');
  const licences = `\n${read('licenses.txt')}`;
  expect([...names].filter((name) => !licences.includes(`\n${name}\n`))).toEqual([]);
});
