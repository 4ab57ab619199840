#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', '21644ce661d65b01f031319194dcfa02be1b7cde2d21483359c1232b944e520c').commandLine(__dirname);
