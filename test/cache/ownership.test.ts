import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { COPY, entriesOf } from '../rig/scripts.js';
import { scratchFolder } from '../rig/tools.js';

const task = (declaration, body) => `def-task build [] { ${declaration} } { sh -c '${body}' }\n`;

describe('a run is not saved', () => {
  test.each([
    [
      'an artifact is missing',
      'sources src; produces out gone',
      'touch out',
      'it did not produce gone',
    ],
    [
      'it names a source as an artifact',
      'sources src; produces src',
      'echo >> src/x',
      'src is both a source and an artifact of it',
    ],
    [
      'its artifacts cover a source',
      'sources src/x; produces .',
      'touch out',
      'src/x is both a source and an artifact of it',
    ],
    [
      'it may rewrite tracked sources',
      'sources **/x note; produces src',
      'true',
      'src/x is both a source and an artifact of it',
    ],
    [
      'it rewrites a source',
      'sources src; produces []',
      'echo >> src/x',
      'its source src/x changed while it ran',
    ],
    ['it adds a source', 'sources src; produces []', 'mktemp src/XXXX', 'appeared while it ran'],
    [
      'an artifact is outside the project',
      'sources src; produces /dev/null',
      'true',
      'is outside the project',
    ],
    [
      'it may write through a link',
      'sources note; produces out',
      'ln -sfn src out',
      'is a link to a folder',
    ],
  ])('where %s', async (_, declaration, body, warning) => {
    const p = project(task(declaration, body), { 'src/x': 'x', note: '' }).commit();
    for (let round = 0; round < 2; round++) {
      const run = await p.build('build');
      expect([run.status.build, run.warnings]).toEqual([
        'succeeded',
        [expect.stringContaining(warning)],
      ]);
    }
    expect([entriesOf(p), p.has('src/x')]).toEqual([[], true]);
  });

  test('where it failed', async () => {
    const p = project(task('sources []; produces out', 'touch out; test -e fixed'));
    expect((await p.build('build')).code).toBe(1);
    expect((await p.write({ fixed: '' }).build('build')).reason).toEqual({
      build: 'its last run failed',
    });
  });

  test('where a source was edited and put back while it ran', async () => {
    const p = project(
      task('sources x; produces out', 'echo waiting; cat first; cp x out; echo copied; cat second'),
      { x: 'good' },
    );
    const [first, second] = [p.gate('first'), p.gate('second')];
    const run = await p.startBuild('build').untilLog('build', 'waiting');
    p.write({ x: 'evil' });
    await first();
    await run.untilLog('build', 'copied');
    p.write({ x: 'good' });
    await second();
    expect((await run.ended).warnings).toEqual([
      '`build` is not cached: its source x changed while it ran.',
    ]);
    await p.remove('first', 'second').write({ first: '', second: '' }).build('build');
    expect(p.read('out')).toBe('good');
  });

  test('where a script that it runs was edited during the build', async () => {
    const p = project(
      `def-task first [] { if ("edit" | path exists) { "'new' | save -f out" | save -f make.nu } }
       def-task build [] { depends first; sources []; produces out } { nu make.nu }`,
      { 'make.nu': "'old' | save -f out" },
    );
    await p.build('build');
    const run = await p.write({ edit: '' }).build('build');
    expect([p.read('out'), run.warnings]).toEqual([
      'new',
      ['`build` is not cached: the script make.nu changed during the build.'],
    ]);
  });

  test('where its globs turn out to match what another call makes', async () => {
    const p = project(`
      def-task one [] { sources []; produces a* } { touch ab }
      def-task two [] { sources []; produces *b } { touch ab }`);
    expect((await p.build('-j1', '-t', 'one', '-t', 'two')).warnings).toEqual([
      '`one` is not cached: `two` also produces ab.',
      '`two` is not cached: `one` also produces ab.',
    ]);
  });
});

describe('a restore', () => {
  test('removes strays and undoes every kind of tampering', async () => {
    const p = project(COPY, { 'src/file': 'f', 'src/folder/inner': 'i', 'src/other': 'o' });
    const outside = project({ inner: 'not ours' });
    await p.build('build');
    const expected = p.tree('dist');
    p.remove('dist/file', 'dist/folder').write({
      'dist/file/inner': '',
      'dist/stray/deep': '',
      'dist/other': 'x',
    });
    fs.symlinkSync(outside.root, p.path('dist/folder'));
    expect((await p.build('build')).status).toEqual({ build: 'restored' });
    expect([p.tree('dist'), outside.read('inner')]).toEqual([expected, 'not ours']);
  });

  test('never deletes a tracked file, nor undoes an edit to one that the task leaves alone', async () => {
    const p = project(COPY, { 'src/x': 'x', 'dist/readme': 'by hand' }).commit();
    expect((await p.build('build')).warnings).toEqual([]);
    p.write({ 'dist/later': 'added' }).git('add', 'dist/later');
    expect((await p.remove('dist/x').build('build')).status).toEqual({ build: 'restored' });
    const run = await p.write({ 'dist/readme': 'edited' }).remove('dist/x').build('build');
    expect(run.reason).toEqual({ build: 'dist/readme changed' });
    expect(['readme', 'later', 'x'].map((name) => p.read(`dist/${name}`))).toEqual([
      'edited',
      'added',
      'x',
    ]);
  });

  test('never deletes or overwrites the artifact of a call that is not planned', async () => {
    const p = project(
      `${COPY}def-task report [] { sources note; produces dist/report } { mkdir dist; cp note dist/report }`,
      { 'src/x': 'x', note: 'one' },
    );
    await p.build('build');
    await p.write({ note: 'two' }).build('report');
    expect((await p.remove('dist/x').build('build')).status).toEqual({ build: 'restored' });
    expect(p.read('dist/report')).toBe('two');
  });

  test('leaves a file that a dependant names as a source, and the dependant sees it', async () => {
    const p = project(`${COPY}def-task check [] { depends build; sources dist; produces [] } { }`, {
      'src/x': 'x',
    });
    await p.build('check');
    const run = await p.write({ 'dist/mine': '' }).build('check');
    expect([run.ran, p.has('dist/mine')]).toEqual([['check'], true]);
  });

  test('writes through a link that the script itself leads through', async () => {
    const p = project(task('sources []; produces out/**', 'echo made > out/x'));
    fs.symlinkSync(scratchFolder(), p.path('out'));
    await p.build('build');
    expect((await p.remove('out/x').build('build')).status).toEqual({ build: 'restored' });
    expect([p.read('out/x'), fs.lstatSync(p.path('out')).isSymbolicLink()]).toEqual([
      'made\n',
      true,
    ]);
  });
});

describe('before a run', () => {
  const incremental = task(
    'sources src; produces dist',
    'mkdir -p dist; ls dist; cp -n src/* dist/',
  ).replace('def-task', 'def-task --incremental');

  test('artifacts stay for an incremental tool, and all go if someone altered one', async () => {
    const p = project(incremental, { 'src/a': 'a', 'src/b': 'b' });
    await p.build('build');
    expect((await p.write({ 'src/c': 'c' }).build('build')).log('build')).toBe('a\nb\n');
    const run = await p.write({ 'src/d': 'd', 'dist/b': 'altered' }).build('build');
    expect([run.log('build'), p.read('dist/b')]).toEqual(['', 'b']);
  });

  test('they go once the script has changed, but a tracked file stays', async () => {
    const p = project(incremental, { 'src/a': 'a', 'dist/mine': '' }).commit();
    await p.build('build');
    expect((await p.edit('build.quake', 'ls dist', 'ls  dist').build('build')).log('build')).toBe(
      'mine\n',
    );
  });

  test("they go once a dependency's artifact has", async () => {
    const p = project(
      `${COPY}def-task pack [] { depends build; sources []; produces out } { sh -c 'mkdir -p out; cp dist/* out/' }`,
      { 'src/a': '', 'src/b': '' },
    );
    await p.build('pack');
    await p.remove('src/b').build('pack');
    expect(Object.keys(p.tree('out'))).toEqual(['out', 'out/a']);
  });
});
