/** The command as a `run:` step of a workflow. It is loaded only there. */

import path from 'node:path';
import { readTicket } from '../action/relay.js';
import { Step } from '../action/step.js';
import type { Store } from '../cache/stores/store.js';
import type { Plan } from '../plan/plan.js';
import { standardError, type Sink } from '../report/output.js';
import type { Reporter } from '../run/events.js';
import type { Secrets } from '../support/secrets.js';
import type { CommandLine } from './arguments.js';

export interface WorkflowStep {
  /** Gives what writes groups, annotations and the summary, in place of the plain reporter. */
  report?: (plain: () => Reporter) => Reporter;
  stores: Store[];
  notePlan: (plan: Plan) => void;
}

const OF_THE_RUN = ['run-started', 'secret', 'diagnostic', 'run-finished'];
const COMMANDS_ONLY: Sink = {
  ...standardError,
  write: (text) => standardError.write(text.replace(/^(?!::).*\n/gm, '')),
};

export function joinStep(
  { command, requests, settings, quiet }: CommandLine,
  { script, distribution }: { script: string; distribution: string },
  secrets: Secrets,
): WorkflowStep {
  const step = new Step(process.env, distribution);
  step.root = path.dirname(script);
  const ticket = readTicket(process.env);
  const usesCache = command === 'run' || command === 'matrix' || command === 'dry-run';
  const stores =
    ticket && usesCache
      ? step.stores({
          ...ticket,
          requests,
          role: command === 'matrix' ? 'plan' : 'run',
          mode: command === 'dry-run' && settings.cache !== 'off' ? 'read-only' : settings.cache,
          onSecret: (value) => secrets.add(value),
        })
      : [];
  const report = (plain: () => Reporter): Reporter => {
    if (settings.stdout === 'bytes apart')
      return besides(plain(), step.reporter(secrets, { sink: COMMANDS_ONLY }));
    const full = step.reporter(secrets, { aside: standardError });
    return quiet ? quietly(full) : full;
  };
  return {
    report: command === 'run' ? report : undefined,
    stores,
    notePlan: (plan) => step.notePlan(plan),
  };
}

/** Where stdout goes to a file it is data, so GitHub gets only its annotations and the summary. */
function besides(plain: Reporter, github: Reporter): Reporter {
  return (event) => {
    plain(event);
    if (OF_THE_RUN.includes(event.event)) github(event);
  };
}

/** Leaves out the tasks that pass, and all but the end of a failed one's log. */
function quietly(report: Reporter): Reporter {
  return (event) => {
    if (OF_THE_RUN.includes(event.event)) report(event);
    if (event.event !== 'task-finished' || event.result.status !== 'failed') return;
    const { task, logTail } = event.result;
    if (logTail)
      report({ event: 'task-output', task, text: logTail.replace(/\n?$/, '\n'), replayed: false });
    report(event);
  };
}
