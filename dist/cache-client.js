#!/usr/bin/env node
require('./bundle/index.js').cacheClient(__dirname);
