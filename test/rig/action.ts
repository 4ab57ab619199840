import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { Running } from './process.js';
import { dist, node24, nushell, repository, scratchFolder } from './tools.js';

/** A step of a workflow, with the variables and files that a runner gives it. */
export class RunningStep extends Running {
  files;

  constructor(workspace, [command, ...args], env) {
    const temporary = scratchFolder();
    const names = ['OUTPUT', 'STEP_SUMMARY', 'ENV', 'PATH'];
    const files = Object.fromEntries(
      names.map((name) => [`GITHUB_${name}`, path.join(temporary, name)]),
    );
    for (const file of Object.values(files)) fs.writeFileSync(file, '');
    super(command, args, {
      cwd: workspace,
      env: {
        CI: 'true',
        GITHUB_ACTIONS: 'true',
        GITHUB_WORKSPACE: workspace,
        GITHUB_SERVER_URL: 'https://github.com',
        GITHUB_REPOSITORY: 'quake-build/example',
        GITHUB_SHA: 'a'.repeat(40),
        GITHUB_REF: 'refs/heads/main',
        GITHUB_WORKFLOW: 'CI',
        GITHUB_JOB: 'build',
        GITHUB_RUN_ID: '1',
        GITHUB_RUN_ATTEMPT: '1',
        RUNNER_TEMP: temporary,
        RUNNER_TOOL_CACHE: path.join(temporary, 'tools'),
        ...files,
        ...env,
      },
    });
    this.files = files;
  }

  read(name) {
    return fs.readFileSync(this.files[name], 'utf8');
  }

  get summary() {
    return this.read('GITHUB_STEP_SUMMARY');
  }

  get outputs() {
    return this.assignments('GITHUB_OUTPUT');
  }

  /** What it adds to the environment of the steps that follow. */
  get exported() {
    const folders = this.read('GITHUB_PATH').split('\n').filter(Boolean).reverse();
    return { ...this.assignments('GITHUB_ENV'), PATH: [...folders, process.env.PATH].join(':') };
  }

  assignments(file) {
    const pairs = this.read(file).matchAll(/^([\w-]+)(?:=(.*)|<<(.+)\n([^]*?)\n\3)$/gm);
    return Object.fromEntries([...pairs].map(([, name, plain, , block]) => [name, plain ?? block]));
  }

  get results() {
    return JSON.parse(this.outputs.results);
  }

  get status() {
    return Object.fromEntries(this.results.map(({ task, status }) => [task, status]));
  }

  /** The workflow commands that a runner would obey, in either syntax. */
  get commands() {
    const decode = (text) => text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
    return [this.stdout, this.stderr].flatMap((stream) =>
      stream.split(/\r\n|\r|\n/).flatMap((line) => {
        const match =
          /^\s*::([\w-]+) ?(.*?)::(.*)$/.exec(line) ?? /##\[([\w-]+)(.*?)\](.*)/.exec(line);
        if (!match) return [];
        const properties = match[2].split(',').filter(Boolean);
        const pairs = properties.map((pair) => pair.split(/=(.*)/s, 2).map(decode));
        return { command: match[1], ...Object.fromEntries(pairs), message: decode(match[3]) };
      }),
    );
  }

  annotations(severity) {
    return this.commands.filter(({ command }) => command === severity);
  }
}

/** The bundled Action, started as a runner starts it. */
export class RunningAction extends RunningStep {
  constructor(workspace, inputs, env, node = node24) {
    const metadata = parse(fs.readFileSync(path.join(repository, 'action.yml'), 'utf8'));
    const defaults = Object.entries(metadata.inputs).map(([name, input]) => [name, input.default]);
    const given = {
      ...Object.fromEntries(defaults),
      'matrix-leg': 'null',
      'nu-path': nushell,
      ...inputs,
    };
    const variables = Object.entries(given).map(([name, value]) => [
      `INPUT_${name.toUpperCase()}`,
      value ?? '',
    ]);
    const entry = path.join(dist, path.basename(metadata.runs.main));
    super(workspace, [node, entry], { ...Object.fromEntries(variables), ...env });
  }
}
