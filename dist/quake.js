#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', '7b50b0454768b012a33a97af93695d1577051fa99035f64ae04d349aa5eced7f').commandLine(__dirname);
