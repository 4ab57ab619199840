import { expect, test } from 'vitest';
import { Platform } from '../../src/support/platform.js';

const [linux, mac, windows] = ['linux', 'darwin', 'win32'].map((name) => new Platform(name));

test('a relative path has slashes, and stays absolute where no folder is shared', () => {
  expect(windows.relative('C:\\work\\app', 'c:\\Work\\app\\src\\a.c')).toBe('src/a.c');
  expect(windows.relative('C:\\work\\app', '..\\lib')).toBe('../lib');
  expect(windows.relative('C:\\work\\app', 'C:\\tools\\cc.exe')).toBe('C:/tools/cc.exe');
  expect(windows.relative('C:\\work\\app', 'D:\\work\\app')).toBe('D:/work/app');
  expect(linux.relative('/work/app', '/usr/include')).toBe('/usr/include');
  expect(linux.relative('/work/app', 'a\\b')).toBe('a\\b');
});

test('a path is outside by `..`, a root or a drive, and not by a name that starts with dots', () => {
  const outside = ['..', '../a', '/a', 'D:/a', '..a', 'a'].map((each) => windows.isOutside(each));
  expect(outside).toEqual([true, true, true, true, false, false]);
});

test('case and accents fold on macOS and Windows only', () => {
  const folded = [linux, mac, windows].map((each) => each.fold('Cafe\u0301') === each.fold('café'));
  expect(folded).toEqual([false, true, true]);
});

test('devices, streams and short names are special on Windows only', () => {
  const names = ['NUL', 'com1.txt', 'a:b', 'a\\b', 'a.', 'a ', 'GIT~1'];
  expect(names.filter((name) => !windows.isSpecialName(name) || mac.isSpecialName(name))).toEqual(
    [],
  );
  expect(['..', 'console'].map((name) => windows.isSpecialName(name))).toEqual([true, false]);
});

test('Windows has `.exe`, and `Path` with semicolons', () => {
  expect(['nu', 'nu.EXE'].map((name) => windows.executable(name))).toEqual(['nu.exe', 'nu.EXE']);
  expect(windows.searchPath({ Path: 'C:\\a;;D:\\b' })).toEqual(['C:\\a', 'D:\\b']);
  expect(mac.searchPath({ Path: '/no', PATH: '/a:/b' })).toEqual(['/a', '/b']);
});

test("downloads go to each system's own cache folder", () => {
  expect(linux.userCacheFolder({}, '/home/a')).toBe('/home/a/.cache');
  expect(mac.userCacheFolder({}, '/Users/a')).toBe('/Users/a/Library/Caches');
  expect(windows.userCacheFolder({}, 'C:\\Users\\a')).toBe('C:\\Users\\a\\AppData\\Local');
});
