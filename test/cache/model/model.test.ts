/** `QUAKE_MODEL_SEEDS` and `QUAKE_MODEL_STEPS` (for each seed) make this a long run. */

import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../../rig/project.js';
import { scratchFolder, seeded } from '../../rig/tools.js';
import { World } from './world.js';

const seeds = Array.from(
  { length: Number(process.env.QUAKE_MODEL_SEEDS ?? 3) },
  (_, index) => index + 1,
);
const steps = Number(process.env.QUAKE_MODEL_STEPS ?? 12);

async function uncachedArtifacts(original) {
  const copy = project();
  for (const name of ['src', 'build.quake', 'config.toml'])
    fs.cpSync(original.path(name), copy.path(name), { recursive: true });
  expect((await copy.build('--cache', 'off', 'all')).code).toBe(0);
  return copy.tree('out');
}

/** Stops a build while a task has written half its output, or lets it end if none runs. */
async function interrupt(world) {
  world.steps.edit();
  world.project.gate('pause');
  const run = world.project.startBuild('all');
  await run.until(() => run.output.includes('paused') || run.code !== undefined);
  await run.kill(world.random.pick(['SIGINT', 'SIGTERM', 'SIGKILL']));
  world.project.remove('pause');
}

test.each(seeds)(
  'whatever happens, a cached build equals an uncached one (seed %i)',
  { timeout: steps * 20_000 },
  async (seed) => {
    const random = seeded(seed);
    const world = new World(random, project().withEnv({ QUAKE_CACHE_DIR: scratchFolder() }));
    const actions = {
      ...world.steps,
      interrupt: () => interrupt(world),
      checkout: () => (world.project = world.project.commit().checkout()),
    };
    const history = [];
    for (let step = 0; step < steps; step++) {
      // Several changes at once hide each other, as a lone one cannot.
      const names = Array.from({ length: 1 + random.below(2) }, () =>
        random.pick(Object.keys(actions)),
      );
      for (const name of names) await actions[name]();
      history.push(names.join('+'));
      const [run, expected] = await Promise.all([
        world.project.build('all'),
        uncachedArtifacts(world.project),
      ]);
      const context = `after ${history.join(', ')}: ${JSON.stringify(run.reason)}`;
      expect([run.code, run.warnings], context).toEqual([0, []]);
      expect(world.project.tree('out'), context).toEqual(expected);
      const again = await world.project.build('all');
      expect(
        again.ran.filter((name) => world.cacheable.includes(name)),
        context,
      ).toEqual([]);
    }
  },
);
