#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', '19302f7ffaae8bb0e91c603b27028f7f4845cadcef5559557d590ae10d7c207e').commandLine(__dirname);
