// How each tool is configured and started, and how many tasks its output says it executed.
// `task` is the command that builds a package. A tool that `followsReads` learns a task's inputs by
// watching it. The others hash `src` and the manifest, and rerun whatever depends on a change.

import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { nushell } from './machine.js';
import { JOBS, TASK } from './monorepo.js';

const numberIn = (output, pattern) => Number(pattern.exec(output)?.[1] ?? 0);

function quakeWith(label, script) {
  return {
    label,
    rootFiles: (monorepo) => ({ 'build.quake': script(monorepo) }),
    args: ['--jobs', JOBS, 'all'],
    env: { QUAKE_NU: nushell, QUAKE_NU_MIRROR: 'http://127.0.0.1:9' },
    executed: (output) => output.match(/^✓ (?!all )/gm)?.length ?? 0,
  };
}

/** One task, which finds the graph in the packages' manifests. */
const oneTask = (task, flags, declarations) => `def-task ${flags} build [package: string] {
  let folder = $"packages/($package)"
  for dependency in (open $"($folder)/package.json" | get dependencies | columns) {
    depends build $dependency
  }${declarations}
} {
  cd $"packages/($package)"
  ${task}
}

def-task --pure all [] {
  for package in (ls --short-names packages).name { depends build $package }
}
`;

const DECLARED = `
  sources $"($folder)/src" $"($folder)/package.json"
  produces $"($folder)/dist"`;

function taskForEach({ packages, task }) {
  const dependOn = (names) => names.map((name) => `  depends ${name}\n`).join('');
  const tasks = packages.map(
    ({ name, needs }) => `def-task --concurrent ${name} [] {
${dependOn(needs)}  sources packages/${name}/src packages/${name}/package.json
  produces packages/${name}/dist
} {
  cd packages/${name}
  ${task}
}
`,
  );
  const all = `def-task --pure all [] {\n${dependOn(packages.map(({ name }) => name))}}\n`;
  return [...tasks, all].join('\n');
}

const quake = quakeWith('quake, one task', ({ task }) => oneTask(task, '--concurrent', DECLARED));
const each = quakeWith('quake, a task each', taskForEach);
const auto = {
  ...quakeWith('quake, --auto', ({ task }) => oneTask(task, '--concurrent --auto', '')),
  followsReads: true,
};

// Its script asks for Node's version, installs, and starts each task through npm.
const init = {
  ...auto,
  label: 'quake, from --init',
  isSlowWhenCold: true,
  isForMonorepoOnly: true,
  rootFiles: () => ({ '.npmrc': 'offline=true\naudit=false\nupdate-notifier=false\nlogs-max=0\n' }),
  manifest: (_, task) => ({ scripts: { build: task } }),
  setUp: ['--init'],
  args: ['--jobs', JOBS, 'build'],
  executed: (output) => output.match(/^✓ build \S+ succeeded/gm)?.length ?? 0,
};

const floor = {
  label: 'Floor',
  file: path.join(import.meta.dirname, 'floor.cjs'),
  followsReads: true,
  isForMonorepoOnly: true,
  args: [TASK, JOBS],
  env: { QUAKE_NU: nushell },
  executed: (output) => numberIn(output, /Executed (\d+)/),
};

const vite = {
  label: 'Vite Task 1.5.1',
  install: 'vite-plus@1.5.1',
  program: 'vp',
  followsReads: true,
  // It does not order packages by a dependency on `*`.
  manifest: ({ needs }, task) => ({
    scripts: { build: task },
    dependencies: Object.fromEntries(needs.map((name) => [name, 'workspace:*'])),
  }),
  args: ['run', '--recursive', '--cache', '--concurrency-limit', JOBS, 'build'],
  executed: (output, count) => count - numberIn(output, /(\d+)\/\d+ cache hit/),
};

// It has no way to run a task but through the package manager.
const turbo = {
  label: 'Turborepo 2.11.14',
  install: 'turbo@2.11.14',
  program: 'turbo',
  isSlowWhenCold: true,
  rootFiles: () => ({
    'turbo.json': {
      remoteCache: { enabled: false },
      tasks: { build: { dependsOn: ['^build'], inputs: ['src/**'], outputs: ['dist/**'] } },
    },
    '.npmrc': 'update-notifier=false\nlogs-max=0\n',
  }),
  rootManifest: () => ({
    packageManager: `npm@${execFileSync('npm', ['--version'], { encoding: 'utf8' }).trim()}`,
  }),
  manifest: (_, task) => ({ scripts: { build: task } }),
  args: ['run', 'build', `--concurrency=${JOBS}`],
  env: { TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1', TURBO_DAEMON: 'false' },
  executed: (output, count) => count - numberIn(output, /(\d+) cached/),
};

// A `command` target, which is much quicker than a package script.
const nx = {
  label: 'Nx 24.1.1',
  install: 'nx@24.1.1',
  program: 'nx',
  rootFiles: () => ({
    'nx.json': {
      neverConnectToCloud: true,
      analytics: false,
      targetDefaults: {
        build: {
          cache: true,
          dependsOn: ['^build'],
          inputs: ['default', '^default'],
          outputs: ['{projectRoot}/dist'],
        },
      },
    },
  }),
  manifest: (_, task) => ({
    nx: { targets: { build: { command: task, options: { cwd: '{projectRoot}' } } } },
  }),
  args: ['run-many', '--target=build', `--parallel=${JOBS}`],
  env: { NX_DAEMON: 'false', NX_NO_CLOUD: 'true' },
  executed: (output, count) => count - numberIn(output, /(\d+) out of \d+ tasks/),
};

// It is given the variables that `npm run build` would set, and so is spared npm's start-up.
const wireit = {
  label: 'Wireit 0.15.0',
  install: 'wireit@0.15.0',
  program: 'wireit',
  rootManifest: (packages) =>
    wireitScript({ dependencies: packages.map(({ name }) => `./packages/${name}:build`) }),
  manifest: ({ needs }, task) =>
    wireitScript({
      command: task,
      dependencies: needs.map((name) => `../${name}:build`),
      files: ['src/**', 'package.json'],
      output: ['dist/**'],
    }),
  args: [],
  env: {
    npm_lifecycle_event: 'build',
    npm_config_user_agent: 'npm/11',
    WIREIT_PARALLEL: JOBS,
    WIREIT_CACHE: 'local',
  },
  executed: (output) => numberIn(output, /Ran (\d+) script/),
};

function wireitScript(build) {
  return { scripts: { build: 'wireit' }, wireit: { build } };
}

export const CONTESTANTS = { quake, each, auto, init, floor, vite, turbo, nx, wireit };

export const isPeer = ({ install }) => install !== undefined;
