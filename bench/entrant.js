// A contestant at work in its own copy of the monorepo.

import fs from 'node:fs';
import path from 'node:path';
import { timeCommand } from './command.js';
import { CONTESTANTS } from './contestants.js';
import { remove } from './files.js';
import { Monorepo } from './monorepo.js';
import { installPeer } from './peers.js';

export class Entrant {
  constructor(name, { scratch, packages, dist }) {
    this.contestant = CONTESTANTS[name];
    this.label = this.contestant.label;
    this.count = packages;
    const folder = path.join(scratch, `${name}-${packages}`);
    this.home = path.join(folder, 'home');
    this.monorepo = new Monorepo(path.join(folder, 'monorepo'), packages).generate(this.contestant);
    if (this.contestant.install) {
      const modules = path.join(this.monorepo.root, 'node_modules');
      fs.symlinkSync(installPeer(this.contestant.install), modules);
      this.command = path.join(modules, '.bin', name);
    } else {
      this.command = path.join(dist, 'quake.js');
    }
    this.forget();
  }

  /** Removes the artifacts and every cache, also one in the home folder. */
  forget() {
    this.monorepo.clean();
    remove(this.home);
    fs.mkdirSync(this.home);
  }

  /** Builds everything, and checks the artifacts and, if given, how many tasks were executed. */
  async build(expected, options) {
    const { args, env, executed } = this.contestant;
    const run = await timeCommand(this.command, args, {
      cwd: this.monorepo.root,
      env: { ...env, HOME: this.home },
      ...options,
    });
    this.monorepo.checkArtifacts();
    const actual = executed(run.output, this.count);
    if (expected !== undefined && actual !== expected) {
      throw new Error(`${run.output}\n${this.label} executed ${actual} tasks, not ${expected}.`);
    }
    return run;
  }
}
