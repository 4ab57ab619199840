import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { repository } from '../rig/tools.js';
import { actionFaults, actionMetadata, workflowFaults } from './workflow-faults.js';

const read = (file) => fs.readFileSync(path.join(repository, file), 'utf8');
const workflows = ['examples/workflows', '.github/workflows'].flatMap((folder) =>
  fs.readdirSync(path.join(repository, folder)).map((name) => `${folder}/${name}`),
);

test.for(workflows)('%s is a valid workflow', async (file) => {
  expect(await workflowFaults(read(file))).toEqual([]);
});

test('action.yml is valid metadata', () => {
  expect(actionFaults(actionMetadata)).toEqual([]);
  expect(actionFaults(actionMetadata.replace('using:', 'usign:'))).not.toEqual([]);
});

test.for(['.', 'tools/my app'])('quake --init in %s writes a valid workflow', async (folder) => {
  const made = project({ [`${folder}/README.md`]: '' }).commit();
  expect((await made.quake('--project', folder, '--init')).code).toBe(0);
  expect(await workflowFaults(made.read('.github/workflows/quake.yml'))).toEqual([]);
});

test.for([
  ['runs-on:', 'run-on:', 'run-on'],
  ['fromJSON', 'fromYAML', 'fromYAML'],
  ['cancelled()', 'canceled()', 'canceled'],
  ['shards: 4', 'shard: 4', 'no input shard'],
  ['plan.outputs.shared-tasks', 'plan.outputs.shared', 'no output shared'],
])('the validation notices %s misspelt as %s', async ([right, wrong, expected]) => {
  const faults = await workflowFaults(read('examples/workflows/shards.yml').replace(right, wrong));
  expect(faults.join('\n')).toContain(expected);
});
