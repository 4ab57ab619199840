import path from 'node:path';
import { expect, test } from 'vitest';
import { mirror } from '../rig/mirror.js';
import { Running } from '../rig/process.js';
import { dist, node24 } from '../rig/tools.js';

test('the smoke suite for other systems passes on this one', { timeout: 180_000 }, async () => {
  const { PATH, HOME } = process.env;
  const env = { PATH, HOME, QUAKE_TEST_DIST: dist, QUAKE_NU_MIRROR: (await mirror()).url };
  const args = ['--test', '--test-reporter=tap', path.join(import.meta.dirname, 'smoke.js')];
  const run = await new Running(node24, args, { env }).ended;
  expect(run.code, run.output).toBe(0);
  expect(run.stdout).toContain('# pass 5');
});
