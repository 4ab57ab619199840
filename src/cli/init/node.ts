/** A package or a workspace of npm, pnpm, Yarn or Bun. */

import { count } from '../../support/words.js';
import { carryOver, type Rule } from './node-rules.js';
import { list, naming, word } from './script.js';
import type { Folder, Step, TaskDraft, Toolchain } from './toolchain.js';
import { readJson, readWorkspace, type Package, type Workspace } from './workspace.js';

/** Scripts of an install that leave nothing outside `node_modules` that a build needs. */
const HARMLESS_HOOK =
  /^((npx( -y)?|pnpm( exec| dlx)?|yarn) )?(husky|simple-git-hooks|lefthook|patch-package|only-allow|manypkg|sherif)\b[^&;]*$/;

export async function node(folder: Folder, distribution: string): Promise<Toolchain | undefined> {
  if (!folder.first('package.json', 'pnpm-workspace.yaml')) return undefined;
  const workspace = await readWorkspace(folder, distribution);
  const { manager, packages } = workspace;
  const { rules, notes, origin } = carryOver(folder, packages);
  const isWorkspace = packages.length > 1;
  const usesModule = isWorkspace || origin !== undefined;
  const install = installTask(folder, workspace, usesModule, notes);
  const tasks = rules.map((rule) =>
    usesModule ? workspaceTask(rule, packages) : packageTask(rule, manager),
  );

  const rootScripts = (readJson(folder, 'package.json') as Partial<Package>).scripts ?? {};
  for (const { script } of isWorkspace ? rules.filter(({ isService }) => !isService) : []) {
    const command = rootScripts[script];
    if (command && !packages[0]?.scripts[script] && !/^turbo( run)? [\w:-]+$/.test(command))
      notes.push(`\`${script}\` runs each package's script, and not the root's \`${command}\`.`);
  }
  const kind = isWorkspace ? `workspace of ${count(packages.length - 1, 'package')}` : 'package';
  return {
    prefix: manager,
    found: `${NAMES[manager]} ${kind}${origin ? `, with ${origin}` : ''}`,
    header: usesModule ? ['use quake/workspace.nu', '', 'let packages = workspace packages'] : [],
    tasks: [install, ...tasks],
    steps: stepsFor(folder, manager),
    notes,
  };
}

function packageTask({ script, after, isService }: Rule, manager: string): TaskDraft {
  const own = after.filter((step) => !step.startsWith('^'));
  return {
    name: script,
    description: `Runs the script \`${script}\`.`,
    flags: [isService ? '--service' : '--auto'],
    depends: own.length > 0 ? own : ['install'],
    run: [`${manager} run ${word(script)}`],
  };
}

function workspaceTask(rule: Rule, packages: Package[]): TaskDraft {
  const { script, isService, ready } = rule;
  const declare = ({ after, outputs }: Pick<Rule, 'after' | 'outputs'>): string =>
    [
      `workspace declare $packages ${word(script)} $package`,
      ...(after.length > 0 ? [`--after ${list(after)}`] : []),
      ...(outputs.length > 0 ? [`--produces ${list(outputs)}`] : []),
    ].join(' ');
  const owners = packages.filter(({ scripts }) => script in scripts);
  // A service cannot stand for several, so it needs a package.
  const fallback =
    packages.length === 1 || (isService && owners.length === 1) ? owners[0] : undefined;
  const takesAll = !fallback && !isService;
  return {
    name: script,
    description: `Runs the script \`${script}\`${takesAll ? ' of every package, or of one' : fallback ? '' : ' of a package'}.`,
    flags: [
      ...(isService ? ['--service'] : rule.isCached ? ['--auto'] : []),
      ...(ready ? ['--ready', word(ready)] : []),
      '--concurrent',
    ],
    parameters: `package${takesAll ? '?' : ''}: string${fallback ? ` = ${word(fallback.name)}` : ''}`,
    depends: ['install'],
    declarations: [
      declare(rule),
      ...rule.exceptions.map(
        (each) => `if $package == ${JSON.stringify(each.package)} { ${declare(each)} }`,
      ),
      ...(rule.isCached ? naming(rule.variables) : []),
    ],
    run: [`workspace run-script ${word(script)} $package $task.sources`],
    keepsName: true,
  };
}

function installTask(
  folder: Folder,
  { manager, packages }: Workspace,
  usesModule: boolean,
  notes: string[],
): TaskDraft {
  const lock = folder.first(...LOCK_FILES[manager]);
  const isModernYarn = manager === 'yarn' && hasModernYarn(folder);
  const hook = packages
    .flatMap(({ scripts }) =>
      ['preinstall', 'install', 'postinstall', 'prepare'].map((name) => scripts[name]),
    )
    .find((command) => command && !HARMLESS_HOOK.test(command));
  const frozen = {
    npm: hook ? 'npm install --no-save' : 'npm ci',
    pnpm: 'pnpm install --frozen-lockfile',
    yarn: `yarn install ${isModernYarn ? '--immutable' : '--frozen-lockfile'}`,
    bun: 'bun install --frozen-lockfile',
  };
  const unlocked = {
    npm: 'npm install --no-package-lock',
    pnpm: 'pnpm install --no-lockfile',
    yarn: `yarn install${isModernYarn ? '' : ' --no-lockfile'}`,
    bun: 'bun install --no-save',
  };
  const task = {
    name: 'install',
    description: 'Installs the dependencies.',
    run: [(lock ? frozen : unlocked)[manager]],
  };
  if (hook || isModernYarn) {
    const writer = hook ? `the hook \`${hook}\` may write` : 'this Yarn writes';
    notes.push(`\`install\` always runs, as ${writer} outside node_modules.`);
    return task;
  }
  if (!lock)
    notes.push('There is no lock file, so `install` keeps the versions that it first got.');
  if (folder.has('node_modules'))
    notes.push('The first `install` moves the present node_modules to .quake/set-aside.');
  const settings = ['.npmrc', '.yarnrc', '.pnpmfile.cjs', 'bunfig.toml', 'patches'];
  const sources = ['package.json', ...LOCK_FILES[manager], ...settings].filter((file) =>
    folder.has(file),
  );
  const copied = Array.from(
    folder.read('package.json').matchAll(/"file:([^"]+)"/g),
    ([, file = '']) => file,
  );
  return {
    ...task,
    // A package manager lists the packages' folders, so each new file there would cost an install.
    flags: ['--no-observe'],
    declarations: [
      ...(usesModule
        ? ['workspace declare-install $packages']
        : [`sources ${[...sources, ...copied].map(word).join(' ')}`, 'produces node_modules']),
      'fingerprint (node --version)',
    ],
    run: [
      ...task.run,
      ...(usesModule || !hasDependencies(folder)
        ? ['mkdir ...$task.artifacts # Also where there was nothing to install']
        : []),
    ],
  };
}

const NAMES = { npm: 'an npm', pnpm: 'a pnpm', yarn: 'a Yarn', bun: 'a Bun' };

const LOCK_FILES = {
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
  pnpm: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
};

function hasDependencies(folder: Folder): boolean {
  return /"(dependencies|devDependencies)"\s*:\s*\{\s*"/.test(folder.read('package.json'));
}

function hasModernYarn(folder: Folder): boolean {
  return (
    folder.has('.yarnrc.yml') ||
    /^__metadata:/m.test(folder.read('yarn.lock')) ||
    /"yarn@(?!1\.)/.test(folder.read('package.json'))
  );
}

function stepsFor(folder: Folder, manager: Workspace['manager']): Step[] {
  const versionFile = folder.first('.nvmrc', '.node-version');
  const setUp: Step = {
    uses: 'actions/setup-node@v6',
    with: {
      ...(versionFile
        ? { 'node-version-file': folder.forWorkflow(versionFile) }
        : { 'node-version': process.versions.node.replace(/\..*/, '') }),
      // quake restores node_modules itself.
      'package-manager-cache': 'false',
    },
  };
  if (manager === 'bun') return [setUp, { uses: 'oven-sh/setup-bun@v2' }];
  if (manager === 'yarn' && hasModernYarn(folder))
    return [setUp, { run: 'npm install --global --force corepack && corepack enable' }];
  if (manager !== 'pnpm') return [setUp];

  const format = /^lockfileVersion: '?(\d+)/.exec(folder.read('pnpm-lock.yaml'))?.[1];
  const inputs: Record<string, string> | undefined = !/"packageManager"\s*:/.test(
    folder.read('package.json'),
  )
    ? { version: format === '5' ? '7' : format === '6' ? '8' : '10' }
    : folder.inRepository
      ? { package_json_file: folder.forWorkflow('package.json') }
      : undefined;
  return [{ uses: 'pnpm/action-setup@v4', with: inputs }, setUp];
}
