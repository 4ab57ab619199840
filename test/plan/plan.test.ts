import { expect, onTestFinished, test, vi } from 'vitest';
import { affectedCalls } from '../../src/plan/affected.js';
import { withDependencies } from '../../src/tasks/call.js';
import { Plan } from '../../src/plan/plan.js';
import { sortCalls } from '../../src/plan/sort.js';
import { reach } from '../../src/support/collections.js';
import { seeded } from '../rig/tools.js';
import { call, ids, randomGraph } from './graph.js';

const comesAfter = (plan, later, earlier) =>
  reach(plan.waitsOf(later), (each) => plan.waitsOf(each)).has(earlier);

test('a later dependency waits for an earlier one with all that it needs', () => {
  const [clean, generate] = [call('clean'), call('generate')];
  const plan = new Plan([call('all', [clean, call('build', [generate])])], false);
  expect(comesAfter(plan, generate, clean)).toBe(true);
});

test('only neighbouring concurrent dependencies share a stage', () => {
  const all = call(
    'all',
    [...'abcde'].map((id) => call(id, [], { concurrent: id !== 'c' })),
  );
  expect(new Plan([all], false).stagesOf(all).map(ids)).toEqual([['a', 'b'], ['c'], ['d', 'e']]);
  expect(new Plan([all], true).stagesOf(all)).toHaveLength(1);
});

test('order gives way to a dependency', () => {
  const library = call('library');
  const program = call('program', [library]);
  const plan = new Plan([call('all', [program, library])], false);
  expect([comesAfter(plan, program, library), comesAfter(plan, library, program)]).toEqual([
    true,
    false,
  ]);
});

test('order never closes a cycle, and keeps what the request declared wherever it can', () => {
  for (let seed = 1; seed <= 300; seed++) {
    const random = seeded(seed);
    const calls = randomGraph(random, 12);
    const [first, second] = [random.pick(calls), random.pick(calls)];
    first.task.concurrent = false;
    const plan = new Plan([call('all', [...new Set([first, second])])], false);
    expect(sortCalls(plan.requested, (each) => plan.waitsOf(each))).toHaveLength(plan.calls.length);
    const needed = withDependencies([first]);
    const free = [...withDependencies([second])].filter((each) => !needed.has(each));
    expect(ids(free.filter((each) => !comesAfter(plan, each, first))), `seed ${seed}`).toEqual([]);
  }
});

test('a chain of 10,000 calls is planned without recursion', () => {
  let last = call('t0');
  for (let index = 1; index < 10_000; index++) last = call(`t${index}`, [last]);
  const plan = new Plan([last], false);
  expect([plan.calls.length, plan.byUrgency(() => 1)[0].id]).toEqual([10_000, 't0']);
});

test('urgency is the length of the work that waits for a call, not its own', () => {
  const [quick, middling] = [call('quick'), call('middling')];
  const durations = { quick: 1, slow: 10, middling: 5 };
  const plan = new Plan([middling, call('slow', [quick])], false);
  expect(ids(plan.byUrgency(({ id }) => durations[id]))).toEqual(['quick', 'slow', 'middling']);
});

test('a change selects the calls that it touches, their dependants and those without sources', () => {
  const [core, docs] = [call('core'), call('docs')];
  const parts = [call('app', [core]), docs, call('deploy', [], { sources: undefined })];
  const all = call('all', parts, { pure: true });
  const selected = (touched) => ids(sortCalls(affectedCalls([all], ({ id }) => id === touched)));
  expect(selected('core')).toEqual(['core', 'app', 'deploy', 'all']);
  expect(selected('docs')).toEqual(['docs', 'deploy', 'all']);
  expect(affectedCalls([docs], () => false)).toEqual([]);
});

test('a selected call keeps all of its dependencies, also behind a pure task', () => {
  const app = call('app', [call('libraries', [call('one'), call('two')], { pure: true })]);
  const selected = affectedCalls([app], ({ id }) => id === 'one');
  expect(ids(sortCalls(selected))).toEqual(['one', 'two', 'libraries', 'app']);
});

test('ordering a wide call looks at each of its dependencies only a few times', () => {
  const packages = [];
  for (let index = 0; index < 1000; index++)
    packages.push(call(`${index}`, index < 100 ? [] : packages.slice(index - 100, index - 98)));
  const waitsOf = vi.spyOn(Plan.prototype, 'waitsOf');
  onTestFinished(() => waitsOf.mockRestore());
  const plan = new Plan([call('all', packages)], false);
  expect(waitsOf.mock.calls.length).toBeLessThan(5 * packages.length);
  expect(comesAfter(plan, packages[999], packages[0])).toBe(true);
});
