import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import typescript from 'typescript';
import { expect, test } from 'vitest';
import { repository, scratchFolder } from '../rig/tools.js';

/** A program that has the real sinks as `out` and `error`. */
function program(body) {
  const folder = scratchFolder();
  for (const name of ['report/output', 'support/collections', 'support/fault']) {
    const source = fs.readFileSync(path.join(repository, 'src', `${name}.ts`), 'utf8');
    fs.mkdirSync(path.join(folder, path.dirname(name)), { recursive: true });
    const code = typescript.transpile(source, { module: 'esnext', target: 'es2023' });
    fs.writeFileSync(path.join(folder, `${name}.js`), code);
  }
  const imports = `import { standardOutput as out, standardError as error } from './report/output.js';`;
  fs.writeFileSync(path.join(folder, 'package.json'), '{"type":"module"}');
  fs.writeFileSync(path.join(folder, 'main.js'), `${imports}\n${body}`);
  return path.join(folder, 'main.js');
}

function merged(file) {
  return spawnSync('sh', ['-c', '"$0" "$1" 2>&1', process.execPath, file], { encoding: 'utf8' })
    .stdout;
}

test('the order between the streams is kept, and an abrupt exit loses nothing', () => {
  const file = program(`out.write('a'); error.write('b'); out.write('c');
    process.on('exit', () => out.write('d')); process.exit(3);`);
  expect(merged(file)).toBe('abcd');
});

test('small writes in a row become one write', () => {
  const file = program(`import fs from 'node:fs';
    const { writeSync } = fs;
    fs.writeSync = (descriptor, bytes) => writeSync(descriptor, '[' + bytes + ']') - 2;
    for (const text of 'abc') out.write(text);
    out.flush();
    out.write('d');`);
  expect(merged(file)).toBe('[abc][d]');
});

test('a full pipe that does not block still gets every byte', async () => {
  // Touching `process.stdout` makes the pipe non-blocking.
  const file = program(`process.stdout;
    for (let i = 0; i < 100; i++) out.write('é'.repeat(100_000));`);
  const child = spawn(process.execPath, [file]);
  let bytes = 0;
  for await (const chunk of child.stdout) bytes += chunk.length;
  expect(bytes).toBe(20_000_000);
});

test('a reader that has gone is no crash, and the other stream goes on', async () => {
  const file = program(`for (let i = 0; i < 100; i++) out.write('x'.repeat(100_000));
    error.write('done');`);
  const child = spawn(process.execPath, [file]);
  child.stdout.destroy();
  const [chunks, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect([chunks.join(''), code]).toEqual(['done', 0]);
});
