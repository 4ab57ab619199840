import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { suspectsIn } from '../../src/diagnostics/general/suspects.js';
import { scratchFolder } from '../rig/tools.js';
import { caseNames, readCase } from './corpus.js';
import { readLog } from './read.js';
import { replay } from './replay.js';

const SOURCE = 'one\ntwo\nthree\nfour\n';

/** The places of the errors in a failed task's log, in a project with these files. */
function blamed(log, names, { run = '^tool', ...task } = {}) {
  const files = Array.isArray(names)
    ? Object.fromEntries(names.map((name) => [name, SOURCE]))
    : names;
  const project = { files: { 'build.quake': `def-task t {\n${run}\n}\n`, ...files }, log };
  const root = scratchFolder();
  const under = (list) => list.map((each) => path.join(root, each));
  return replay(project, root, {
    call: task.call ?? 't',
    opened: task.opened && (() => new Set(under(task.opened))),
    programFolders: task.programFolders && (() => under(task.programFolders)),
  }).flatMap(({ severity, file, line }) => (severity === 'error' && file ? `${file}:${line}` : []));
}

describe('the general reader', () => {
  test.each([
    ['a.c', 'a.c(3): error C2065: undeclared identifier'],
    ['src/A.cs', 'src\\A.cs(3,9): error CS0103: no such name [C:\\w\\A.csproj]'],
    ['src/A.java', '[ERROR] /repo/src/A.java:[3,5] cannot find symbol'],
    ['A.kt', 'e: file:///repo/A.kt:3:5 Unresolved reference: x'],
    ['main.tf', 'Error: Unsupported argument\n\n  on main.tf line 3, in resource "a" "b":'],
    ['a.py', 'a.py:3:1: E302 two blank lines'],
    ['my lib/a.py', 'my lib/a.py:3:1: E302 two blank lines'],
    ['app/(shop)/[id].tsx', './app/(shop)/[id].tsx:3:1\nType error: no such name'],
    ['t.c', 't.c:3:adds:FAIL: Expected 7 Was 0\nt.c:4:subtracts:PASS\n2 Tests 1 Failures'],
    ['a.sql', 'Parse error on line 3 of a.sql'],
    ['a.go', 'vet: ./a.go:3:2: undeclared name'],
  ])('finds line 3 of %s in %j', (file, log) => {
    expect(blamed(log, [file])).toEqual([`${file}:3`]);
  });

  test.each([
    'a.c:9: unknown word',
    'a.c:3:if (error) return;',
    'a.c:3: note: an error starts here',
    '12:30:45 a.c:3: cannot connect, will retry',
    'http://localhost:3/a.c failed',
    'Compiling a.c\nerror: the disk is full',
    'a.c:3: cannot parse\n5 passed in 1s',
    '--- a.c\n+++ other.c\n@@ -1 +1 @@\n-one\n+two',
    'a.c',
  ])('blames nothing for %j', (log) => {
    expect(blamed(log, ['a.c'])).toEqual([]);
  });

  test('reads on after tests that passed', () => {
    expect(blamed('a.c(1): error: logged\n5 passed in 1s\na.c:3:1: E1 no', ['a.c'])).toEqual([
      'a.c:3',
    ]);
  });

  test('does not explain a timeout by what was logged', () => {
    const project = { files: { 'a.c': SOURCE }, log: 'a.c:3: cannot connect' };
    const failure = { severity: 'error', message: 'The task timed out after 1.0 s.' };
    expect(replay(project, scratchFolder(), { failure })).toEqual([]);
  });

  test('finds an error that 50,000 lines have followed', () => {
    const log = `start\n${'before\n'.repeat(5000)}a.c(3): error C1: no\n${'after\n'.repeat(50_000)}`;
    expect(blamed(log, ['a.c'])).toEqual(['a.c:3']);
  });

  test("prefers a tool's own error to the exception of the script that ran it", () => {
    const thrown =
      '/repo/run.js:2\n  throw error;\n  ^\n\nError: Command failed: cl\n    at f (/repo/run.js:2:1)';
    expect(blamed(`a.c(3): error C1: no\n${thrown}`, ['a.c', 'run.js'])).toEqual(['a.c:3']);
    expect(blamed(thrown, ['run.js'])).toEqual(['run.js:2']);
  });

  test('survives shuffled logs', () => {
    let seed = 7;
    const random = (below) => (seed = (seed * 48_271) % 2_147_483_647) % below;
    const corpus = caseNames().flatMap((name) => readCase(name).log.split('\n'));
    for (let round = 0; round < 10; round++) {
      let position = 0;
      const log = Array.from({ length: 1500 }, () => {
        position = random(5) === 0 ? random(corpus.length) : position + 1;
        return corpus[position] ?? '';
      });
      const found = Object.values(suspectsIn(readLog(log).lines, [], '')).flat();
      expect(found.length).toBeGreaterThan(0);
      expect(found.filter(({ message }) => message === '')).toEqual([]);
    }
  });

  test('costs about as much for each character of long lines as of short ones', () => {
    const starts = [
      '',
      '    at ',
      'a.c:1: ',
      '1) ',
      'a.c\n',
      'a.c:1\n',
      '[a] ',
      '--- ',
      'Error: a\n at ',
    ];
    const units = [
      ' ',
      'a',
      '1',
      ':1',
      'a.',
      'a/',
      '(1,',
      '-',
      '[',
      '^',
      'a ',
      'in ',
      'A',
      '#',
      '_ ',
    ];
    const cost = (unit, length) => {
      const filler = unit.repeat(length / unit.length);
      const log = starts.flatMap((start) => Array(8000 / length).fill(`${start}${filler} a.c:1 !`));
      const durations = [1, 2, 3].map(() => {
        const began = performance.now();
        suspectsIn(readLog(log.join('\n').split('\n')).lines, [], '');
        return performance.now() - began;
      });
      return Math.min(...durations);
    };
    for (const unit of units) expect(cost(unit, 4000), unit).toBeLessThan(5 * cost(unit, 100) + 30);
  }, 60_000);
});

describe('of like-named files', () => {
  const twins = ['src/x.ts', 'packages/a/src/x.ts', 'packages/b/src/x.ts'];
  const log = 'src/x.ts(3,1): error TS1: no';
  const inB = ['packages/b/src/x.ts:3'];

  test('the one that the task opened is meant', () => {
    expect(blamed(log, twins, { opened: ['packages/b/src/x.ts'] })).toEqual(inB);
  });

  test('the one in the folder where a program ran is meant', () => {
    expect(blamed(log, twins, { programFolders: ['packages/b'] })).toEqual(inB);
  });

  test("a variable in the command stands for the call's arguments", () => {
    expect(blamed(log, twins, { run: '^pnpm -s --filter $name check', call: 't b' })).toEqual(inB);
    const run = `^sh -c $'cd packages/($name) && tsc'`;
    expect(blamed(log, twins, { run, call: 't b' })).toEqual(inB);
  });

  test.each([
    '^pnpm -s -r check',
    '^npm run -s -w $name check',
    `^sh -c '(cd packages/a; tsc); tsc'`,
  ])('none is blamed after %s, which does not say where it failed', (run) =>
    expect(blamed(log, twins, { run })).toEqual([]),
  );

  test('a package whose script has passed is not blamed for what follows', () => {
    const after = `> a@1.0.0 check\n> tsc\n\n${log}`;
    expect(blamed(after, twins, { run: '^npx tsc' })).toEqual(['src/x.ts:3']);
    expect(blamed(after, twins, { run: '^npm run all' })).toEqual([]);
  });

  test("a shell script that changes to the project's top stays there", () => {
    const files = Object.fromEntries(twins.map((name) => [name, SOURCE]));
    files['ci/check.sh'] = 'cd "$(dirname "$0")/.."\ntsc';
    expect(blamed(log, files, { run: '^bash ci/check.sh' })).toEqual(['src/x.ts:3']);
  });

  test("a script's name is not taken for a folder's", () => {
    expect(blamed(log, ['src/x.ts', 'build/src/x.ts'], { run: '^npm run -s build' })).toEqual([
      'src/x.ts:3',
    ]);
  });

  test.each(['b: > b@1.0.0 e2e\nb: ', 'b check: ', '[b] ', 'b-1  | ', '> nx run b:check\n'])(
    'the one in the package that %j names is meant',
    (prefix) => expect(blamed(prefix + log, twins, { run: '^npx nx run-many' })).toEqual(inB),
  );
});

describe('of failed tests', () => {
  test("one line's two tests, which vitest lists above one error, are two diagnostics", () => {
    const log =
      '⎯⎯ Failed Tests 2 ⎯⎯\n FAIL  a.js > one\n FAIL  a.js > two\nError: no\n ❯ a.js:3:1';
    expect(blamed(log, ['a.js'])).toEqual(['a.js:3', 'a.js:3']);
  });

  test("a compiler's error that a passing test logged is dropped", () => {
    const log = 'bad.c:1:1: error: as expected\n  ● adds\n\n    no\n\n      at f (a.js:3:1)';
    expect(blamed(log, ['a.js', 'bad.c'])).toEqual(['a.js:3']);
  });

  test('a Go package that does not compile is told beside a failed test', () => {
    const log =
      '# demo/b\nb/b.go:2:1: undefined: x\n--- FAIL: TestA (0s)\n    a_test.go:3: no\nFAIL\tdemo\t0s';
    expect(blamed(log, ['b/b.go', 'a_test.go'])).toEqual(['b/b.go:2', 'a_test.go:3']);
  });

  test('the test is blamed, and not a wrapper around it', () => {
    const source =
      "const wrap = (f) => () => {\n  f();\n};\ntest('a', wrap(() => {\n  check();\n}));\n";
    const log = '  ● a\n\n    no\n\n      at f (a.js:5:3)\n      at a.js:2:3';
    expect(blamed(log, { 'a.js': source })).toEqual(['a.js:5']);
  });
});
