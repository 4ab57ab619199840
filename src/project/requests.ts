import type { Task } from '../tasks/task.js';
import { parseCall, parseCalls, textOf, type Argument } from '../script/call-text.js';
import { attempt, Fault } from '../support/fault.js';

/** A call as a user asked for it: a task's name, then its arguments. */
export type Request = Argument[];

/** Reads calls that stand one a line, between commas, or in a JSON array. */
export function parseRequests(typed: string): Request[] {
  const text = typed.trim();
  if (!text.startsWith('[')) return parseCalls(text);
  const list = attempt((): unknown => JSON.parse(text));
  if (Array.isArray(list) && list.every((each) => typeof each === 'string')) {
    return list.map(parseCall).filter((request) => request.length > 0);
  }
  throw new Fault('The list of tasks starts with `[`, but is not a JSON array of strings.', {
    help: 'Write ["lint", "build --release"], or one call a line.',
  });
}

/**
 * Tells where a request's name ends, which only the script can say: `lint test` is two calls where
 * `lint` takes no arguments, and one where a task has that name.
 */
export function splitRequest(
  request: Request,
  taskFor: (name: string) => Task | undefined,
): { name: string; args: Argument[] }[] {
  const calls: { name: string; args: Argument[] }[] = [];
  const words = request.map(textOf);
  for (let at = 0; at < words.length;) {
    const nameOf = (length: number): string =>
      words
        .slice(at, at + length)
        .join(' ')
        .normalize('NFC');
    // A name in quotes is whole, and all that follows it is its arguments.
    const isBare = 'word' in (request[at] ?? {});
    const mayGoOn = isBare && !taskFor(nameOf(1))?.parameters.length;
    const lengths = mayGoOn ? [8, 7, 6, 5, 4, 3, 2] : [];
    const length = lengths.find((each) => taskFor(nameOf(each))?.name === nameOf(each)) ?? 1;
    const name = nameOf(length);
    at += length;
    const endsHere =
      isBare && taskFor(name)?.parameters.length === 0 && !words[at]?.startsWith('-');
    calls.push({ name, args: endsHere ? [] : request.slice(at) });
    if (!endsHere) break;
  }
  return calls;
}
