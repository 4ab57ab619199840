// The Action on a fresh runner, beside one call of @actions/cache for each task.

import fs from 'node:fs';
import path from 'node:path';
import { startCacheService } from '../../test/rig/cache-service.js';
import { timeCommand } from '../command.js';
import { CONTESTANTS } from '../contestants.js';
import { writeFiles } from '../files.js';
import { node, nushell } from '../machine.js';
import { basis, seconds, section } from '../markdown.js';
import { JOBS, Monorepo } from '../monorepo.js';
import { alternate, median } from '../rounds.js';

const LATENCY_MS = 50;

export async function action({ scratch, dist, packages, runs }) {
  const monorepo = new Monorepo(path.join(scratch, 'monorepo'), packages);
  monorepo.generate(CONTESTANTS.quake);
  const sides = [
    {
      label: 'quake',
      args: [path.join(dist, 'action.js')],
      env: {
        INPUT_TASKS: 'all',
        INPUT_JOBS: JOBS,
        'INPUT_NU-PATH': nushell,
        'INPUT_NU-MIRROR': CONTESTANTS.quake.env.QUAKE_NU_MIRROR,
      },
      wasHit: (outputs) => /^cache-hit(=|<<.*\n)true$/m.test(outputs),
    },
    {
      label: 'An entry for each task',
      args: [path.join(import.meta.dirname, 'entry-per-task.js'), packages],
      wasHit: (outputs) => outputs === 'executed=0\n',
    },
  ];
  const rows = [['', 'Time', 'Lookups', 'Downloads', 'Uploads']];
  for (const title of ['Cold', 'Warm']) {
    const isWarm = title === 'Warm';
    const all = await alternate(
      `Action, ${title.toLowerCase()}`,
      sides,
      runs.long,
      async (side) => {
        if (!isWarm) await emptyCache(side);
        return runJob(side, monorepo, scratch, isWarm);
      },
    );
    for (const [index, { label }] of sides.entries()) {
      const counts = ['lookups', 'downloads', 'uploads'].map((each) => median(all[index], each));
      rows.push([`${title}: ${label}`, seconds(median(all[index])), ...counts]);
    }
  }
  for (const { service } of sides) await service.close();
  return section(
    'The Action on a fresh runner',
    `${packages} packages, ${JOBS} jobs, a loopback cache service that takes ${LATENCY_MS} ms for each request. ` +
      `An upload is three requests. Nushell is installed already. ${basis(runs.long)}`,
    rows,
  );
}

async function emptyCache(side) {
  await side.service?.close();
  side.service = Object.assign(await startCacheService(), { latencyMs: LATENCY_MS });
}

async function runJob({ label, args, env, service, wasHit }, monorepo, scratch, isWarm) {
  monorepo.clean();
  monorepo.checkOutAnew();
  const temporary = fs.mkdtempSync(path.join(scratch, 'runner-'));
  writeFiles(temporary, { outputs: '', summary: '' });
  const run = await timeCommand(node, args, {
    cwd: monorepo.root,
    env: {
      CI: 'true',
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: monorepo.root,
      GITHUB_REPOSITORY: 'quake-build/benchmark',
      GITHUB_SHA: 'a'.repeat(40),
      GITHUB_REF: 'refs/heads/main',
      GITHUB_WORKFLOW: 'CI',
      GITHUB_JOB: 'build',
      GITHUB_OUTPUT: path.join(temporary, 'outputs'),
      GITHUB_STEP_SUMMARY: path.join(temporary, 'summary'),
      HOME: temporary,
      RUNNER_TEMP: temporary,
      TMPDIR: temporary,
      ...service.env,
      ...env,
    },
  });
  monorepo.checkArtifacts();
  if (wasHit(fs.readFileSync(path.join(temporary, 'outputs'), 'utf8')) !== isWarm) {
    throw new Error(`${run.output}\n${label} should have ${isWarm ? 'hit' : 'missed'} the cache.`);
  }
  return { ...run, ...service.resetCounts() };
}
