#!/usr/bin/env node
require('./code-cache.js').load(__dirname + '/bundle/index.js', 'd7e55c8addecd41ea2c957601154922542d516b956fe8c0dff8a6d63462ee1aa').commandLine(__dirname);
