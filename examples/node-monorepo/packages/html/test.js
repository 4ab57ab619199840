import assert from 'node:assert/strict';
import { escape } from './dist/index.js';

assert.equal(escape('a < b'), 'a &lt; b');
