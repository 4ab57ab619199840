import { addLine, type Finding } from '../finding.js';
import { Frames } from '../frames.js';
import { placesInMessage } from '../general/mentions.js';
import type { Parser } from '../parser.js';
import { toPlace } from '../printed-place.js';
import { parseV8Frame, V8_FRAME } from './node.js';

const NOT_A_FAILURE = /^(?:Console|(?:Validation|Deprecation) Warning:?)$/;
const LOAD_FAILURE = 'Test suite failed to run';
const SNIPPET = /^ +(?:> +)?(?:\d+ )?\|/;
const SUITE = /^ ?FAIL {1,2}(\S+)/;

/** Jest prints each failure as a bullet with an indented message, snippet and stack trace. */
export const jest: Parser = {
  opening: /^ {2}● (.+)/,
  open([, title = ''], log) {
    const suite = SUITE.exec(log.recent().at(-1) ?? '')?.[1];
    const finding: Finding = { severity: 'error', message: '', title, places: [] };
    const frames = new Frames('innermost first');
    let inMessage = true;
    return {
      read(line) {
        if (line !== '' && !line.startsWith('    ')) return 'stop';
        if (SNIPPET.test(line) || V8_FRAME.test(line)) inMessage = false;
        if (inMessage) addLine(finding, line.slice(4));
        else frames.add(parseV8Frame(line));
        return 'take';
      },
      close() {
        // Other programs print bullets too, but with nothing indented below them.
        if (NOT_A_FAILURE.test(title) || finding.message === '') return;
        finding.places = frames.places();
        // A file that does not compile is named in the message, and has no frame.
        if (title === LOAD_FAILURE) finding.places.unshift(...placesInMessage(finding.message));
        else finding.test = {};
        if (finding.places.length === 0) {
          if (suite === undefined) finding.guessed = true;
          else finding.places.push(toPlace(suite));
        }
        log.report(finding);
      },
    };
  },
};
