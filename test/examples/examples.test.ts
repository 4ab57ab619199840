import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { unusedUrl } from '../rig/loopback.js';
import { example, ran } from './example.js';

const printed = (copy, program, ...args) =>
  execFileSync(copy.path(program), args, { cwd: copy.root, encoding: 'utf8' });

describe('c-library', () => {
  test('builds a working bundle once, and restores it after a clean', async () => {
    const copy = example('c-library');
    expect(await ran(copy, 'all')).toHaveLength(9);
    expect(printed(copy, 'out/stats', '9', '1', '2')).toBe('mean 4\nmedian 2\n');
    const bundle = copy.tree('out');
    expect(Object.keys(bundle)).toEqual(['out', 'out/libstats.a', 'out/stats', 'out/stats.h']);

    await ran(copy, 'clean');
    expect(await ran(copy, 'all')).toEqual([]);
    expect(copy.tree('out')).toEqual(bundle);
    expect((await copy.quake('run', '1', '2')).output).toContain('mean 1.5');
  });
});

describe('c-makefile', () => {
  test('builds what the Makefile builds, and again only when the flags change', async () => {
    const [copy, made] = [example('c-makefile'), example('c-makefile')];
    execFileSync('make', { cwd: made.root, env: made.env });
    expect(await ran(copy, 'hello')).toEqual(['hello', 'object greet', 'object main']);
    expect(copy.tree('build')).toEqual(made.tree('build'));

    expect(await ran(copy, 'install', '--prefix', 'local')).toEqual(['install --prefix local']);
    expect(printed(copy, 'local/bin/hello', 'quake')).toBe('Hello, quake!\n');
    expect(await ran(copy.withEnv({ CFLAGS: '-O0' }), 'hello')).toHaveLength(3);
  });
});

describe('rust', () => {
  test('tests and bundles the crate, and needs no Cargo run to do so again', async ({ skip }) => {
    skip(spawnSync('cargo', ['--version']).status !== 0, 'cargo is not installed');
    const { CARGO_HOME, RUSTUP_HOME } = process.env;
    const copy = example('rust').withEnv({ CARGO_HOME, RUSTUP_HOME });
    expect(await ran(copy, 'all')).toEqual(['build --release', 'bundle', 'test']);

    expect(await ran(copy.remove('target', 'out'), 'all')).toEqual([]);
    expect(printed(copy, 'out/words', 'out/sample.txt')).toBe('9 out/sample.txt\n');
  });
});

describe('node-monorepo', () => {
  test('builds every package once, and no dependant after an edit to a comment', async () => {
    const copy = example('node-monorepo');
    expect(await ran(copy, 'all')).toHaveLength(9);
    expect(await ran(copy, 'all')).toEqual([]);

    copy.edit('packages/slug/src/index.js', 'a URL', 'an address');
    expect(await ran(copy, 'all')).toEqual(['build slug']);
    copy.edit('packages/slug/src/index.js', 'toLowerCase()', 'trim().toLowerCase()');
    expect(await ran(copy, 'all')).toEqual(['build slug', 'test blog', 'test slug']);
  });

  test('fails a test when a sibling’s manifest breaks it, though every build is the same', async () => {
    const copy = example('node-monorepo');
    await ran(copy, 'test', 'blog');
    copy.edit('packages/slug/package.json', './dist/index.js', './dist/gone.js');
    expect((await copy.build('test', 'blog')).status['test blog']).toBe('failed');
  });
});

describe('client-server', () => {
  test('stops the server after the test, and keeps it up when it is asked for', async () => {
    const url = await unusedUrl();
    const copy = example('client-server').withEnv({ PORT: new URL(url).port });
    expect(await ran(copy, 'test')).toEqual(['client', 'server', 'test']);
    await expect(fetch(url)).rejects.toThrow();

    const serving = await copy.startBuild('server').untilLog('server', 'Listening');
    expect(serving.status.client).toBe('up-to-date');
    expect(await (await fetch(url)).text()).toContain('<script type="module">const response');
    await serving.kill('SIGINT');
    await expect(fetch(url)).rejects.toThrow();
  });
});

describe('subtasks', () => {
  test('makes a table for each data file, and only a new file’s table later', async () => {
    const copy = example('subtasks');
    expect(await ran(copy, 'report')).toEqual(['report', 'tables/elements', 'tables/planets']);
    expect(await ran(copy, 'report')).toEqual([]);

    copy.write({ 'data/rivers.csv': 'river\nNile\n' }).remove('data/planets.csv');
    expect(await ran(copy, 'report')).toEqual(['report', 'tables/rivers']);
    expect(copy.read('out/report.txt').match(/^# .*/gm)).toEqual(['# elements', '# rivers']);
  });
});

describe('configuration', () => {
  test('follows its file, the environment and its arguments, and reuses otherwise', async () => {
    const copy = example('configuration');
    const production = async (...args) => {
      await ran(copy, 'settings', 'production', ...args);
      return JSON.parse(copy.read('out/production.json'));
    };
    expect(await ran(copy, 'all')).toEqual(['settings', 'settings production']);
    expect(await ran(copy, 'all')).toEqual([]);

    copy.edit('config.toml', 'workers = 8', 'workers = 16');
    expect(await production()).toMatchObject({ workers: 16, verbose: false });
    copy.withEnv({ API_URL: 'https://staging.example.com' });
    expect(await production()).toMatchObject({ api: 'https://staging.example.com' });
    expect(await production('-v')).toMatchObject({ verbose: true });
  });

  test('names the profiles when it is given another', async () => {
    const { code, stderr } = await example('configuration').quake('settings', 'staging');
    expect(stderr).toContain('Choose one of: development, production.');
    expect(code).toBe(2);
  });
});
