import type { Place } from './diagnostic.js';
import { isDependency } from './printed-place.js';

const OWN_LIMIT = 24;
const DEPENDENCY_LIMIT = 4;

/**
 * The innermost frames of a stack trace of any depth. Frames in dependencies are counted apart, so
 * that a deep framework cannot hide the user's code.
 */
export class Frames {
  private readonly own: Place[] = [];
  private readonly dependencies: Place[] = [];

  constructor(private readonly printed: 'innermost first' | 'innermost last') {}

  add(frame: Place | undefined): void {
    if (frame === undefined) return;
    const [frames, limit] = isDependency(frame.file)
      ? [this.dependencies, DEPENDENCY_LIMIT]
      : [this.own, OWN_LIMIT];
    if (this.printed === 'innermost first') frames.push(frame);
    else frames.unshift(frame);
    if (frames.length > limit) frames.pop();
  }

  /** The user's frames from the innermost out, then those of dependencies. */
  places(): Place[] {
    return [...this.own, ...this.dependencies];
  }
}
