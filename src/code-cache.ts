/**
 * Loads the bundle with V8's compiled code from earlier runs, which Node does by itself only from
 * version 22. This file stands outside the bundle, and so imports nothing of ours.
 */

import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';

type Wrapper = (...args: unknown[]) => void;

const unwritten: (() => void)[] = [];

/** @param build stands for the bundle's content, which V8 itself does not check */
export function load(file: string, build: string): unknown {
  const source = `(function (exports, require, module, __filename, __dirname) {${fs.readFileSync(file, 'utf8')}\n})`;
  const cache = cacheFileFor(file);
  const cachedData = cache === undefined ? undefined : read(cache, build);
  const script = new vm.Script(source, { filename: file, cachedData });
  if (cache !== undefined && (!cachedData || script.cachedDataRejected)) {
    if (unwritten.length === 0) process.once('exit', () => unwritten.forEach((each) => each()));
    unwritten.push(() => write(cache, build, source));
  }
  const require = createRequire(file);
  const requireChunk = (name: string): unknown =>
    name.startsWith('./') ? load(path.resolve(file, '..', name), build) : require(name);
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(
    module.exports,
    requireChunk,
    module,
    file,
    path.dirname(file),
  );
  return module.exports;
}

/** In the user's own folder, as whoever can write compiled code can run any. */
function cacheFileFor(file: string): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const folder = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && path.join(HOME, '.cache'));
  return folder
    ? path.join(
        folder,
        'quake',
        'code',
        `${process.version}-${process.arch}-${path.basename(file)}`,
      )
    : undefined;
}

function read(cache: string, build: string): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(cache);
    return bytes.toString('latin1', 0, build.length) === build
      ? bytes.subarray(build.length)
      : undefined;
  } catch {
    return undefined;
  }
}

/** Compiles every function, and not only those that this run happened to call. */
function write(cache: string, build: string, source: string): void {
  try {
    fs.mkdirSync(path.dirname(cache), { recursive: true, mode: 0o700 });
    const v8 = createRequire(cache)('node:v8') as typeof import('node:v8');
    v8.setFlagsFromString('--no-lazy');
    const script = new vm.Script(source);
    v8.setFlagsFromString('--lazy');
    const temporary = `${cache}.${process.pid}`;
    fs.writeFileSync(temporary, Buffer.concat([Buffer.from(build), script.createCachedData()]), {
      flush: true,
    });
    fs.renameSync(temporary, cache);
  } catch {
    // The next start is only slower.
  }
}
