import { FileSet } from '../files/patterns.js';
import { ABSENT } from '../observe/observation.js';
import { isCacheable, type Call } from '../tasks/call.js';
import type { Plan } from '../plan/plan.js';
import type { Build } from '../run/build.js';
import { platform } from '../support/platform.js';

/** What `quake inspect` prints. The fields are a public interface. */
export function inspect(build: Build, plan: Plan): object {
  const { root, launch, tasks, version } = build.project;
  const patterns = (declared: string[] | undefined): string[] | null =>
    declared
      ? new FileSet(root, declared).patterns.map(
          ({ text, isExclusion }) => (isExclusion ? '!' : '') + (text || '.'),
        )
      : null;
  return {
    root,
    script: launch.script,
    nushell: version,
    tasks: [...tasks.values()].map((task) => {
      const { name, description, parameters, concurrent, service, timeoutMs, retries, lock } = task;
      const place = task.place();
      const file = place && platform.relative(root, place.file);
      const flags = {
        pure: !task.hasRun,
        concurrent,
        service,
        ready: task.ready?.source,
        timeoutMs,
        retries,
        lock,
        ...{
          incremental: task.incremental,
          auto: task.auto,
          hermetic: task.hermetic,
          observe: task.observe,
        },
      };
      return { name, description, parameters, ...flags, file, line: place?.line };
    }),
    requested: plan.requested.map(({ id }) => id),
    calls: plan.calls.map((call) => ({
      id: call.id,
      task: call.task.name,
      dependencies: call.dependencies.map(({ id }) => id),
      sources: patterns(call.sources),
      produces: patterns(call.produces),
      cacheable: isCacheable(call),
      observed: observedOf(call, build),
    })),
  };
}

function observedOf(call: Call, build: Build): object | null {
  const observed = build.observationOf(call);
  if (!observed) return null;
  const namesIn = (pairs: [string, unknown][]): string[] => pairs.map(([name]) => name || '.');
  return {
    files: namesIn(observed.files.filter(([, state]) => state !== ABSENT)),
    absent: namesIn(observed.files.filter(([, state]) => state === ABSENT)),
    listed: namesIn(observed.listings),
    programs: namesIn(observed.programs),
    variables: namesIn(observed.variables),
    outputs: build.outputsOf(call),
    incomplete: observed.gap ?? null,
  };
}
