import fs from 'node:fs';
import path from 'node:path';
import { githubReporter } from '../../../src/report/github/reporter.js';
import { Secrets } from '../../../src/support/secrets.js';
import { RunningAction } from '../../rig/action.js';
import { scratchFolder } from '../../rig/tools.js';
import { driver, memorySink } from '../events.js';

/** The GitHub reporter for a workspace at `/repo`, and what a runner would make of its work. */
export function step() {
  const folder = scratchFolder();
  const summaryFile = path.join(folder, 'summary.md');
  const scratch = path.join(folder, 'spool');
  const env = {
    GITHUB_STEP_SUMMARY: summaryFile,
    GITHUB_SERVER_URL: 'https://github.com',
    GITHUB_REPOSITORY: 'owner/name',
    GITHUB_SHA: 'abc',
  };
  const [sink, secrets] = [memorySink(), new Secrets()];
  const reproduce = (task) => `quake ${task}`;
  const run = driver(
    githubReporter({ env, secrets, scratch, sink, reproduce, workspace: () => '/repo' }),
  );
  const commands = () =>
    Reflect.get(RunningAction.prototype, 'commands', { stdout: sink.text, stderr: '' });
  return {
    run,
    env,
    secrets,
    scratch,
    summaryFile,
    commands,
    log: () => sink.text,
    annotations: (severity) => commands().filter(({ command }) => command === severity),
    summary: () => new TextDecoder('utf-8', { fatal: true }).decode(fs.readFileSync(summaryFile)),
  };
}

export function at(file, line, fields = {}) {
  return { file: `/repo/${file}`, line, ...fields };
}

export function names(amount) {
  return Array.from({ length: amount }, (_, index) => `t${index}`);
}
