#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', '1c76f2dbf5c085cfd7f6b1d50d122757561064955009061548e4a7e1acb1b8f7').commandLine(__dirname);
