/** The command as a `run:` step of a workflow. It is loaded only there. */

import path from 'node:path';
import { readTicket } from '../action/relay.js';
import { Step } from '../action/step.js';
import type { Store } from '../cache/stores/store.js';
import type { Plan } from '../plan/plan.js';
import { standardError } from '../report/output.js';
import type { Reporter } from '../run/events.js';
import type { Secrets } from '../support/secrets.js';
import type { CommandLine } from './arguments.js';

export interface WorkflowStep {
  /** Writes groups, annotations and the summary. Only a command that runs tasks has them. */
  report?: Reporter;
  stores: Store[];
  notePlan: (plan: Plan) => void;
}

export function joinStep(
  { command, requests, settings, quiet }: CommandLine,
  { script, distribution, json }: { script: string; distribution: string; json: boolean },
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
  const report = command === 'run' && !json ? step.reporter(secrets, standardError) : undefined;
  return {
    report: report && quiet ? quietly(report) : report,
    stores,
    notePlan: (plan) => step.notePlan(plan),
  };
}

/** Leaves out the tasks that pass, and all but the end of a failed one's log. */
function quietly(report: Reporter): Reporter {
  const kept = ['run-started', 'secret', 'diagnostic', 'run-finished'];
  return (event) => {
    if (kept.includes(event.event)) report(event);
    if (event.event !== 'task-finished' || event.result.status !== 'failed') return;
    const { task, logTail } = event.result;
    if (logTail)
      report({ event: 'task-output', task, text: logTail.replace(/\n?$/, '\n'), replayed: false });
    report(event);
  };
}
