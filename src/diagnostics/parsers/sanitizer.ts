import { Frames } from '../frames.js';
import type { Parser } from '../parser.js';
import { parsePlace } from '../printed-place.js';

const FRAME = /^ +#\d+ (?:0x[\da-f]+ in )?(.+)/;
const ACCESS = /^ *(?:READ|WRITE|Read|Write) of size \d+/;

/** A report of AddressSanitizer or its kin. The first stack is the fault's, and the rest explain it. */
export const sanitizer: Parser = {
  opening: /^(?:==\d+==)?(?:ERROR|WARNING): (\w+Sanitizer: .*)/,
  open([, headline = ''], log) {
    const frames = new Frames('innermost first');
    let state: 'before' | 'in stack' | 'after' | 'ended' = 'before';
    let summary = headline;
    let access: string | undefined;
    return {
      read(line) {
        if (state === 'ended') return 'stop';
        const frame = FRAME.exec(line)?.[1];
        if (line.startsWith('SUMMARY: ')) {
          summary = line;
          state = 'ended';
        } else if (frame === undefined) {
          access ??= ACCESS.exec(line)?.[0].trim();
          if (state === 'in stack') state = 'after';
          return 'pass';
        } else if (state !== 'after') {
          state = 'in stack';
          const position = frame.replace(/ \([^()]*\+0x[\da-f]+\)(?: \(BuildId: \w+\))?$/, '');
          // A function's name can have spaces, and so can an absolute path.
          const start = position.includes(' /')
            ? position.indexOf(' /')
            : position.lastIndexOf(' ');
          frames.add(parsePlace(position.slice(start + 1)));
        }
        return 'take';
      },
      close() {
        const message = access ? `${summary}\n${access}` : summary;
        log.report({ severity: 'error', message, places: frames.places() });
      },
    };
  },
};
