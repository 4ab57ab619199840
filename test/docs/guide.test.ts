import { expect, test } from 'vitest';
import { fencesOf } from './pages.js';
import { settingFor } from './setting.js';

const fences = fencesOf('docs/guide.md');

/** Each script with the commands that follow it under the same heading. */
const lessons = fences.flatMap(({ lang, heading, text }, index) => {
  const next = fences[index + 1];
  const hasCommands = lang === 'nu' && next?.lang === 'sh' && next.heading === heading;
  return hasCommands ? { heading, script: text, commands: next.text.split('\n') } : [];
});

test.for(lessons)('the commands under $heading pass', async ({ script, commands }) => {
  const made = settingFor(script);
  for (const command of commands) {
    const [, ...words] = command.match(/'[^']*'|\S+/g).map((word) => word.replaceAll("'", ''));
    const run = await made.quake(...words);
    expect(run.code, run.output).toBe(0);
  }
});

test('the table under Caching tells what happens', async () => {
  const made = settingFor(lessons.find(({ heading }) => heading === 'Caching').script);
  const book = async () => (await made.build('check')).status.book;
  expect(await book()).toBe('succeeded');
  made.write({ 'notes/first.txt': made.read('notes/first.txt') });
  expect(await book()).toBe('up-to-date');
  made.edit('notes/first.txt', 'One', 'A');
  expect(await book()).toBe('succeeded');
  made.edit('notes/first.txt', 'A', 'One');
  expect(await book()).toBe('restored');
  made.edit('build.quake', 'TODO', 'FIXME');
  expect((await made.build('check')).ran).toEqual(['check']);
});

test('`greet` greets as many times as it is told', async () => {
  const made = settingFor(lessons.find(({ heading }) => heading === 'Arguments').script);
  const greet = async (times) => (await made.quake('greet', '--times', times)).output;
  expect(await greet('0')).not.toContain('Hello');
  expect((await greet('2')).match(/Hello/g)).toHaveLength(2);
});
