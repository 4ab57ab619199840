import fs from 'node:fs';
import { register } from 'node:module';
import path from 'node:path';
import { parse } from 'yaml';
import { repository } from '../rig/tools.js';

// The parser is made for bundlers: it imports its schemas without saying that they are JSON.
register(`data:text/javascript,export const load = (url, context, next) =>
  next(url, url.endsWith('.min.json') && { ...context, importAttributes: { type: 'json' } } || context);`);
const { parseWorkflow, convertWorkflowTemplate, NoOperationTraceWriter } =
  await import('@actions/workflow-parser');
const { parseAction } = await import('@actions/workflow-parser/actions/index');

export const actionMetadata = fs.readFileSync(path.join(repository, 'action.yml'), 'utf8');
const { inputs, outputs } = parse(actionMetadata);

const messages = (context) => context.errors.getErrors().map(({ message }) => message);

export function actionFaults(content) {
  return messages(
    parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter()).context,
  );
}

/** What GitHub's parser finds wrong, and the inputs and outputs of ours that do not exist. */
export async function workflowFaults(content) {
  const file = { name: 'workflow.yml', content };
  const { context, value } = parseWorkflow(file, new NoOperationTraceWriter());
  if (value) await convertWorkflowTemplate(context, value);
  if (messages(context).length > 0) return messages(context);
  return Object.values(parse(content).jobs).flatMap(unknownNames);
}

function unknownNames(job) {
  const ours = (job.steps ?? []).filter(({ uses }) => /^(\.\/$|quake-build\/action@)/.test(uses));
  return ours.flatMap((step) => {
    const read = JSON.stringify(job).matchAll(
      RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, 'g'),
    );
    const unknown = (kind, names, known) =>
      names.filter((name) => !(name in known)).map((name) => `There is no ${kind} ${name}.`);
    return [
      ...unknown('input', Object.keys(step.with ?? {}), inputs),
      ...unknown(
        'output',
        Array.from(read, ([, name]) => name),
        outputs,
      ),
    ];
  });
}
