#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', '32216f03183e08a3982ab37dbfef360dcbc32dc7a41cb93b59a87b1058ca3a17').commandLine(__dirname);
