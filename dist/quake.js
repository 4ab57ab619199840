#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', '042743c35488f4fb5f4d69d35da24e8778976449bf61c915b7e34d79ea4e017a').commandLine(__dirname);
