import { addLine, type Finding } from '../finding.js';
import type { Parser } from '../parser.js';
import { parsePlace } from '../printed-place.js';

const ARROW = /^ *--> (.+)/;
const SNIPPET = /^ *(?:\d+ +)?[|=]|^\.\.\./;
const PRIMARY_LABEL = /^ *\|[ |_-]*\^+-* (\w.*|`.*)/;

/** rustc, clippy and cargo: a headline, then an arrow to the place and a labelled snippet. */
export const rustc: Parser = {
  opening: /^(error|warning)(?:\[(\w+)\])?: (.+)/,
  open([, label, code, message = ''], log) {
    const severity = label === 'error' ? 'error' : 'warning';
    const finding: Finding = { severity, message, title: code, places: [] };
    return {
      read(line) {
        if (finding.places.length === 0) {
          const place = parsePlace(ARROW.exec(line)?.[1] ?? '');
          if (place === undefined) return 'stop';
          finding.places.push(place);
          return 'take';
        }
        if (!SNIPPET.test(line)) return 'stop';
        const detail = PRIMARY_LABEL.exec(line)?.[1];
        if (detail !== undefined) addLine(finding, detail);
        return 'take';
      },
      close() {
        // With neither place nor code, it is a tally such as "could not compile", or not Rust.
        if (finding.places.length > 0 || code !== undefined) log.report(finding);
      },
    };
  },
};
