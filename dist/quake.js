#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', '7861a29cd3a11b28aa97efc013401aa9f95e143de3815cc7184c1140bb9d5964').commandLine(__dirname);
