import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import type { Diagnostic } from '../../src/diagnostics/diagnostic.js';
import { Locator } from '../../src/diagnostics/locate.js';
import { RepositoryFiles } from '../../src/diagnostics/repository-files.js';
import { fixtureLines, readLog } from './read.js';

interface Task {
  project?: string;
  directories?: string[];
  sources?: string[];
}

let scratch: string;
let repository: string;

beforeEach(() => {
  scratch = mkdtempSync(path.join(tmpdir(), 'quake-locate-'));
  repository = path.join(scratch, 'repo');
  mkdirSync(repository);
});

afterEach(() => rmSync(scratch, { recursive: true }));

function create(...files: string[]): void {
  for (const file of files) {
    mkdirSync(path.dirname(path.join(repository, file)), { recursive: true });
    writeFileSync(path.join(repository, file), '\n'.repeat(20));
  }
}

function locate(lines: string[], task: Task = {}): Diagnostic[] {
  const project = path.join(repository, task.project ?? '');
  return new Locator({ project, repository }).locate(readLog(lines), {
    directories: (task.directories ?? []).map((folder) => path.join(repository, folder)),
    sources: () => task.sources ?? [],
    failure: { severity: 'error', message: 'failed' },
  });
}

/** Each diagnostic's `file:line`, from the top of the repository. */
function where(lines: string[], task?: Task): (string | undefined)[] {
  return locate(lines, task).map(
    ({ place }) =>
      place && `${path.relative(repository, place.file).replaceAll('\\', '/')}:${place.line}`,
  );
}

function error(file: string): string[] {
  return [`${file}:1:2: error: no`];
}

function captured(name: string): string[] {
  return fixtureLines(name).map((line) =>
    line
      .replace('file:///repo', pathToFileURL(repository).href)
      .replace(/(?<![\w/-])\/repo(?=\/)/, repository),
  );
}

describe('a printed path', () => {
  test('becomes an absolute place with its position', () => {
    create('app/a.c');
    expect(locate(error('a.c'), { project: 'app' })).toEqual([
      {
        severity: 'error',
        message: 'no',
        place: { file: path.join(repository, 'app', 'a.c'), line: 1, column: 2 },
      },
    ]);
  });

  test.each(['../my lib/a.c', './../my lib/a.c', '..\\my lib\\a.c', '../../my lib/a.c'])(
    'can be spelled %s',
    (printed) => {
      create('app/quake.nu', 'my lib/a.c');
      expect(where(error(printed), { project: 'app' })).toEqual(['my lib/a.c:1']);
    },
  );

  test('is looked up in the folders that the task changed into', () => {
    create('a/x.c', 'b/x.c');
    expect(where(error('x.c'), { directories: ['b'] })).toEqual(['b/x.c:1']);
  });

  test('is found by whole segments at its end after an unseen change of folder', () => {
    create('a/src/x.c', 'b/mysrc/x.c', 'node_modules/src/x.c', '.git/src/x.c', '.quake/src/x.c');
    expect(where(error('src/x.c'))).toEqual(['a/src/x.c:1']);
  });

  test('has no place when two files fit equally well', () => {
    create('a/x.c', 'b/x.c');
    expect(where(error('x.c'))).toEqual([undefined]);
    expect(where(error('x.c'), { directories: ['a', 'b'] })).toEqual([undefined]);
    expect(where(error('x.c'), { sources: ['a/x.c', 'b/x.c'] })).toEqual([undefined]);
  });

  test('goes to the declared source among several files', () => {
    create('x.c', 'a/x.c', 'b/x.c');
    expect(where(error('x.c'), { sources: ['b/x.c'] })).toEqual(['b/x.c:1']);
    expect(where(error('x.c'), { directories: ['a'], sources: ['a/x.c'] })).toEqual(['a/x.c:1']);
    expect(where(error('x.c'), { sources: ['x.c', 'b/x.c'] })).toEqual(['x.c:1']);
  });

  test.each(['make', 'ninja'])('goes to the folder that %s entered', (name) => {
    create('fatal.c', 'c/fatal.c', 'c/build/build.ninja');
    expect(where(captured(name), { sources: ['fatal.c'] })).toEqual(['c/fatal.c:1']);
  });

  test('goes to the Go package whose test failed', () => {
    create('sum_test.go', 'sum/sum_test.go', 'other/sum/sum_test.go');
    writeFileSync(path.join(repository, 'go.mod'), 'module example.com/demo\n');
    expect(where(captured('go-test'))).toEqual(['sum/sum_test.go:11']);
  });

  test('has no place outside the repository, even with a namesake inside', () => {
    create('../x.c', 'a/x.c');
    expect(where(error('../x.c'))).toEqual([undefined]);
    expect(where(error(path.join(scratch, 'x.c')))).toEqual([undefined]);
  });

  test('has no place when it is a folder or has a null character', () => {
    create('x.c/inner');
    expect(where([...error('x.c'), ...error('a\0.c')])).toEqual([undefined, undefined]);
  });

  test('does not make the sources be listed when it is absolute', () => {
    create('x.c');
    const sources = vi.fn(() => []);
    const locator = new Locator({ project: repository, repository });
    locator.locate(readLog(error(path.join(repository, 'x.c'))), { directories: [], sources });
    expect(sources).not.toHaveBeenCalled();
    locator.locate(readLog([...error('x.c'), ...error('y.c')]), { directories: [], sources });
    expect(sources).toHaveBeenCalledOnce();
  });

  test('is not searched for in a repository too large to list', () => {
    create('x.c', 'a/b', 'a/c');
    expect(new RepositoryFiles(repository, 4).endingWith('x.c')).toHaveLength(1);
    expect(new RepositoryFiles(repository, 3).endingWith('x.c')).toEqual([]);
  });
});

describe('links', () => {
  test('a real path is spelled under the link that the repository was reached by', () => {
    create('x.c');
    const real = path.join(repository, 'x.c');
    symlinkSync(repository, path.join(scratch, 'link'), 'junction');
    repository = path.join(scratch, 'link');
    expect(where(error(real))).toEqual(['x.c:1']);
  });

  test('a link that leads out of the repository gives no place', () => {
    create('../outside/x.c');
    symlinkSync(path.join(scratch, 'outside'), path.join(repository, 'out'), 'junction');
    expect(where(error('out/x.c'))).toEqual([undefined]);
  });

  test("a workspace package linked into node_modules is the user's own code", () => {
    create('packages/a/x.c', 'node_modules/.keep');
    const link = path.join(repository, 'node_modules', 'a');
    symlinkSync(path.join(repository, 'packages', 'a'), link, 'junction');
    expect(where(error('node_modules/a/x.c'))).toEqual(['packages/a/x.c:1']);
  });
});

test.each([
  ['node', 'node/main.cjs:3'],
  ['node-esm', 'node/my app.mjs:2'],
  ['python-app', 'py/app.py:3'],
  ['go-panic', 'go/crash/main.go:6'],
  ['go-test-panic', 'go/boom/boom_test.go:7'],
])("the %s trace is placed at the innermost frame of the user's own code", (name, expected) => {
  create(expected.replace(/:\d+$/, ''), 'node/node_modules/dep/index.js', 'strings/strings.go');
  expect(where(captured(name))).toEqual([expected]);
});

describe('what is kept', () => {
  test('without a place, only stated errors and commands stay, with the printed path', () => {
    create('node_modules/a/x.c');
    const diagnostics = locate([
      'gone.c:1:2: error: stated',
      'gone.c:2:2: warning: mild',
      'gone.c:3:2: guessed',
      'node_modules/a/x.c:4:1: error: installed',
      '::notice file=gone.c,title=T::asked',
      '::warning::bare',
    ]);
    expect(diagnostics).toEqual([
      { severity: 'error', message: 'gone.c:1: stated' },
      { severity: 'error', message: 'node_modules/a/x.c:4: installed' },
      { severity: 'notice', message: 'gone.c: asked', title: 'T' },
      { severity: 'warning', message: 'bare' },
    ]);
  });

  test('two spellings of one problem give one diagnostic', () => {
    create('x.c');
    expect(where([...error('x.c'), ...error('./x.c')])).toEqual(['x.c:1']);
  });

  test("a tool's own command replaces what was read from its report of the same line", () => {
    create('x.c');
    const diagnostics = locate([...error('x.c'), '::error file=x.c,line=1::asked']);
    expect(diagnostics.map(({ message }) => message)).toEqual(['asked']);
  });

  test("a command's path may start at the top of the repository", () => {
    create('app/x.c', 'other/app/x.c');
    expect(where(['::error file=app/x.c,line=5::no'], { project: 'app' })).toEqual(['app/x.c:5']);
  });
});
