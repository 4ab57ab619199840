import path from 'node:path';
import { Hashes } from '../../files/hashes.js';
import { UNKNOWN } from '../../observe/observation.js';
import type { Request } from '../../project/requests.js';
import { pathsGivenTo } from '../../script/inputs.js';
import type { Context } from '../context.js';
import type { Evaluator } from '../evaluator.js';
import type { Reporter, Verdict } from '../events.js';
import { LiveServices } from '../services.js';
import { withBuild, type Work } from '../with-build.js';
import { untilChanged } from './changes.js';
import { WatchedInputs } from './inputs.js';

/** Where the cure for a script that does not load is likely to be. */
const SCRIPTS_AND_SETTINGS = '*.{quake,nu,toml,json,yaml,yml}';

/** Runs the requested calls, and again after each change, until interrupted. Each run reloads the script. */
export async function watch(
  script: string,
  start: () => Promise<Evaluator>,
  requests: Request[],
  context: Context,
): Promise<Verdict> {
  const root = path.dirname(script);
  const hashes = new Hashes();
  const continuity = { passed: new Map<string, string>(), services: new LiveServices() };
  let settings = { ...context.settings, keepGoing: true };
  let inputs = new WatchedInputs(root, [script], [], hashes);

  while (!context.signal.aborted) {
    // What changes from here on has not been seen by this run, and calls for the next.
    const earlier = (await inputs.snapshot()).contents;
    let seen: Map<string, string> | undefined;
    const see = async (next: WatchedInputs): Promise<Map<string, string>> => {
      const { contents } = await (inputs = next).snapshot();
      return new Map([...contents].map(([file, content]) => [file, earlier.get(file) ?? content]));
    };
    const faulty: string[] = [];
    const report: Reporter = (event) => {
      if (event.event === 'diagnostic' && event.diagnostic.place)
        faulty.push(event.diagnostic.place.file);
      context.report(event);
    };
    const work: Work = async (build) => {
      const project = await build.evaluator.evaluate();
      const plan = await build.plan(requests);
      const patterns = [
        ...project.scriptInputs(),
        ...pathsGivenTo(project.session.program, /^glob$/),
      ];
      const withObserved = (): WatchedInputs =>
        new WatchedInputs(root, patterns, plan.calls, hashes, {
          inputs: plan.calls.flatMap((call) => build.observationOf(call) ?? []),
          outputs: new Set(
            plan.calls.flatMap((call) => (call.task.auto ? build.outputsOf(call) : [])),
          ),
        });
      const atStart = (seen = await see(withObserved()));
      await build.run(plan);
      // The run has shown more inputs. One that changed under it differs from any content.
      const after = withObserved();
      const files = after.observed.inputs.flatMap((each) => each.files);
      const unsettled = new Map(files.filter(([, state]) => state === UNKNOWN));
      const { contents } = await (inputs = after).snapshot();
      const kept = [...atStart].filter(([file]) => after.isDeclared(file));
      seen = new Map(
        [...contents].map(([file, now]) => [
          file,
          atStart.get(file) ?? (after.isDeclared(file) ? '' : (unsettled.get(file) ?? now)),
        ]),
      );
      for (const [file, content] of kept) seen.set(file, content);
    };
    await withBuild(start(), work, { ...context, settings, report }, continuity);
    seen ??= await see(
      new WatchedInputs(
        root,
        [...inputs.patterns, ...faulty, SCRIPTS_AND_SETTINGS],
        inputs.calls,
        hashes,
        inputs.observed,
      ),
    );
    settings = { ...settings, force: false };

    const isBlind =
      inputs.calls.length > 0 &&
      inputs.calls.every(({ sources, task }) => sources === undefined && !task.auto);
    const text = isBlind
      ? 'Watching the script for changes. No task declares `sources`.'
      : 'Watching for changes';
    if (!context.signal.aborted) context.report({ event: 'notice', text });
    await untilChanged(inputs, seen, context.signal);
  }
  await continuity.services.ended();
  return 'interrupted';
}
