#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', 'f6d210b85354014750d4872c83c07b014541b4d83e97a967a9da3ea632c4696f').commandLine(__dirname);
