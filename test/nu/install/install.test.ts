import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { installNushell } from '../../../src/nu/install/install.js';
import { assetFor, checksumFor } from '../../../src/nu/install/release.js';
import { unusedUrl } from '../../rig/loopback.js';
import { mirror } from '../../rig/mirror.js';
import { project } from '../../rig/project.js';
import { scratchFolder } from '../../rig/tools.js';

async function setUp({ libc = undefined, program = 'a small stand-in' } = {}) {
  const binary = project({ nu: program }).path('nu');
  fs.chmodSync(binary, 0o755);
  const served = await mirror({ binary, libc });
  const toolCache = scratchFolder();
  const install = (options = {}) =>
    installNushell({
      version: '0.115.1',
      mirror: served.url,
      toolCache,
      announce() {},
      ...options,
    });
  const files = () =>
    fs
      .readdirSync(toolCache, { recursive: true, withFileTypes: true })
      .filter((each) => each.isFile());
  return { served, install, files };
}

test('a release is installed once, however its version and mirror are typed', async () => {
  const { served, install } = await setUp();
  const binary = await install({ version: ' v0.115.1', mirror: `${served.url}/ ` });
  expect(fs.readFileSync(binary, 'utf8')).toBe('a small stand-in');
  expect([await install(), served.requests.length]).toEqual([binary, 2]);
});

test('two installations at once both succeed, and a damaged one is made again', async () => {
  const { install } = await setUp();
  const [binary, other] = await Promise.all([install(), install()]);
  fs.rmSync(binary);
  expect([other, fs.existsSync(await install())]).toEqual([binary, true]);
});

test('the gnu build serves where a mirror has no other, and is kept only if it starts', async () => {
  const { served, install } = await setUp({ libc: 'gnu', program: '#!/bin/sh\necho 0.115.1' });
  const binary = await install();
  const { url } = await mirror({ binary });
  expect([served.requests.at(-1), await install({ mirror: url })]).toEqual([
    expect.stringContaining('-gnu'),
    binary,
  ]);
  fs.writeFileSync(binary, '#!/bin/sh\nexit 1');
  expect(await install({ mirror: url })).toContain('-musl');
});

test('a release is installed although its folder cannot be renamed', async () => {
  const { install, files } = await setUp();
  const rename = vi.spyOn(fs, 'renameSync').mockImplementation(() => {
    throw Object.assign(new Error('held by a virus scanner'), { code: 'EPERM' });
  });
  onTestFinished(() => rename.mockRestore());
  expect([fs.readFileSync(await install(), 'utf8'), files().length]).toEqual([
    'a small stand-in',
    2,
  ]);
});

test.each([
  ['no SHA256SUMS', (files) => delete files.SHA256SUMS, /SHA256SUMS: HTTP 404/],
  ['no checksum of its own', (files) => (files.SHA256SUMS = `${'0'.repeat(64)}  x`), /no checksum/],
  ['a wrong checksum', (files, asset) => (files[asset] = 'other'), /does not match its checksum/],
  ['no archive', (files, asset) => delete files[asset], /tar\.gz: HTTP 404/],
])('a release with %s leaves nothing installed', async (_, spoil, message) => {
  const { served, install, files } = await setUp();
  spoil(served.files, served.asset);
  await expect(install()).rejects.toThrow(message);
  expect(files()).toEqual([]);
});

test('a version that is old or inexact, or a mirror that is no URL, is refused unasked', async () => {
  const { served, install } = await setUp();
  await expect(install({ version: '0.99.0' })).rejects.toThrow(/0\.99\.0 .* is too old/);
  await expect(install({ version: '0.115' })).rejects.toThrow('not an exact Nushell version');
  await expect(install({ mirror: 'mirror' })).rejects.toThrow('not an http or https URL');
  expect(served.requests).toEqual([]);
});

test('a mirror that is down is named without its password', async () => {
  const { install } = await setUp();
  const url = await unusedUrl();
  await expect(install({ mirror: url.replace('//', '//user:secret@') })).rejects.toThrow(
    `Cannot download ${url}/0.115.1/SHA256SUMS`,
  );
});

test.each([
  ['linux', 'x64', 'x86_64-unknown-linux-musl.tar.gz'],
  ['linux', 'arm64', 'aarch64-unknown-linux-musl.tar.gz'],
  ['darwin', 'x64', 'x86_64-apple-darwin.tar.gz'],
  ['darwin', 'arm64', 'aarch64-apple-darwin.tar.gz'],
  ['win32', 'x64', 'x86_64-pc-windows-msvc.zip'],
  ['win32', 'arm64', 'aarch64-pc-windows-msvc.zip'],
])('%s on %s gets its own archive', (platform, arch, ending) => {
  expect(assetFor('0.115.1', { platform, arch })).toBe(`nu-0.115.1-${ending}`);
});

test('a system without a release is named', () => {
  expect(() => assetFor('0.115.1', { platform: 'aix', arch: 'ppc64' })).toThrow('aix ppc64');
});

test('a checksum is found by the whole name, in any usual layout', () => {
  const sums = `${'a'.repeat(64)}  nu.zip.sig\r\n${'B'.repeat(64)} *./nu.zip\r\n`;
  expect(checksumFor('nu.zip', sums)).toBe('b'.repeat(64));
});
