#!/usr/bin/env node
require('./bundle/index.js').unpacker(__dirname);
