// A contestant at work in its own copy of the monorepo.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { timeCommand } from './command.js';
import { CONTESTANTS, isPeer } from './contestants.js';
import { remove } from './files.js';
import { searchPath } from './machine.js';
import { Monorepo } from './monorepo.js';
import { installPeer, withoutNetwork } from './peers.js';

export class Entrant {
  constructor(name, { scratch, packages, dist, Workload = Monorepo }) {
    this.contestant = CONTESTANTS[name];
    this.label = this.contestant.label;
    this.count = packages;
    const folder = path.join(scratch, `${name}-${packages}`);
    this.home = path.join(folder, 'home');
    this.monorepo = new Workload(path.join(folder, 'monorepo'), packages).generate(this.contestant);
    const { install, program, file, setUp, args, env } = this.contestant;
    if (isPeer(this.contestant)) {
      const modules = installPeer(install);
      const [name] = install.split('@');
      this.monorepo.link(path.join(modules, name), name);
      this.line = withoutNetwork([path.join(modules, '.bin', program), ...args]);
    } else {
      this.line = [file ?? path.join(dist, 'quake.js'), ...args];
    }
    if (setUp) {
      const options = { cwd: this.monorepo.root, env: { ...env, PATH: searchPath } };
      execFileSync(this.line[0], setUp, options);
      this.monorepo.commit();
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
  async build(expected, { flags = [], ...options } = {}) {
    const { env, executed } = this.contestant;
    const [command, ...args] = this.line;
    const run = await timeCommand(command, [...flags, ...args], {
      cwd: this.monorepo.root,
      env: { ...env, HOME: this.home },
      ...options,
    });
    this.monorepo.checkArtifacts();
    const actual = executed(run.output, this.count);
    const mayRerun = this.monorepo.misleadsPeers && isPeer(this.contestant);
    if (mayRerun && actual > expected) return { ...run, reran: actual - expected };
    if (expected !== undefined && actual !== expected) {
      throw new Error(`${run.output}\n${this.label} executed ${actual} tasks, not ${expected}.`);
    }
    return run;
  }
}
