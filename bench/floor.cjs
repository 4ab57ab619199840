#!/usr/bin/env node
// The least that a runner in Node and Nushell must do for the monorepo: look at each source, hash
// those that have changed, verify what it restores, and start tasks from one Nushell. It has no
// script, graph, observation, lock or report, and is good for nothing but its time.

const { hash } = require('node:crypto');
const fs = require('node:fs');

const [task, jobs] = process.argv.slice(2);
const STATE = '.quake/floor.json';
const DIGEST_LENGTH = 64;
const known = fs.existsSync(STATE) ? JSON.parse(fs.readFileSync(STATE, 'utf8')) : {};
const block = Buffer.allocUnsafe(2 ** 20);
const missed = [];
let nushell;
let hasNews = false;

function digestOfFile(file) {
  const fd = fs.openSync(file, 'r');
  const digest = hash('sha256', block.subarray(0, fs.readSync(fd, block)));
  fs.closeSync(fd);
  return digest;
}

function keyOf(folder) {
  const files = fs.readdirSync(`${folder}/src`).map((name) => `${folder}/src/${name}`);
  const changedAt = Math.max(...files.map((file) => fs.lstatSync(file).ctimeMs));
  if (known[folder]?.changedAt !== changedAt) {
    known[folder] = { changedAt, key: hash('sha256', files.map(digestOfFile).join()) };
    hasNews = true;
  }
  return known[folder].key;
}

function restore(folder, entry) {
  const bytes = fs.readFileSync(entry);
  const content = bytes.subarray(DIGEST_LENGTH);
  if (hash('sha256', content) !== bytes.toString('latin1', 0, DIGEST_LENGTH))
    throw new Error(entry);
  fs.mkdirSync('.quake/new');
  fs.writeFileSync('.quake/new/out.txt', content);
  fs.renameSync('.quake/new', `${folder}/dist`);
}

function start(folder, entry) {
  const code = `lines | par-each --threads ${jobs} { cd $in; ${task} } | ignore`;
  nushell ??= require('node:child_process')
    .spawn(process.env.QUAKE_NU, ['--no-config-file', '--no-std-lib', '--stdin', '-c', code], {
      stdio: ['pipe', 'inherit', 'inherit'],
    })
    .on('close', saveAll);
  nushell.stdin.write(`${folder}\n`);
  missed.push([folder, entry]);
}

function saveAll() {
  for (const [folder, entry] of missed) {
    const content = fs.readFileSync(`${folder}/dist/out.txt`);
    fs.writeFileSync(entry, Buffer.concat([Buffer.from(hash('sha256', content)), content]));
  }
  console.log(`Executed ${missed.length}`);
}

fs.mkdirSync('.quake', { recursive: true });
for (const name of fs.readdirSync('packages')) {
  const folder = `packages/${name}`;
  const entry = `.quake/${keyOf(folder)}`;
  if (!fs.existsSync(entry)) start(folder, entry);
  else if (!fs.existsSync(`${folder}/dist/out.txt`)) restore(folder, entry);
}
nushell?.stdin.end();
if (hasNews) fs.writeFileSync(STATE, JSON.stringify(known));
