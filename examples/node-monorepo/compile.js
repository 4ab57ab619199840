// Stands in for a compiler such as tsc, so that this example downloads nothing. It drops comment lines.

import fs from 'node:fs';

const compiled = fs.readFileSync('src/index.js', 'utf8').replace(/^\/\/.*\n/gm, '');
fs.mkdirSync('dist', { recursive: true });
fs.writeFileSync('dist/index.js', compiled);
