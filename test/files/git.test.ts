import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';

const SCRIPT = `def-task t [] { sources .; produces out } { mkdir out; cp in out/x }
  def-task other [] { sources note; produces [] } { }`;
const repository = () => project(SCRIPT, { in: 'one', note: '', '.gitignore': 'out' }).commit();

async function expectUsualAnswers(p) {
  await p.build('t');
  const run = await p.write({ in: 'two' }).build('--since', 'HEAD', '-t', 't', '-t', 'other');
  expect([run.status, run.warnings]).toEqual([{ t: 'succeeded' }, []]);
  expect((await p.build('t')).ran).toEqual([]);
}

test.runIf(process.getuid() === 0)("git answers as usual in another user's checkout", async () => {
  const p = repository();
  execFileSync('chown', ['-R', '65534', p.root]);
  await expectUsualAnswers(p);
});

test("git answers as usual with the variables of another repository's hook", async () => {
  const other = project({ 'out/x': '' }).commit();
  const env = {
    GIT_DIR: other.path('.git'),
    GIT_INDEX_FILE: other.path('.git/index'),
    GIT_LITERAL_PATHSPECS: '1',
  };
  await expectUsualAnswers(repository().withEnv(env));
});

test('where git fails, its message is shown and no file is touched', async () => {
  const p = repository();
  await p.build('t');
  const run = await p.write({ in: 'two', 'out/mine': '', '.git/index': 'damaged' }).build('t');
  expect([run.code, run.warnings, p.has('out/mine')]).toEqual([
    0,
    [expect.stringMatching(/is not cached: `git .*` failed: .*index/s)],
    true,
  ]);
});
