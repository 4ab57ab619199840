import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { example } from '../examples/example.js';
import { repository } from '../rig/tools.js';
import { fencesIn } from './pages.js';
import { settingFor } from './setting.js';

const scripts = fencesIn('nu');
const examples = fs
  .readdirSync(path.join(repository, 'examples'))
  .map((name) => [name, path.join(repository, 'examples', name, 'build.quake')])
  .filter(([, file]) => fs.existsSync(file));

/** The example from which every paragraph of a script is taken. */
function originOf(script) {
  const paragraphs = script.split('\n\n');
  const holdsAll = (text) => paragraphs.every((each) => text.includes(each));
  return examples.find(([, file]) => holdsAll(fs.readFileSync(file, 'utf8')))?.[0];
}

test.for(scripts.map(({ title, text }) => [title, text]))(
  'the script in %s loads',
  async ([, text]) => {
    const origin = originOf(text);
    const made = origin ? example(origin).write({ 'build.quake': text }) : settingFor(text);
    // Its declarations may ask a compiler that is not installed for its version.
    const run = await made.quake(/\b(rustc|python3)\b/.test(text) ? 'list' : '--dry-run');
    expect(run.code, run.output).toBe(0);
    expect(run.output).not.toMatch(/^warning/m);
  },
);

test('the cookbook quotes the examples as they are', () => {
  const recipes = scripts.filter(({ page }) => page === 'docs/cookbook.md');
  expect(recipes).not.toEqual([]);
  // cookbook.test.ts runs those that stand alone.
  expect(recipes.filter(({ text }) => !originOf(text)).map(({ heading }) => heading)).toEqual([
    'npm packages',
    'Incremental tsc',
    'Python tests',
  ]);
});

test('the project’s own script loads', async () => {
  const made = settingFor(fs.readFileSync(path.join(repository, 'build.quake'), 'utf8')).commit();
  const run = await made.quake('--dry-run', 'all');
  expect(run.code, run.output).toBe(0);
  expect(run.stdout).toContain('check-dist');
});
