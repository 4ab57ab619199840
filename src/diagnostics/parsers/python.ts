import type { Place } from '../diagnostic.js';
import { Frames } from '../frames.js';
import type { Parser } from '../parser.js';
import { toPlace } from '../printed-place.js';

export const TRACEBACK = 'Traceback (most recent call last):';

const FRAME = /^ +File "([^"]+)", line (\d+)/;
const EXCEPTION = /^[A-Za-z_][\w.<>]*(?::|$)/;
const CHAIN = /^(?:During handling of the above|The above exception was the direct cause)/;
const UNITTEST_FAILURE = /^(?:FAIL|ERROR): (.+)/;

/** The place in a `File "name", line 1` line of a traceback. */
export function parsePythonFrame(line: string): Place | undefined {
  const [, file, lineNumber] = FRAME.exec(line) ?? [];
  return file === undefined ? undefined : toPlace(file, lineNumber);
}

/** A Python traceback, or a syntax error, which has no heading. A chain counts as its last link. */
export const python: Parser = {
  opening: /^(?:Traceback \(most recent call last\):$| {2}File "[^"]+", line \d+$)/,
  open({ input: first }, log) {
    const title = UNITTEST_FAILURE.exec(log.recent().at(-2) ?? '')?.[1];
    // A traceback that was logged looks the same as one that ended the program.
    const guessed = first === TRACEBACK && title === undefined ? true : undefined;
    const frames = new Frames('innermost last');
    frames.add(parsePythonFrame(first));
    let state: 'frames' | 'raised' | 'chained' = 'frames';
    let message: string | undefined;
    return {
      read(line) {
        if (state === 'frames') {
          if (line.startsWith(' ')) {
            frames.add(parsePythonFrame(line));
            return 'take';
          }
          if (!EXCEPTION.test(line)) return 'stop';
          message = line;
          state = 'raised';
        } else if (state === 'raised' && CHAIN.test(line)) {
          state = 'chained';
        } else if (state === 'chained' && line === TRACEBACK) {
          state = 'frames';
        } else if (line !== '') {
          return 'stop';
        }
        return 'take';
      },
      close() {
        if (message === undefined) return;
        // unittest reports a module that does not load as a failed test.
        const test = title === undefined || title.includes('_FailedTest') ? undefined : {};
        log.report({ severity: 'error', message, title, places: frames.places(), guessed, test });
      },
    };
  },
};
