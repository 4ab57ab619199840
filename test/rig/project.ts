import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { RunningAction } from './action.js';
import { Running, RunningBuild } from './process.js';
import { dist, nushell, scratchFolder } from './tools.js';

/** A scratch project. Give a build script, or files by path, or both. */
export function project(...contents) {
  const made = new Project(scratchFolder());
  for (const each of contents)
    made.write(typeof each === 'string' ? { 'build.quake': each } : each);
  return made;
}

export class Project {
  root;
  /** The whole environment of what the project starts. */
  env;
  private node = process.execPath;
  private dist = dist;
  private memoryLog;

  constructor(root) {
    this.root = root;
    this.env = { PATH: process.env.PATH, HOME: process.env.HOME, QUAKE_NU: nushell };
  }

  withEnv(env) {
    Object.assign(this.env, env);
    return this;
  }

  /** Chooses the Node that runs the command. */
  withNode(node) {
    this.node = node;
    return this;
  }

  /** Gives the command a copy of the bundle, for the test to damage. Returns that copy's folder. */
  copyBundle() {
    this.dist = scratchFolder();
    fs.cpSync(dist, this.dist, { recursive: true });
    return this.dist;
  }

  path(file) {
    return path.join(this.root, file);
  }

  write(files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), content);
    }
    return this;
  }

  edit(file, from, to) {
    if (!this.read(file).includes(from)) throw new Error(`${file} does not hold ${from}`);
    return this.write({ [file]: this.read(file).replace(from, () => to) });
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  has(file) {
    return fs.lstatSync(this.path(file), { throwIfNoEntry: false }) !== undefined;
  }

  remove(...files) {
    for (const file of files) fs.rmSync(this.path(file), { recursive: true });
    return this;
  }

  /** Everything below a folder: each file's mode and bytes, each link's target, each folder's mode. */
  tree(folder = '.') {
    const below = (file) => {
      const stats = fs.lstatSync(this.path(file));
      const mode = (stats.mode & 0o777).toString(8);
      if (stats.isSymbolicLink()) return [[file, `-> ${fs.readlinkSync(this.path(file))}`]];
      if (stats.isFile()) return [[file, `${mode} ${fs.readFileSync(this.path(file), 'latin1')}`]];
      const inside = fs
        .readdirSync(this.path(file))
        .flatMap((name) => below(path.join(file, name)));
      return [[file, mode], ...inside];
    };
    return this.has(folder) ? Object.fromEntries(below(folder)) : {};
  }

  git(...args) {
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    const options = { cwd: this.root, env: this.env, encoding: 'utf8', stdio: 'pipe' };
    return execFileSync('git', [...identity, ...args], options).trim();
  }

  commit() {
    if (!this.has('.git')) this.git('init', '--initial-branch=main');
    this.git('add', '--all');
    this.git('commit', '--allow-empty', '--message=Change');
    return this;
  }

  /** A fresh checkout of the last commit, in another folder. */
  checkout(...options) {
    const other = new Project(scratchFolder()).withEnv(this.env);
    other.git('clone', ...options, `file://${this.root}`, '.');
    return other;
  }

  /** Makes a named pipe. A task waits with `cat <name>` until the test calls the result. */
  gate(name) {
    execFileSync('mkfifo', [this.path(name)]);
    return () => fs.promises.writeFile(this.path(name), '');
  }

  /** Makes each Node process that the project starts note its peak memory when it exits. */
  measuringMemory() {
    const probe = path.join(scratchFolder(), 'probe.cjs');
    const note = `require('fs').appendFileSync(__filename + '.log', /VmHWM:\\s*(\\d+)/.exec(require('fs').readFileSync('/proc/self/status', 'utf8'))[1] + '\\n')`;
    fs.writeFileSync(probe, `process.on('exit', () => ${note});`);
    this.memoryLog = `${probe}.log`;
    return this.withEnv({ NODE_OPTIONS: `--require ${probe}` });
  }

  peakMegabytes() {
    return (
      Math.max(...fs.readFileSync(this.memoryLog, 'utf8').trim().split('\n').map(Number)) / 1000
    );
  }

  start(...args) {
    return this.launch(Running, args);
  }

  quake(...args) {
    return this.start(...args).ended;
  }

  startBuild(...args) {
    return this.launch(RunningBuild, ['--json', ...args]);
  }

  /** Runs `quake --json`. */
  build(...args) {
    return this.startBuild(...args).ended;
  }

  startAction(inputs, env = {}) {
    return new RunningAction(this.root, inputs, { ...this.env, QUAKE_NU: undefined, ...env });
  }

  action(inputs, env = {}) {
    return this.startAction(inputs, env).ended;
  }

  private launch(Kind, args) {
    const options = { cwd: this.root, env: this.env };
    return new Kind(this.node, [path.join(this.dist, 'quake.js'), ...args], options);
  }
}
