#!/usr/bin/env node
require('./bundle/index.js').cacheRelay(__dirname);
