/** `QUAKE_MODEL_SEEDS` and `QUAKE_MODEL_STEPS` (for each seed) make this a long run. */

import { expect, test } from 'vitest';
import { project } from '../../rig/project.js';
import { scratchFolder, seeded } from '../../rig/tools.js';
import { World } from './world.js';

const first = Number(process.env.QUAKE_MODEL_FIRST_SEED ?? 1);
const seeds = Array.from(
  { length: Number(process.env.QUAKE_MODEL_SEEDS ?? 3) },
  (_, index) => first + index,
);
const steps = Number(process.env.QUAKE_MODEL_STEPS ?? 20);

/** Stops a build while a task has written half its output, or lets it end if none runs. */
async function interrupt(world) {
  world.steps.edit();
  world.project.gate('pause');
  const run = world.project.startBuild('all');
  await run.until(() => run.output.includes('paused') || run.code !== undefined);
  // After SIGKILL nobody knows what an `--auto` call wrote.
  const mayKill = !world.tasks.some(({ isAuto }) => isAuto);
  await run.kill(world.random.pick(['SIGINT', 'SIGTERM', ...(mayKill ? ['SIGKILL'] : [])]));
  world.project.remove('pause');
}

test.each(seeds)(
  'whatever happens, a cached build equals a clean one without quake (seed %i)',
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
    for (let taken = 0; taken < steps;) {
      // Several changes at once hide each other, as a lone one cannot.
      const length = Math.min(1 + random.below(5), steps - taken);
      // A receipt outlasts these, unless another comes with them.
      const choices = random.below(3) === 0 ? ['touch', 'wipe', 'tamper'] : Object.keys(actions);
      const names = Array.from({ length }, () => random.pick(choices));
      for (const name of names) await actions[name]();
      taken += length;
      history.push(names.join('+'));
      const run = await world.project.build('all');
      const context = `after ${history.join(', ')}: ${JSON.stringify(run.reason)}\n${world.project.read('build.quake')}`;
      expect([run.code, run.warnings], context).toEqual([0, []]);
      expect(world.project.tree('out'), context).toEqual(world.buildIn(project()));
      // A run with nothing to do leaves a receipt, which must not outlast a change that matters.
      if (random.below(3) === 0) continue;
      const { ran, reason } = await world.project.build('all');
      const needless = ran.filter((name) => world.cacheable.includes(name));
      expect(
        needless.map((name) => `${name}: ${reason[name]}`),
        context,
      ).toEqual([]);
    }
  },
);
