import path from 'node:path';
import type { StoreReport } from '../cache/stores/store.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isProgramFailure } from '../diagnostics/failing-command.js';
import { onAbort } from '../support/async.js';
import { diagnosticOf } from '../support/fault.js';
import { checkoutOf } from '../support/folders.js';
import { count } from '../support/words.js';
import { Build, type Continuity } from './build.js';
import type { Context } from './context.js';
import type { Evaluator } from './evaluator.js';
import type { Reporter, Verdict } from './events.js';

export type Work = (build: Build) => Promise<void> | void;

/**
 * Loads a script, does some work with it, and cleans up. Whatever happens, it reports
 * `run-finished` and does not throw.
 */
export async function withBuild(
  starting: Promise<Evaluator>,
  work: Work,
  context: Context,
  continuity?: Continuity,
): Promise<Verdict> {
  const { report, signal } = context;
  // The first run of a process began with it.
  const startedAt = continuity ? performance.now() : 0;
  let evaluator: Evaluator | undefined;
  let build: Build | undefined;
  let fault: Diagnostic | undefined;
  const stopListening = onAbort(signal, () => void evaluator?.terminate());
  try {
    evaluator = await starting;
    signal.throwIfAborted();
    build = await Build.load(evaluator, context, continuity);
    await work(build);
  } catch (error) {
    fault = diagnosticOf(error);
    if (!signal.aborted) report({ event: 'diagnostic', diagnostic: fault });
  }

  const services = (build && continuity?.services.endsIn(build.project)) ?? [];
  const stores = await (build?.closeCache() ??
    Promise.all((context.stores ?? []).map((store) => store.close(AbortSignal.abort()))));
  const closing = Promise.all(services)
    .then(() => evaluator?.close())
    .then(stopListening);
  if (services.length === 0) await closing;
  else continuity?.services.awaitAtEnd(closing);

  if (evaluator && fault && !signal.aborted) await reportCauses(fault, evaluator, context);
  for (const store of stores) warnOfTrouble(store, context);
  const results = build?.results ?? [];
  const hasFailure = results.some(({ status }) => status === 'failed');
  const verdict = signal.aborted
    ? 'interrupted'
    : fault
      ? 'fault'
      : hasFailure
        ? 'failed'
        : 'passed';
  report({
    event: 'run-finished',
    verdict,
    durationMs: performance.now() - startedAt,
    results,
    stores,
  });
  return verdict;
}

/** Reports a fault that kept a build from starting. */
export function reportFault(error: unknown, report: Reporter): Verdict {
  report({ event: 'diagnostic', diagnostic: diagnosticOf(error) });
  report({ event: 'run-finished', verdict: 'fault', durationMs: 0, results: [], stores: [] });
  return 'fault';
}

/** Places the errors of a program that failed at the top level or in a declaration body. */
async function reportCauses(
  fault: Diagnostic,
  { launch, lastOutput }: Evaluator,
  { env, report }: Context,
): Promise<void> {
  if (!isProgramFailure(fault)) return;
  const { Locator } = await import('../diagnostics/locate.js');
  const { DiagnosticReader } = await import('../diagnostics/reader.js');
  const reader = new DiagnosticReader();
  for (const line of lastOutput.split('\n')) reader.push(line);
  const project = path.dirname(launch.script);
  const locator = new Locator({ project, repository: checkoutOf(project, env) });
  const paths = { directories: [], sources: () => [], failure: fault };
  for (const diagnostic of locator.locate(reader.finish(), paths))
    if (diagnostic.severity === 'error' && diagnostic.place)
      report({ event: 'diagnostic', diagnostic });
}

function warnOfTrouble({ name, problem, unsaved }: StoreReport, { report, signal }: Context): void {
  if (problem === undefined || signal.aborted) return;
  const loss =
    unsaved.length > 0 ? ` ${count(unsaved.length, 'result')} could not be saved there.` : '';
  const message = `Could not use ${name}: ${problem.replace(/\.$/, '')}.${loss}`;
  report({ event: 'diagnostic', diagnostic: { severity: 'warning', message } });
}
