import fs from 'node:fs';
import { expect, test } from 'vitest';
import { FileSet } from '../../src/files/patterns.js';
import { walk } from '../../src/files/walk.js';
import { project } from '../rig/project.js';

const FILES = [
  ...['.git/config', '.quake/state', '.gitignore', '!bang', 'a.c', 'b.h'],
  ...['src/.hidden', 'src/main.c', 'src/deep/util.c', 'src/deep/util.h', 'src/.git/inner'],
  ...['app/[id]/page.ts', 'app/i/page.ts', 'app/(group)/page.ts', 'café au lait/crème.txt'],
];

function setUp() {
  const p = project(
    Object.fromEntries(FILES.map((file) => [file, file === '.gitignore' ? '*' : ''])),
  );
  const list = (patterns) => {
    const { found } = walk(new FileSet(p.root, patterns), { root: p.root, followsLinks: true });
    return found.filter(({ type }) => type === 'file').map(({ path }) => path);
  };
  return { p, list };
}

const SOURCE = ['src/.hidden', 'src/deep/util.c', 'src/deep/util.h', 'src/main.c'];

test.each([
  [['src'], SOURCE],
  [['src/'], SOURCE],
  [['./src/**'], SOURCE],
  [['.\\src\\**\\*'], SOURCE],
  [['app/../src//*'], SOURCE],
  [['s?c'], SOURCE],
  [['*.c'], ['a.c']],
  [['**/*.c'], ['a.c', 'src/deep/util.c', 'src/main.c']],
  [['*.{c,h}'], ['a.c', 'b.h']],
  [['{a.c,src/main.c}'], ['a.c', 'src/main.c']],
  [['[ab].?'], ['a.c', 'b.h']],
  [
    ['src', '!**/*.c'],
    ['src/.hidden', 'src/deep/util.h'],
  ],
  [
    ['!src/deep', 'src'],
    ['src/.hidden', 'src/main.c'],
  ],
  [
    ['src', '!src/deep', 'src/deep/util.h'],
    ['src/.hidden', 'src/deep/util.h', 'src/main.c'],
  ],
  [['app/[id]'], ['app/[id]/page.ts']],
  [['app/[id]/*.ts'], ['app/[id]/page.ts']],
  [['app/[hi]/*.ts'], ['app/i/page.ts']],
  [['*/(group)/*.ts'], ['app/(group)/page.ts']],
  [['!bang'], ['!bang']],
  [['café au lait/*.txt'], ['café au lait/crème.txt']],
  [['.git', '.quake/state', '**/inner', '.g*'], ['.gitignore']],
])('%j finds %j, and matches the same by name alone', (patterns, expected) => {
  const { p, list } = setUp();
  expect(list(patterns)).toEqual(expected);
  const set = new FileSet(p.root, patterns);
  expect(FILES.filter((file) => set.matches(file)).sort()).toEqual(expected);
});

test('an absolute path is the same as a relative one, inside the project or beside it', () => {
  const { p, list } = setUp();
  expect(list([p.path('a.c'), p.path('src/*.c')])).toEqual(['a.c', 'src/main.c']);
  const root = p.path('app');
  const { found } = walk(new FileSet(root, [p.path('a.c'), '../*.h']), {
    root,
    followsLinks: true,
  });
  expect(found.map(({ path }) => path)).toEqual(['../a.c', '../b.h']);
});

test('a glob follows a link among sources only, and ends on a loop', () => {
  const { p, list } = setUp();
  fs.symlinkSync('../src/deep', p.path('app/linked'));
  fs.symlinkSync('.', p.path('src/deep/loop'));
  expect(list(['app/**/*.h'])).toEqual(['app/linked/util.h']);
  const artifacts = walk(new FileSet(p.root, ['app/**/*.h']), {
    root: p.root,
    followsLinks: false,
  });
  expect([artifacts.found, artifacts.unmatched.length]).toEqual([[], 1]);
});

test('two links to one folder both count', () => {
  const { p, list } = setUp();
  fs.symlinkSync('../src/deep', p.path('app/first'));
  fs.symlinkSync('../src/deep', p.path('app/second'));
  expect(list(['app/**/second/*.h'])).toEqual(['app/second/util.h']);
  expect(list(['app/f*/*.h', 'app/second'])).toContain('app/second/util.c');
  expect(list(['app', '!app/first/*'])).toContain('app/second/util.c');
});

test('a farm of links is read once as a whole, and refused as a maze to search', () => {
  const { p, list } = setUp();
  for (let level = 0; level < 30; level++) {
    p.write({ [`farm/${level}/file`]: '' });
    for (const name of ['left', 'right'])
      fs.symlinkSync(`../${level + 1}`, p.path(`farm/${level}/${name}`));
  }
  expect(list(['farm/0'])).toHaveLength(30);
  expect(() => list(['farm/0/**/file'])).toThrow(/more than 256 paths/);
});
