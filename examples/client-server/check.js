import assert from 'node:assert/strict';

const get = (path) => fetch(new URL(path, process.argv[2])).then((response) => response.text());

assert.match(await get('/'), /\/api\/greeting/);
assert.match(await get('/api/greeting'), /Hello/);
console.log('The page and its API both answer.');
