// Stands in for a compiler such as tsc, so that this example needs no `npm install`. It drops
// comment lines, and points imports of other packages at their builds.

import fs from 'node:fs';

const compiled = fs
  .readFileSync('src/index.js', 'utf8')
  .replace(/^\/\/.*\n/gm, '')
  .replace(/from '(\w+)'/g, "from '../../$1/dist/index.js'");
fs.mkdirSync('dist', { recursive: true });
fs.writeFileSync('dist/index.js', compiled);
