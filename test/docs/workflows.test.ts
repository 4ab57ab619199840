import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { workflowFaults } from '../examples/workflow-faults.js';
import { fencesIn } from './pages.js';

/** A page may show only steps, only a job's fields, or only jobs. */
function asWorkflow(text) {
  const shown = parse(text);
  if (shown.on) return text;
  const job = (fields) => ({ 'runs-on': 'ubuntu-latest', ...fields });
  const whole = (jobs) => stringify({ on: 'push', jobs });
  if (Array.isArray(shown)) return whole({ build: job({ steps: shown }) });
  if (shown.steps) return whole({ build: job(shown) });
  return shown.jobs ? stringify({ on: 'push', ...shown }) : whole(shown);
}

test.for(fencesIn('yaml').map(({ title, text }) => [title, text]))(
  'the workflow in %s is valid',
  async ([, text]) => {
    expect(await workflowFaults(asWorkflow(text))).toEqual([]);
  },
);
