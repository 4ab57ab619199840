import { makeScratch } from '../support/disk.js';
import { Session, type SessionOptions } from '../nu/session.js';
import type { Call } from '../tasks/call.js';
import { LiveProject } from './live-project.js';

/** Evaluates the script again, in silence, and says whether a call's `produces` has become another. */
export async function producesOtherwise(call: Call, launch: SessionOptions): Promise<boolean> {
  const ignore = (): void => {};
  const silent = { onOutput: ignore, onPause: ignore, onWarning: ignore, sharesTerminal: false };
  const session = new Session({ ...launch, ...silent, scratch: makeScratch() });
  try {
    const again = await new LiveProject(session, await session.loaded).declareAlone(call.id);
    const textOf = (patterns: string[] = []): string => patterns.toSorted().join('\0');
    return textOf(again.produces) !== textOf(call.produces);
  } finally {
    await session.close();
  }
}
