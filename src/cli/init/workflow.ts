/** Writes the workflow that sets up the toolchains and runs the tasks. */

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../support/fault.js';
import type { Folder, Step } from './toolchain.js';

export function formatWorkflow(
  repository: string,
  folder: Folder,
  setUp: Step[],
  tasks: string[],
): string {
  const hasSubmodules = fs.existsSync(path.join(repository, '.gitmodules'));
  const place = folder.inRepository ? { 'working-directory': folder.inRepository } : undefined;
  const steps: Step[] = [
    { uses: 'actions/checkout@v6', with: hasSubmodules ? { submodules: 'recursive' } : undefined },
    ...setUp,
    { uses: 'quake-build/action@v1', with: { tasks: tasks.join(', '), ...place } },
  ];
  const fields = (values: Record<string, string> = {}, indent: string): string[] =>
    Object.entries(values).map(([name, value]) => `${indent}${name}: ${scalar(value)}`);
  const lines = steps.flatMap((step) =>
    'run' in step
      ? [`- run: ${scalar(step.run)}`, ...fields(place, '  ')]
      : [`- uses: ${step.uses}`, ...(step.with ? ['  with:', ...fields(step.with, '    ')] : [])],
  );
  return `name: quake

on:
  push:
    branches: [${scalar(defaultBranch(repository))}]
  pull_request:

permissions:
  contents: read

jobs:
  quake:
    runs-on: ubuntu-latest
    steps:
${lines.map((line) => `      ${line}\n`).join('')}`;
}

/** Pull requests restore what runs on this branch have saved. */
function defaultBranch(repository: string): string {
  const git = (...args: string[]): string | undefined =>
    attempt(() =>
      execFileSync('git', args, { cwd: repository, encoding: 'utf8', stdio: 'pipe' }).trim(),
    );
  return (
    git('symbolic-ref', '--short', 'refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
    ['main', 'master'].find((name) => git('rev-parse', '--verify', `refs/heads/${name}`)) ??
    git('symbolic-ref', '--short', 'HEAD') ??
    'main'
  );
}

function scalar(text: string): string {
  const isPlain =
    /^\.?[a-z]([\w./*-]|,? (?=[\w.-])|:(?=\w))*$/i.test(text) &&
    !/^(true|false|null|yes|no|on|off|\.inf|\.nan)$/i.test(text);
  return isPlain ? text : JSON.stringify(text);
}
