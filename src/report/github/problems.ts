/** What the annotations and the summary both need to know about a run's problems. */

import type { Diagnostic, Place } from '../../diagnostics/diagnostic.js';
import type { TaskResult } from '../../run/events.js';
import { platform } from '../../support/platform.js';

export interface Problem {
  diagnostic: Diagnostic;
  task?: string;
}

export function problemsOf({ task, diagnostics }: TaskResult): Problem[] {
  return diagnostics.map((diagnostic) => ({ diagnostic, task }));
}

/** Equal for problems that say the same of the same place, whichever tasks met them. */
export function identityOf({ diagnostic: { severity, title, message, place } }: Problem): string {
  return JSON.stringify([severity, place?.file, place?.line, place?.column, title, message]);
}

export function withoutRepeats(problems: Problem[]): Problem[] {
  const seen = new Set<string>();
  return problems.filter((problem) => seen.size < seen.add(identityOf(problem)).size);
}

/** The path that GitHub knows a place by. One outside the workspace has none. */
export function pathInWorkspace(workspace: string, place: Place | undefined): string | undefined {
  const file = place && platform.relative(workspace, place.file);
  return file && !platform.isOutside(file) ? file : undefined;
}
