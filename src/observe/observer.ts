import type { Task } from '../tasks/task.js';
import type { ObserveMode } from './mode.js';
import type { Tracer } from './tracer.js';
import type { Machine } from './view.js';

/** What one build observes with. */
export interface Observer extends Machine {
  mode: ObserveMode;
  /** Absent on a system for which there is none. */
  tracer?: Tracer;
  /** A plugin is a process that all tasks share. */
  hasPlugins: boolean;
}

/** Why a task is not traced, as far as that shows without trying. */
export function whyUnobserved(task: Task, { mode, tracer }: Observer): string | undefined {
  if (!task.observe) return 'it is `--no-observe`';
  if (mode === 'off') return 'observation is off';
  return tracer ? undefined : `there is no tracer for ${process.platform} on ${process.arch}`;
}
