import type { Place } from '../diagnostic.js';
import { Frames } from '../frames.js';
import { RELAYED } from '../finding.js';
import type { Parser } from '../parser.js';
import { parsePlace, toPlace } from '../printed-place.js';

export const V8_FRAME = /^ {2,}at (?:async )?(\S.*)/;

const HEADLINE = /^\s*(?:Uncaught )?[\w$]*(?:Error|Exception)(?: \[\w+\])?(?::|$)/;
const IMPORTER = /^\w+ \[ERR_\w+\]: .* imported from (.+)/;

/** The place in a line of a V8 stack trace: `at name (place)` or `at place`. */
export function parseV8Frame(line: string): Place | undefined {
  const frame = V8_FRAME.exec(line)?.[1]?.replace(/ \{$/, '') ?? '';
  return parsePlace(frame.endsWith(')') ? frame.slice(frame.indexOf(' (') + 2, -1) : frame);
}

/** An uncaught error in Node. Only its first frame shows what it is, so the message is found behind. */
export const node: Parser = {
  opening: V8_FRAME,
  open({ input: firstFrame }, log) {
    const recent = log.recent();
    const headline = recent.findLastIndex((line) => HEADLINE.test(line));
    const message = headline < 0 ? '' : recent.slice(headline).join('\n').trim();
    const quoted = quotedSource(recent.slice(0, Math.max(headline, 0)));
    // Node quotes the source for an uncaught error only. Any other may have been survived.
    if (message === '' || quoted === undefined) return undefined;

    const frames = new Frames('innermost first');
    // A file that does not parse never ran, so it has no frame of its own.
    if (message.startsWith('SyntaxError')) frames.add(parsePlace(quoted));
    frames.add(parseV8Frame(firstFrame));
    let inProperties = firstFrame.endsWith(' {');
    return {
      read(line) {
        // The error's properties can hold the trace of its cause, which is the same problem.
        if (inProperties) return line.startsWith(' ') ? 'take' : 'stop';
        if (!V8_FRAME.test(line) && !line.startsWith('    ... ')) return 'stop';
        frames.add(parseV8Frame(line));
        inProperties = line.endsWith(' {');
        return 'take';
      },
      close() {
        const importer = IMPORTER.exec(message)?.[1];
        const places = importer === undefined ? frames.places() : [toPlace(importer)];
        const guessed = RELAYED.test(message) ? true : undefined;
        log.report({ severity: 'error', message, places, guessed });
      },
    };
  },
};

/** The `file:line` above a source line and a caret, if the given lines end with those. */
function quotedSource(lines: string[]): string | undefined {
  const caret = lines.findLastIndex((line) => line !== '');
  return /^\s*\^+$/.test(lines[caret] ?? '') ? lines[caret - 2] : undefined;
}
