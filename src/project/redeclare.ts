import { Session } from '../nu/session.js';
import type { Call } from '../tasks/call.js';
import { Project } from './project.js';

/** Evaluates the script again, in silence, and says whether a call's `produces` has become another. */
export async function producesOtherwise(
  call: Call,
  { session: { options } }: Project,
): Promise<boolean> {
  const ignore = (): void => {};
  const silent = { onOutput: ignore, onPause: ignore, onWarning: ignore, sharesTerminal: false };
  const session = new Session({ ...options, ...silent });
  try {
    const [again] = await new Project(session, await session.loaded).declare([[{ text: call.id }]]);
    const textOf = (patterns: string[] = []): string => patterns.toSorted().join('\0');
    return textOf(again?.produces) !== textOf(call.produces);
  } finally {
    await session.close();
  }
}
