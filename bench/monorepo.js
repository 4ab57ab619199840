// The workload: packages in layers, each of which depends on two of the layer below.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { digestOfFolder, remove, writeFiles } from './files.js';

export const TASK = `sh -c 'mkdir -p dist && cat src/* > dist/out.txt'`;
export const JOBS = 2;

const FILES = 50;
const FILE_BYTES = 2048;

export class Monorepo {
  edits = 0;
  task = TASK;

  constructor(root, count, layers = 10) {
    this.root = root;
    const width = count / layers;
    const name = (layer, index) => `p${layer}-${index % width}`;
    /** Each package comes after those that it needs. */
    this.packages = Array.from({ length: count }, (_, number) => {
      const [layer, index] = [Math.floor(number / width), number % width];
      const needs = layer === 0 ? [] : [name(layer - 1, index), name(layer - 1, index + 1)];
      return { name: name(layer, index), needs: [...new Set(needs)] };
    });
  }

  /** Writes and commits an npm workspace, with a contestant's configuration. */
  generate({ rootFiles, rootManifest, manifest }) {
    const root = { name: 'monorepo', private: true, workspaces: ['packages/*'] };
    const locked = { '': root };
    for (const each of this.packages) {
      const { name, needs } = each;
      const dependencies = Object.fromEntries(needs.map((need) => [need, '*']));
      const plain = { name, version: '1.0.0', dependencies };
      locked[`packages/${name}`] = plain;
      locked[`node_modules/${name}`] = { resolved: `packages/${name}`, link: true };
      writeFiles(this.folderOf(name), {
        'package.json': { ...plain, ...manifest?.(each, this.task) },
        ...this.filesOf(each),
      });
    }
    writeFiles(this.root, {
      'package.json': { ...root, ...rootManifest?.(this.packages) },
      'package-lock.json': { name: root.name, lockfileVersion: 3, packages: locked },
      '.gitignore': 'node_modules\ndist\n.nx\n.quake\n.turbo\n.wireit\n',
      ...rootFiles?.(this),
    });
    this.git('init');
    this.commit();
    return this;
  }

  commit() {
    this.git('add', '--all');
    this.git('commit', '--message=Generate');
  }

  /** A package's files, but for its manifest. */
  filesOf({ name }) {
    const files = Array.from(
      { length: FILES },
      (_, index) => `src/${`${index}`.padStart(2, 0)}.txt`,
    );
    return Object.fromEntries(files.map((file) => [file, filler(`${name}/${file}`, FILE_BYTES)]));
  }

  /** Makes a file or folder appear in `node_modules`. */
  link(target, name) {
    const link = path.join(this.root, 'node_modules', name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(target, link);
  }

  folderOf(name) {
    return path.join(this.root, 'packages', name);
  }

  removeArtifacts() {
    for (const { name } of this.packages) remove(this.folderOf(name), 'dist');
  }

  removeReceipts() {
    remove(this.root, '.quake', 'receipts-1');
  }

  /** Leaves only what is committed, and the installed tool. */
  clean() {
    this.git('reset', '--hard');
    this.git('clean', '-dxf', '--exclude=node_modules');
    for (const cache of ['.cache', '.vite']) remove(this.root, 'node_modules', cache);
  }

  touchSources() {
    const now = new Date();
    for (const { name } of this.packages) {
      const folder = path.join(this.folderOf(name), 'src');
      for (const file of fs.readdirSync(folder)) fs.utimesSync(path.join(folder, file), now, now);
    }
  }

  /** Gives every source a new inode and new times, so that no remembered hash holds. */
  checkOutAnew() {
    this.removeArtifacts();
    // Earlier edits stay, as not every tool keeps the result from before them.
    this.git('add', '--update');
    for (const { name } of this.packages) remove(this.folderOf(name), 'src');
    this.git('restore', '.');
  }

  /** Makes a new change to one file of the middle layer, and counts the tasks that must run again. */
  edit(followsReads) {
    const { name: edited } = this.packages[this.packages.length / 2];
    fs.appendFileSync(path.join(this.folderOf(edited), 'src/00.txt'), `edit ${++this.edits}\n`);
    if (followsReads) return 1;
    const affected = new Set([edited]);
    for (const { name, needs } of this.packages) {
      if (needs.some((need) => affected.has(need))) affected.add(name);
    }
    return affected.size;
  }

  checkArtifacts() {
    for (const { name } of this.packages) {
      const [sources, artifacts] = ['src', 'dist'].map((each) =>
        path.join(this.folderOf(name), each),
      );
      if (digestOfFolder(artifacts) !== digestOfFolder(sources)) {
        throw new Error(`${artifacts} does not hold what the task writes.`);
      }
    }
  }

  git(...args) {
    const settings = ['user.name=bench', 'user.email=bench@example.com', 'gc.auto=0'];
    execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
      cwd: this.root,
      env: { PATH: process.env.PATH },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
  }
}

/** Hexadecimal text that is the same on every run, and differs from file to file. */
export function filler(seed, bytes) {
  return createHash('shake128', { outputLength: bytes / 2 })
    .update(seed)
    .digest('hex');
}
