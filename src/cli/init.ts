import fs from 'node:fs';
import path from 'node:path';
import { realFolder, SCRIPT_NAMES } from '../project/root.js';
import { inFolder } from '../support/disk.js';
import { repositoryOf } from '../support/folders.js';
import { platform } from '../support/platform.js';

const SCRIPT = `# Builds the project. It runs again only when a source or its run body changes.
def-task build [] {
  sources [] # Name the files that it reads, as in: sources src package.json
  produces out/hello.txt
} {
  mkdir out
  "Hello from quake\\n" | save --force out/hello.txt
}

# Checks what was built.
def-task test [] {
  depends build
} {
  open out/hello.txt | str trim
}
`;

function workflow(project: string): string {
  return `name: quake

on:
  push:
    branches: [main]
  pull_request:

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: quake-build/action@v1
        with:
          tasks: test
${project === '' ? '' : `          working-directory: ${JSON.stringify(project)}\n`}`;
}

/** Writes a starter script and workflow where there is none, and says what it did. */
export function initialise(typed: string): string {
  const folder = realFolder(path.resolve(typed));
  const repository = repositoryOf(folder) ?? folder;
  const exists = (file: string): boolean =>
    fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;
  const create = (file: string, content: string): string => {
    const shown = path.relative(process.cwd(), file);
    if (exists(file)) return `Kept ${shown}, which already exists\n`;
    inFolder(file, () => fs.writeFileSync(file, content, { flag: 'wx' }));
    return `Wrote ${shown}\n`;
  };
  const script = SCRIPT_NAMES.map((name) => path.join(folder, name)).find(exists);
  return [
    create(script ?? path.join(folder, SCRIPT_NAMES[0]), SCRIPT),
    create(
      path.join(repository, '.github/workflows/quake.yml'),
      workflow(platform.relative(repository, folder)),
    ),
    `Try \`quake list\`${script ? '' : ' and `quake test`'}.`,
  ].join('');
}
