import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { COPY, entriesOf } from '../rig/scripts.js';
import { scratchFolder } from '../rig/tools.js';

test('an artifact that holds the path of its checkout is reused only there', async () => {
  const p = project(
    `def-task t [] { sources []; produces out } { mkdir out; "x" | save out/a; $"dir=(pwd)/src" | save out/config }`,
  )
    .withEnv({ QUAKE_CACHE_DIR: scratchFolder() })
    .commit();
  await p.build('t');
  const other = p.checkout();
  expect((await other.build('t')).reason.t).toBe(
    'its cached out/config holds the path of another checkout',
  );
  for (const each of [p, other]) {
    expect((await each.remove('out').build('t')).status).toEqual({ t: 'restored' });
    expect(each.read('out/config')).toBe(`dir=${each.root}/src`);
  }
});

test.each([['out'], ['out/7.o']])(
  'after %s is restored, make finds the tree current',
  async (lost) => {
    const sources = Array.from({ length: 40 }, (_, index) => [`src/${index}.c`, `${index}`]);
    const Makefile = `out/0-app: $(patsubst src/%.c,out/%.o,$(wildcard src/*.c))\n\tcat $^ > $@\nout/%.o: src/%.c\n\tmkdir -p out; cp $< $@\n`;
    const p = project(`def-task t [] { sources src; produces out } { make -s }`, {
      Makefile,
      ...Object.fromEntries(sources),
    });
    await p.build('t');
    fs.utimesSync(p.path('src/3.c'), new Date(), new Date());
    expect((await p.remove(lost).build('t')).status).toEqual({ t: 'restored' });
    expect(spawnSync('make', ['-q'], { cwd: p.root, encoding: 'utf8' })).toMatchObject({
      status: 0,
      stderr: '',
    });
  },
);

test('a dry run changes nothing, not even an entry that it refuses', async () => {
  const p = project(COPY, { 'src/x': 'x' });
  await p.build('build');
  const before = p.remove('dist/x').write({ 'dist/stray': '' }).tree();
  const usedAt = () => entriesOf(p).map((file) => fs.statSync(file).mtimeMs);
  const times = usedAt();
  await p.quake('--dry-run', 'build');
  await p.withEnv({ QUAKE_SIGNING_KEY: 'new' }).quake('--dry-run', 'build');
  expect([p.tree(), usedAt()]).toEqual([before, times]);
});

describe('a tree that two threads unpack', () => {
  /** It fills several blocks, which do not compress. */
  async function built() {
    const p = project(
      `def-task --no-observe t [] { sources []; produces out } { ^cp -a tree out }`,
    );
    for (let index = 0; index < 3200; index++)
      p.write({ [`tree/${index % 40}/${index}`]: randomBytes(index % 8 === 0 ? 40_000 : 10) });
    fs.chmodSync(p.path('tree/1/1'), 0o555);
    await p.build('t');
    return p.remove('out');
  }
  const expectWhole = (p) => {
    execFileSync('diff', ['--recursive', 'tree', 'out'], { cwd: p.root });
    expect(fs.statSync(p.path('out/1/1')).mode & 0o777).toBe(0o555);
  };

  test('comes back whole, also where the second thread cannot start', async () => {
    const p = await built();
    expect((await p.build('t')).status).toEqual({ t: 'restored' });
    expectWhole(p);
    expect((await p.build('t')).status).toEqual({ t: 'up-to-date' });

    fs.rmSync(`${p.copyBundle()}/unpacker.js`);
    const run = await p.remove('out').build('t');
    expect([run.status, run.warnings]).toEqual([{ t: 'restored' }, []]);
    expectWhole(p);
  });

  test("is refused for damage in either thread's part", async () => {
    const p = await built();
    for (const share of [0.1, 0.35, 0.6, 0.95]) {
      const entry = p.path(`.quake/entries-1/${fs.readdirSync(p.path('.quake/entries-1'))[0]}`);
      const bytes = fs.readFileSync(entry);
      bytes[Math.floor(bytes.length * share)] ^= 1;
      fs.writeFileSync(entry, bytes);
      const run = await p.build('t');
      expect([run.ran, run.warnings]).toEqual([['t'], [expect.stringContaining('damaged')]]);
      expectWhole(p);
      p.remove('out');
    }
  });
});
