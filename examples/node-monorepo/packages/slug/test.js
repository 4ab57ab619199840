import assert from 'node:assert/strict';
import { slug } from './dist/index.js';

assert.equal(slug('Hello, World!'), 'hello-world');
