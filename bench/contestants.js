// How each tool is configured and started, and how many tasks its output says it executed.
// All find the graph in the packages' manifests, and hash `src` and the manifest.

import { execFileSync } from 'node:child_process';
import { nushell } from './machine.js';
import { JOBS, TASK } from './monorepo.js';

const numberIn = (output, pattern) => Number(pattern.exec(output)?.[1] ?? 0);

const quake = {
  label: 'quake',
  rootFiles: {
    'build.quake': `def-task --concurrent build [package: string] {
  let folder = $"packages/($package)"
  for dependency in (open $"($folder)/package.json" | get dependencies | columns) {
    depends build $dependency
  }
  sources $"($folder)/src" $"($folder)/package.json"
  produces $"($folder)/dist"
} {
  cd $"packages/($package)"
  ${TASK}
}

def-task --pure all [] {
  for package in (ls --short-names packages).name { depends build $package }
}
`,
  },
  args: ['--jobs', JOBS, 'all'],
  env: { QUAKE_NU: nushell },
  executed: (output) => output.match(/^✓ (?!all )/gm)?.length ?? 0,
};

// It has no way to run a task but through the package manager.
const turbo = {
  label: 'Turborepo 2.11.14',
  install: 'turbo@2.11.14',
  rootFiles: {
    'turbo.json': {
      remoteCache: { enabled: false },
      tasks: { build: { dependsOn: ['^build'], inputs: ['src/**'], outputs: ['dist/**'] } },
    },
    '.npmrc': 'update-notifier=false\nlogs-max=0\n',
  },
  rootManifest: () => ({
    packageManager: `npm@${execFileSync('npm', ['--version'], { encoding: 'utf8' }).trim()}`,
  }),
  manifest: () => ({ scripts: { build: TASK } }),
  args: ['run', 'build', `--concurrency=${JOBS}`],
  env: { TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1', TURBO_DAEMON: 'false' },
  executed: (output, count) => count - numberIn(output, /(\d+) cached/),
};

// A `command` target, which is much quicker than a package script.
const nx = {
  label: 'Nx 24.1.1',
  install: 'nx@24.1.1',
  rootFiles: {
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
  },
  manifest: () => ({
    nx: { targets: { build: { command: TASK, options: { cwd: '{projectRoot}' } } } },
  }),
  args: ['run-many', '--target=build', `--parallel=${JOBS}`],
  env: { NX_DAEMON: 'false', NX_NO_CLOUD: 'true' },
  executed: (output, count) => count - numberIn(output, /(\d+) out of \d+ tasks/),
};

// It is given the variables that `npm run build` would set, and so is spared npm's start-up.
const wireit = {
  label: 'Wireit 0.15.0',
  install: 'wireit@0.15.0',
  rootManifest: (packages) =>
    wireitScript({ dependencies: packages.map(({ name }) => `./packages/${name}:build`) }),
  manifest: ({ needs }) =>
    wireitScript({
      command: TASK,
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

export const CONTESTANTS = { quake, turbo, nx, wireit };
