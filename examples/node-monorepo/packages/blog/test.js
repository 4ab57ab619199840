import assert from 'node:assert/strict';
import { heading } from './dist/index.js';

assert.equal(heading('Q & A'), '<h1 id="q-a">Q &amp; A</h1>');
