// Bundles src/ into dist/, or into the folder given.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import ncc from '@vercel/ncc';
import ts from 'typescript';
import { buildTracer } from './tracer.js';

const root = path.resolve(import.meta.dirname, '..');
const output = path.resolve(process.argv[2] ?? path.join(root, 'dist'));
const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

// CommonJS starts several milliseconds sooner than a module does.
const { code, assets } = await ncc(path.join(root, 'src/main.ts'), {
  esm: false,
  cache: false,
  quiet: true,
  transpileOnly: true,
  assetBuilds: false,
  target: 'es2022',
  license: 'licenses.txt',
});

// For `import.meta.url` ncc writes names that webpack then mangles into undefined ones.
const mend = (text) =>
  text.replace(
    /\w+_require\("url"\)\.pathToFileURL\(\w+_filename\)/g,
    'require("url").pathToFileURL(__filename)',
  );

const tracer = buildTracer(root);
fs.rmSync(output, { recursive: true, force: true });
const write = (name, content, mode = 0o644) => {
  fs.mkdirSync(path.dirname(path.join(output, name)), { recursive: true });
  fs.writeFileSync(path.join(output, name), content, { mode });
};
write('bundle/index.js', code);
for (const [name, { source }] of Object.entries(assets)) {
  write(name === 'licenses.txt' ? name : `bundle/${name}`, mend(String(source)));
}

const codeCache = fs.readFileSync(path.join(root, 'src/code-cache.ts'), 'utf8');
write('code-cache.js', ts.transpile(codeCache, { module: 'commonjs', target: 'es2022' }));
const build = Object.values(assets)
  .reduce((hash, { source }) => hash.update(source), createHash('sha256').update(code))
  .digest('hex');
// A runner is new each time, so only the command gains by keeping compiled code.
const entries = {
  quake: `require('./code-cache.js').load(__dirname + '/bundle/index.js', '${build}').commandLine`,
  action: `require('./bundle/index.js').action`,
  'cache-client': `require('./bundle/index.js').cacheClient`,
  'cache-relay': `require('./bundle/index.js').cacheRelay`,
  unpacker: `require('./bundle/index.js').unpacker`,
};
for (const [name, start] of Object.entries(entries)) {
  write(`${name}.js`, `#!/usr/bin/env node\n${start}(__dirname);\n`, 0o755);
}
write('tracer/linux-x64', tracer.binary, 0o755);
write('tracer/built-from.txt', tracer.origin);
write('package.json', `${JSON.stringify({ type: 'commonjs', version })}\n`);
fs.cpSync(path.join(root, 'src/modules'), path.join(output, 'modules'), { recursive: true });
fs.cpSync(path.join(root, 'src/nu/prelude'), path.join(output, 'prelude'), { recursive: true });
