import { FileSet } from '../files/patterns.js';
import { isCacheable } from '../tasks/call.js';
import type { Plan } from '../plan/plan.js';
import type { Project } from '../project/project.js';
import { platform } from '../support/platform.js';

/** What `quake inspect` prints. The fields are a public interface. */
export function inspect({ root, script, tasks, loaded }: Project, plan: Plan): object {
  const patterns = (declared: string[] | undefined): string[] | null =>
    declared
      ? new FileSet(root, declared).patterns.map(
          ({ text, isExclusion }) => (isExclusion ? '!' : '') + (text || '.'),
        )
      : null;
  return {
    root,
    script,
    nushell: loaded.version,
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
    })),
  };
}
