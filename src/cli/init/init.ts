/** `quake --init`: reads a folder, and writes a script and a workflow for what it finds there. */

import fs from 'node:fs';
import path from 'node:path';
import { realFolder, SCRIPT_NAMES } from '../../project/root.js';
import { plainText } from '../../report/text.js';
import { inFolder } from '../../support/disk.js';
import { repositoryOf } from '../../support/folders.js';
import { platform } from '../../support/platform.js';
import { cargo, cmake, go, python } from './languages.js';
import { make } from './make.js';
import { node } from './node.js';
import { formatScript, MAIN_TASKS, tasksOf } from './script.js';
import { Folder, type TaskDraft, type Toolchain } from './toolchain.js';
import { formatWorkflow } from './workflow.js';

const STARTER: Toolchain = {
  prefix: '',
  found: 'no toolchain that quake knows, so the script is an example',
  tasks: [
    {
      name: 'build',
      description: 'Builds the project. It runs again only when a source or its run body changes.',
      declarations: [
        'sources [] # Name the files that it reads, as in: sources src package.json',
        'produces out/hello.txt',
      ],
      run: ['mkdir out', '"Hello from quake\\n" | save --force out/hello.txt'],
    },
    {
      name: 'test',
      description: 'Checks what was built.',
      depends: ['build'],
      run: ['open out/hello.txt | str trim'],
    },
  ],
  steps: [],
};

/** Overwrites nothing, and says what it found and did. */
export async function initialise(typed: string, distribution: string): Promise<string> {
  const root = realFolder(path.resolve(typed));
  const repository = repositoryOf(root) ?? root;
  const folder = new Folder(root, platform.relative(repository, root));
  const toolchains = await toolchainsIn(folder, distribution);
  const tasks = tasksOf(toolchains);
  const names = tasks.map(({ name }) => name);
  const checks = checksAmong(tasks);

  const ownScript = SCRIPT_NAMES.map((name) => path.join(root, name)).find(exists);
  const headers = toolchains.map((each) => each.header ?? []);
  const steps = toolchains.flatMap((each) => each.steps);
  const lines = [
    ...toolchains.map(({ found }) => `Found ${found}`),
    create(ownScript ?? path.join(root, SCRIPT_NAMES[0]), formatScript(headers, tasks)),
    create(
      path.join(repository, '.github/workflows/quake.yml'),
      formatWorkflow(repository, folder, steps, ownScript ? ['test'] : checks),
    ),
  ];
  if (ownScript) return [...lines, 'Try `quake list`.'].join('\n');
  return plainText(
    [
      ...lines,
      `The tasks are ${names.join(', ')}`,
      ...toolchains.flatMap(({ notes = [] }) => notes.map((note) => `- ${note}`)),
      `Try \`quake ${checks.at(-1)}\`.`,
    ].join('\n'),
  );
}

async function toolchainsIn(folder: Folder, distribution: string): Promise<Toolchain[]> {
  const packages = await node(folder, distribution);
  const others = [cmake, cargo, go, python].map((read) => read(folder));
  const languages = [packages, ...others].filter((each) => each !== undefined);
  const hasBuild = languages.some(({ tasks }) => tasks.some(({ name }) => name === 'build'));
  const makefile = make(folder, hasBuild);
  const all = makefile ? [...languages, makefile] : languages;
  return all.length > 0 ? all : [STARTER];
}

/** The tasks for the workflow. */
function checksAmong(tasks: TaskDraft[]): string[] {
  const names = tasks.map(({ name }) => name);
  const checks = MAIN_TASKS.flatMap((name) => {
    const task = tasks.find((each) => each.name === name);
    // A Makefile is taken to drive the other toolchains. A workspace's task, which takes a package, is not.
    const others = task?.parameters ? ['cmake', 'cargo', 'go', 'python'] : [];
    return [...others.map((prefix) => `${prefix}:${name}`), name];
  }).filter((name) => names.includes(name));
  return checks.length > 0 ? checks : names.slice(0, 1);
}

function exists(file: string): boolean {
  return fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}

function create(file: string, content: string): string {
  const shown = path.relative(process.cwd(), file);
  if (exists(file)) return `Kept ${shown}, which already exists`;
  inFolder(file, () => fs.writeFileSync(file, content, { flag: 'wx' }));
  return `Wrote ${shown}`;
}
