/** A random project, and the random things that can happen to it. */

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '../../rig/tools.js';

const EACH =
  'mkdir -p $O; for f in $(cd $S; find . -type f | sort); do n=$O/$(echo $f | tr -d ./);';
const ALL = 'cat $D /dev/null > $O/all; echo $V >> $O/all';
/** Each makes the folder `$O` from its sources, `$S`, from what its dependencies made, `$D`, and from a value. */
const STYLES = {
  /** Starts afresh, and keeps modes. */
  clean: `rm -rf $O; mkdir -p $O/empty; cp -Rp $S/. $O/; ${ALL}; ln -s all $O/link`,
  /** Only adds and overwrites, so it would leave obsolete files. */
  additive: `${EACH} cat $S/$f > $n; done; ${ALL}`,
  /** Names its outputs by its inputs' content. */
  named: `${EACH} read c < $S/$f || true; echo $V > $O/page-$c; done; ${ALL}`,
  appending: `${EACH} cat $S/$f >> $O/log; done; ${ALL}`,
  /** Trusts an output that is not older than its source. */
  incremental: `${EACH} [ -e $n ] && [ ! $S/$f -nt $n ] || { cat $S/$f; echo $V; } > $n; done; ${ALL}`,
  /** Loses most of what it is given, so that it often writes the same bytes again. */
  lossy: 'mkdir -p $O; find $S -type f | wc -l > $O/all',
  /** Declares no sources, and so always runs. */
  uncached: 'rm -rf $O; mkdir -p $O; find $S -type f | sort | xargs cat /dev/null $D > $O/all',
};

/** What the script works out, in Nushell and as it must come out. */
const VALUES = {
  '0': () => 0,
  $CONSTANT: ({ constant }) => constant,
  $level: ({ level }) => level,
  '(helper)': ({ constant, level }) => constant + level,
  $listed: ({ marks }) => marks.size,
  $marked: ({ marks }) => marks.has('a'),
  $mode: ({ project }) => project.env.MODE ?? 'none',
  /** Only `fingerprint` tells of this file, which lies outside the project. */
  '(open --raw $env.OUTSIDE)': ({ outside }) => outside,
};
const TOP_LEVEL = `let level = open config.toml | get level
def helper [] { $level + $CONSTANT }
let listed = (glob marks/* | length) - 1
let marked = 'marks/a' | path exists
let mode = $env.MODE? | default none`;

export class World {
  random;
  project;
  tasks = [];
  constant = 0;
  level = 0;
  marks = new Set();
  outside = 0;

  constructor(random, project) {
    this.random = random;
    this.project = project.withEnv({ OUTSIDE: `${scratchFolder()}/value` });
    fs.writeFileSync(project.env.OUTSIDE, '0');
    for (let index = 0, count = 3 + random.below(3); index < count; index++) {
      const name = `t${index}`;
      const task = {
        name,
        folder: `out/${name}`,
        style: random.pick(Object.keys(STYLES)),
        salt: 0,
      };
      const last = this.tasks.at(-1);
      if (last && !last.inner && !STYLES[task.style].startsWith('rm') && random.below(3) === 0)
        [task.inner, last.folder] = [last, `${task.folder}/inner`];
      this.tasks.push(task);
      this.rewire(task);
      project.write({ [`src/${name}/keep`]: '', [`src/${name}/a`]: 'a' });
    }
    project.write({ '.gitignore': 'out\npause\n', 'marks/keep': '' });
    this.writeScript();
    project.commit();
  }

  /** What the tasks' commands give in an empty folder, without quake. */
  buildIn(empty) {
    fs.symlinkSync(this.project.path('src'), empty.path('src'));
    const commands = this.tasks.map(
      ({ name, folder, style, salt, value, dependencies, optional }) => {
        const used = [...dependencies, ...(optional && this.marks.has('b') ? [optional] : [])];
        return `S=src/${name} O=${folder} D='${inputsOf(used)}' V=${salt}${VALUES[value](this)}; ${STYLES[style]}`;
      },
    );
    execFileSync('sh', ['-ec', commands.join('\n')], { cwd: empty.root, env: this.project.env });
    return empty.tree('out');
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
    touch: () =>
      this.withSource((file) => {
        fs.copyFileSync(this.project.path(file), this.project.path('copy'));
        fs.renameSync(this.project.path('copy'), this.project.path(file));
      }),
    wipe: () => {
      const folder = this.random.pick(['out', ...this.tasks.map((each) => each.folder)]);
      fs.rmSync(this.project.path(folder), { recursive: true, force: true });
    },
    script: () => {
      const task = this.random.pick(this.tasks);
      this.random.pick([
        () => (task.salt = this.random.below(2)),
        () => (this.constant = this.random.below(2)),
        () => this.rewire(task),
      ])();
      this.writeScript();
    },
    setting: () => {
      this.level = this.random.below(2);
      this.project.write({ 'config.toml': `level = ${this.level}` });
    },
    mark: () => {
      const name = this.random.pick(['a', 'b']);
      if (this.marks.delete(name)) this.project.remove(`marks/${name}`);
      else if (this.marks.add(name)) this.project.write({ [`marks/${name}`]: '' });
    },
    outside: () =>
      fs.writeFileSync(this.project.env.OUTSIDE, `${(this.outside = this.random.below(2))}`),
    variable: () => this.project.withEnv({ MODE: this.random.pick([undefined, 'x', 'y']) }),
  };

  private rewire(task) {
    const { random } = this;
    const earlier = this.tasks.slice(0, this.tasks.indexOf(task));
    task.dependencies = earlier.filter((each) => each === task.inner || random.below(2) === 0);
    task.optional = random.pick(earlier.filter((each) => !task.dependencies.includes(each)));
    task.value = random.pick(Object.keys(VALUES));
    // The last two leave all or most of it to observation.
    task.sources = random
      .pick(['src/@', 'src/@/**', '(glob src/@/** --no-dir) src/@', 'src/@/keep', ''])
      .replaceAll('@', task.name);
    task.isAuto = task.sources === '' && task.style !== 'uncached';
    task.flags = [random.pick(['', '--concurrent']), task.isAuto ? '--auto' : ''];
    if (task.style === 'incremental') task.flags.push('--incremental');
  }

  private writeScript() {
    const define = ({
      name,
      folder,
      style,
      salt,
      dependencies,
      optional,
      value,
      sources,
      isAuto,
      flags,
    }) => {
      const pause = `if [ -p pause ]; then mkdir -p $O; echo half > $O/half; echo paused; cat pause; fi`;
      const more = optional ? `(if ('marks/b' | path exists) { ' ${inputsOf([optional])}' })` : '';
      return `def-task ${flags.join(' ')} ${name} [] {
        ${dependencies.map((each) => `depends ${each.name}`).join('; ')}
        ${optional ? `if ('marks/b' | path exists) { depends ${optional.name} }` : ''}
        ${style === 'uncached' || isAuto ? '' : `sources ${sources}`}
        ${isAuto ? '' : `produces ${folder}`}
        ${value.includes('OUTSIDE') ? `fingerprint (sh -c 'cat $OUTSIDE')` : ''}
      } {
        with-env {S: src/${name}, O: ${folder}, D: $"${inputsOf(dependencies)}${more}", V: $"${salt}(${value})"} {
          sh -ec '${pause}; ${STYLES[style]}'
        }
      }`;
    };
    const all = `def-task --pure all [] { ${this.tasks.map(({ name }) => `depends ${name}`).join('; ')} }`;
    const script = [`const CONSTANT = ${this.constant}`, TOP_LEVEL, ...this.tasks.map(define), all];
    this.project.write({
      'build.quake': script.join('\n'),
      'config.toml': `level = ${this.level}`,
    });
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

function inputsOf(tasks) {
  return tasks.map(({ folder }) => `${folder}/all`).join(' ');
}
