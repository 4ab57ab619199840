#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', '4090c9c14acc484c2d6d293f1441a26912b6bdf3819c2425c6882b78d66a93c1').commandLine(__dirname);
