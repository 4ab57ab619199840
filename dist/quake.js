#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', 'a7b059699809100ce8c6222bc0194b4c1e739abfb59e4e16f01bbc75c18c4d72').commandLine(__dirname);
