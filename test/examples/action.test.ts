import { expect, test } from 'vitest';
import { cacheService } from '../rig/servers.js';
import { example } from './example.js';

/** Each run is a job of its own, in an empty checkout. Only the cache service joins them. */
async function repositoryWithCache() {
  const origin = example('c-library');
  const { env } = await cacheService();
  const push = async () => {
    const checkout = origin.commit().checkout();
    const commit = { GITHUB_SHA: origin.git('rev-parse', 'HEAD') };
    return { checkout, step: await checkout.action({ tasks: 'all' }, { ...env, ...commit }) };
  };
  return { origin, push };
}

const executed = ({ results }) =>
  results
    .filter(({ task, status }) => task !== 'all' && status !== 'restored')
    .map(({ task }) => task)
    .sort();

const lineOf = (text, part) => String(text.split('\n').findIndex((it) => it.includes(part)) + 1);

test('a second checkout executes nothing, and an edit reruns only what it affects', async () => {
  const { origin, push } = await repositoryWithCache();
  const first = await push();
  expect(first.step.code, first.step.output).toBe(0);
  expect(executed(first.step)).toHaveLength(9);
  expect(first.step.outputs['cache-hit']).toBe('false');

  const second = await push();
  expect(executed(second.step)).toEqual([]);
  expect(second.step.outputs['cache-hit']).toBe('true');
  expect(second.checkout.has('out/stats')).toBe(true);
  for (const folder of ['build', 'out']) {
    expect(second.checkout.tree(folder)).toEqual(first.checkout.tree(folder));
  }

  origin.edit('app/stats.c', 'mean %g', 'average %g');
  const third = await push();
  expect(third.step.code).toBe(0);
  expect(executed(third.step)).toEqual(['bundle', 'compile app/stats', 'link app/stats']);
  expect(third.step.summary).toContain('app/stats.c changed');
});

test('a broken task fails the step, with an annotation on its line of the script', async () => {
  const { origin, push } = await repositoryWithCache();
  origin.edit('build.quake', 'cp $task.sources out', 'cp missing.txt out');
  const { step } = await push();
  expect(step.code).toBe(1);
  expect(step.status).toMatchObject({ bundle: 'failed', test: 'succeeded', all: 'blocked' });
  expect(step.annotations('error')).toMatchObject([
    { file: 'build.quake', line: lineOf(origin.read('build.quake'), 'missing.txt') },
  ]);
});

test.for([
  ['a compiler error', 'src/mean.c', 'sum / count', 'total / count'],
  ['a failed check', 'tests/check.c', '== 2.5', '== 3.5'],
])('%s is annotated on its line of the source', async ([, file, from, to]) => {
  const { origin, push } = await repositoryWithCache();
  origin.edit(file, from, to);
  const { step } = await push();
  expect(step.code).toBe(1);
  expect(step.annotations('error')).toContainEqual(
    expect.objectContaining({ file, line: lineOf(origin.read(file), to) }),
  );
});
