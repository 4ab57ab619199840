/** Which scripts become tasks, with the order, outputs and variables that Turborepo or Wireit has for them. */

import { reach } from '../../support/collections.js';
import { MAIN_TASKS } from './script.js';
import type { Folder } from './toolchain.js';
import { readJson, type Package } from './workspace.js';

export interface Rule {
  script: string;
  /** As `workspace declare --after` takes them. */
  after: string[];
  outputs: string[];
  /** What single packages add to those two. */
  exceptions: { package: string; after: string[]; outputs: string[] }[];
  variables: string[];
  isCached: boolean;
  isService: boolean;
  ready?: string;
}

interface TurboTask {
  dependsOn?: string[];
  outputs?: string[];
  env?: string[];
  passThroughEnv?: string[] | null;
  cache?: boolean;
  persistent?: boolean;
}

interface TurboJson {
  tasks?: Record<string, TurboTask>;
  /** The name of `tasks` before version 2. */
  pipeline?: Record<string, TurboTask>;
  globalEnv?: string[];
  globalPassThroughEnv?: string[] | null;
  remoteCache?: object;
}

const COMMON_SCRIPTS = [...MAIN_TASKS, 'check', 'format:check', 'dev'];
/** Turborepo's settings that are carried over, or that observation makes needless. */
const COVERED =
  /^(dependsOn|outputs|env|passThroughEnv|cache|persistent|inputs|dotEnv|description|extends)$/;

export function carryOver(
  folder: Folder,
  packages: Package[],
): { rules: Rule[]; notes: string[]; origin?: string } {
  const rules = new Rules(packages);
  const turboFile = folder.first('turbo.json', 'turbo.jsonc');
  const hasWireit = packages.some(({ wireit }) => Object.keys(wireit).length > 0);
  for (const script of COMMON_SCRIPTS) rules.of(script);
  if (turboFile) addTurborepo(rules, folder, turboFile);
  addWireit(rules);
  const origin = turboFile ?? (hasWireit ? 'Wireit' : undefined);
  return { rules: rules.finish(), notes: [...rules.notes], origin };
}

class Rules {
  readonly notes = new Set<string>();
  private readonly byScript = new Map<string, Rule>();

  constructor(readonly packages: Package[]) {}

  /** A script's rule, unless no package has the script. */
  of(script: string): Rule | undefined {
    const exists = this.packages.some(({ scripts }) => Object.hasOwn(scripts, script));
    if (!exists || script === 'install') return undefined;
    const isService = script === 'dev';
    const rule = this.byScript.get(script) ?? {
      ...{ script, after: [], outputs: [], exceptions: [], variables: [] },
      ...{ isCached: !isService, isService },
    };
    this.byScript.set(script, rule);
    return rule;
  }

  lose(what: string): void {
    this.notes.add(`Not carried over: ${what}.`);
  }

  /** Adds the order that holds everywhere: builds follow the dependencies, and checks the builds. */
  finish(): Rule[] {
    const rules = [...this.byScript.values()];
    const build = this.byScript.get('build');
    if (!build) return rules;
    const wireitOf = (script: string): string[] =>
      this.packages.flatMap(({ wireit }) => wireitSteps(wireit[script]?.dependencies));
    const beforeBuild = reach(['build'], (script) => {
      const { after = [], exceptions = [] } = this.byScript.get(script) ?? {};
      return [...after, ...exceptions.flatMap((each) => each.after)]
        .map(scriptOf)
        .concat(wireitOf(script));
    });
    const isWireit = (script: string): boolean =>
      this.packages.every(({ scripts, wireit }) => !(script in scripts) || script in wireit);
    for (const rule of rules) {
      const { script, after, isService } = rule;
      if (!COMMON_SCRIPTS.includes(script) || isWireit(script)) continue;
      // A check lists the folder in which the build puts its output, so it waits for that too.
      const step = script === 'build' || isService ? '^build' : 'build';
      if (script !== 'build' && beforeBuild.has(script)) continue;
      if (!after.includes('build'))
        rule.after = [...after.filter((each) => each !== '^build'), step];
    }
    return rules;
  }
}

function addTurborepo(rules: Rules, folder: Folder, file: string): void {
  const root = readJson(folder, file) as TurboJson;
  const tasksIn = ({ tasks, pipeline }: TurboJson): [string, TurboTask][] =>
    Object.entries(tasks ?? pipeline ?? {});
  const ofPackages = rules.packages.slice(1).flatMap(({ name, folder: inner }) => {
    const own = folder.first(`${inner}/turbo.json`, `${inner}/turbo.jsonc`);
    const tasks = own ? tasksIn(readJson(folder, own)) : [];
    return tasks.map(([script, task]): [string, TurboTask] => [`${name}#${script}`, task]);
  });
  const nameOf = (owner: string): string | undefined =>
    rules.packages.find((each, index) => each.name === owner || (owner === '//' && index === 0))
      ?.name;
  const all = [...tasksIn(root), ...ofPackages];
  /** A task that no package has a script for only hands on what it depends on. */
  const stepsOf = (steps: string[] = [], seen: string[] = []): string[] =>
    steps.flatMap((step) => {
      if (step.startsWith('$') || seen.includes(step)) return [];
      if (step.includes('#') && !nameOf(step.slice(0, step.indexOf('#')))) return [];
      if (rules.of(scriptOf(step))) return step;
      const handedOn = all.find(([id]) => id === scriptOf(step))?.[1].dependsOn;
      return stepsOf(handedOn, [...seen, step]);
    });
  const variablesAmong = (names: string[]): string[] =>
    names.filter((name) => {
      if (name.includes('*') && !name.startsWith('!'))
        rules.lose(`the pattern ${name}. Name each such variable in \`fingerprint\``);
      return !/^[!$]|\*/.test(name);
    });

  const claimed = new Set<string>();
  for (const [id, task] of all) {
    const rule = rules.of(scriptOf(id));
    if (!rule) continue;
    const owner = id.includes('#') ? id.slice(0, id.indexOf('#')) : undefined;
    const after = [...new Set(stepsOf(task.dependsOn))];
    // Only one task can own a file. What the others write is still observed.
    const outputs = (task.outputs ?? []).filter((pattern) => {
      const isFree = !claimed.has(pattern) && !pattern.includes('$TURBO');
      return isFree && task.cache !== false;
    });
    if (!outputs.some((pattern) => !pattern.startsWith('!'))) outputs.length = 0;
    if (owner === undefined) {
      for (const pattern of outputs) if (!pattern.startsWith('!')) claimed.add(pattern);
      Object.assign(rule, { after, outputs });
    } else if (nameOf(owner) && after.length + outputs.length > 0) {
      rule.exceptions.push({ package: nameOf(owner) ?? '', after, outputs });
    }
    const older = (task.dependsOn ?? []).flatMap((step) => /^\$(\w+)$/.exec(step)?.[1] ?? []);
    rule.variables.push(
      ...variablesAmong([...older, ...(task.env ?? []), ...(task.passThroughEnv ?? [])]),
    );
    rule.isService ||= task.persistent === true;
    rule.isCached &&= task.cache !== false && !rule.isService;
    if (task.cache === false && !rule.isService)
      rules.notes.add(`\`${rule.script}\` always runs, as \`${id}\` has "cache": false.`);
    for (const key of Object.keys(task))
      if (!COVERED.test(key)) rules.lose(`"${key}" of \`${id}\``);
  }

  const everywhere = variablesAmong([
    ...(root.globalEnv ?? []),
    ...(root.globalPassThroughEnv ?? []),
  ]);
  for (const script of new Set([...COMMON_SCRIPTS, ...all.map(([id]) => scriptOf(id))]))
    rules.of(script)?.variables.push(...everywhere);
  if (root.globalPassThroughEnv?.length || all.some(([, task]) => task.passThroughEnv?.length))
    rules.notes.add('The pass-through variables are in `fingerprint`, so their values count.');
  if (root.remoteCache) rules.lose('"remoteCache". Set QUAKE_REMOTE_CACHE to use that server');
}

/** The workspace module reads each script's command, dependencies and output as it runs. */
function addWireit(rules: Rules): void {
  for (const { wireit } of rules.packages) {
    for (const [script, settings] of Object.entries(wireit)) {
      const rule = rules.of(script);
      if (!rule) continue;
      const { command, files, output, env = {}, service, dependencies } = settings;
      wireitSteps(dependencies).forEach((step) => rules.of(step));
      rule.variables.push(...Object.keys(env).filter((name) => typeof env[name] !== 'string'));
      rule.isService = !!service;
      if (typeof service === 'object') rule.ready = service.readyWhen?.lineMatches;
      // That is how Wireit is told to run a command every time.
      const alwaysRuns = !!command && !service && !(files && output);
      rule.isCached &&= !service && !alwaysRuns;
      if (alwaysRuns)
        rules.notes.add(`\`${script}\` always runs, as under Wireit without "files" and "output".`);
      for (const key of ['clean', 'allowUsuallyExcludedPaths'])
        if (key in settings) rules.lose(`"${key}" of \`${script}\``);
    }
  }
}

function wireitSteps(dependencies: Package['wireit'][string]['dependencies'] = []): string[] {
  return dependencies
    .map((each) => (typeof each === 'string' ? each : each.script))
    .map((step) => step.replace(/^\.[^:]*:/, ''));
}

function scriptOf(step: string): string {
  return step.replace(/^\^|^.*#/, '');
}
