/** A random project, and the random things that can happen to it. */

import fs from 'node:fs';
import path from 'node:path';

/** Each makes `out/<name>` from its sources and from all that its dependencies made. */
const STYLES = {
  /** Starts afresh, and keeps modes. */
  clean:
    'rm -rf $O; mkdir -p $O/empty; cp -Rp $S/. $O/; cat $D /dev/null > $O/all; echo $V >> $O/all; ln -s all $O/link',
  /** Only adds and overwrites, so it would leave obsolete files. */
  additive:
    'mkdir -p $O; for f in $(cd $S; find . -type f); do cat $S/$f > $O/$(echo $f | tr -d ./); done; cat $D /dev/null > $O/all; echo $V >> $O/all',
  /** Loses most of what it is given, so that it often writes the same bytes again. */
  lossy: 'mkdir -p $O; find $S -type f | wc -l > $O/all',
  /** Declares no sources, and so always runs. */
  uncached: 'rm -rf $O; mkdir -p $O; find $S -type f | sort | xargs cat /dev/null $D > $O/all',
};

export class World {
  random;
  project;
  tasks = [];
  constant = 0;

  constructor(random, project) {
    this.random = random;
    this.project = project;
    for (let index = 0, count = 3 + random.below(4); index < count; index++) {
      const task = {
        name: `t${index}`,
        style: random.pick([...Object.keys(STYLES), 'clean', 'additive']),
        salt: 0,
      };
      this.tasks.push(task);
      this.rewire(task);
      project.write({ [`src/${task.name}/keep`]: '', [`src/${task.name}/a`]: 'a' });
    }
    project.write({ '.gitignore': 'out\npause\n', 'config.toml': 'level = 0' });
    this.writeScript();
    project.commit();
  }

  get cacheable() {
    return this.tasks.filter(({ style }) => style !== 'uncached').map(({ name }) => name);
  }

  /** Few names and few contents, so that earlier states come back and are hits. */
  steps = {
    edit: () =>
      this.withSource((file) => this.project.write({ [file]: this.random.pick(['a', 'b', 'cc']) })),
    add: () => this.project.write({ [this.newSource()]: this.random.pick(['a', 'b']) }),
    delete: () => this.withSource((file) => this.project.remove(file)),
    rename: () =>
      this.withSource((file) => {
        const to = this.project.path(this.newSource());
        fs.mkdirSync(path.dirname(to), { recursive: true });
        fs.renameSync(this.project.path(file), to);
      }),
    chmod: () =>
      this.withSource((file) =>
        fs.chmodSync(this.project.path(file), this.random.pick([0o644, 0o755])),
      ),
    tamper: () => {
      const file = this.random.pick(this.filesIn('out'));
      const absolute = file && this.project.path(file);
      const ways = [
        () => fs.appendFileSync(absolute, 'tampered'),
        () => fs.writeFileSync(absolute, 'x'.repeat(fs.statSync(absolute).size)),
        () => fs.chmodSync(absolute, 0o700),
        () => fs.rmSync(absolute),
        () => fs.rmSync(path.dirname(absolute), { recursive: true }),
      ];
      if (file) this.random.pick(ways)();
    },
    script: () => {
      const task = this.random.pick(this.tasks);
      this.random.pick([
        () => (task.salt = this.random.below(2)),
        () => (this.constant = this.random.below(2)),
        () => this.rewire(task),
        () => this.project.write({ 'config.toml': `level = ${this.random.below(2)}` }),
      ])();
      this.writeScript();
    },
  };

  private rewire(task) {
    const { random } = this;
    task.dependencies = this.tasks
      .slice(0, this.tasks.indexOf(task))
      .filter(() => random.below(2) === 0);
    task.value = random.pick(['$CONSTANT', '$level', '(helper)', '0']);
    task.sources = random
      .pick(['src/@', 'src/@/**', '(glob src/@/** --no-dir) src/@'])
      .replaceAll('@', task.name);
    task.flags = random.pick(['', '--concurrent']);
  }

  private writeScript() {
    const define = ({ name, style, salt, dependencies, value, sources, flags }) => {
      const inputs = dependencies.map((each) => `out/${each.name}/all`).join(' ');
      const pause = `if [ -p pause ]; then mkdir -p $O; echo half > $O/half; echo paused; cat pause; fi`;
      return `def-task ${flags} ${name} [] {
        ${dependencies.map((each) => `depends ${each.name}`).join('; ')}
        ${style === 'uncached' ? '' : `sources ${sources}`}
        produces out/${name}
      } {
        with-env {S: src/${name}, O: out/${name}, D: "${inputs}", V: $"${salt}(${value})"} { sh -ec '${pause}; ${STYLES[style]}' }
      }`;
    };
    const all = `def-task --pure all [] { ${this.tasks.map(({ name }) => `depends ${name}`).join('; ')} }`;
    const top = [
      `const CONSTANT = ${this.constant}`,
      'let level = open config.toml | get level',
      'def helper [] { $level + $CONSTANT }',
    ];
    this.project.write({ 'build.quake': [...top, ...this.tasks.map(define), all].join('\n') });
  }

  private filesIn(folder) {
    const isFile = (file) => fs.lstatSync(this.project.path(file)).isFile();
    return Object.keys(this.project.tree(folder)).filter(isFile).sort();
  }

  private withSource(change) {
    const file = this.random.pick(this.filesIn('src').filter((each) => !each.endsWith('keep')));
    if (file) change(file);
  }

  private newSource() {
    return `src/${this.random.pick(this.tasks).name}/${this.random.pick(['a', 'b', '.c', 'sub/d'])}`;
  }
}
