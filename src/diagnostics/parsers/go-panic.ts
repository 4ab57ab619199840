import { Frames } from '../frames.js';
import type { Parser } from '../parser.js';
import { parsePlace } from '../printed-place.js';

const HEADLINE = /^(?:panic|fatal error): /;
const FRAME = /^\t(.+:\d+)(?: |$)/;
const CALL = /^created by |\)$/;

/** A Go panic. The first goroutine that is listed is the one that panicked. */
export const goPanic: Parser = {
  opening: /^goroutine \d+ [^[]*\[[^\]]*\]:$/,
  open(_match, log) {
    const headline = log.recent().findLast((line) => HEADLINE.test(line));
    if (headline === undefined) return undefined;
    const message = headline.replace(/ \[recovered(?:, repanicked)?\]$/, '');
    let isTest = false;
    const frames = new Frames('innermost first');
    return {
      read(line) {
        if (!line.startsWith('\t') && !CALL.test(line)) return 'stop';
        isTest ||= line.startsWith('testing.tRunner');
        frames.add(parsePlace(FRAME.exec(line)?.[1] ?? ''));
        return 'take';
      },
      close: () =>
        log.report({
          severity: 'error',
          message,
          places: frames.places(),
          test: isTest ? {} : undefined,
        }),
    };
  },
};
