import { addLine, type Finding } from '../finding.js';
import { Frames } from '../frames.js';
import type { Parser } from '../parser.js';
import { looksLikePath, PATH, toPlace } from '../printed-place.js';
import { parsePythonFrame, TRACEBACK } from './python.js';

const SECTION = /^=+ (?:FAILURES|ERRORS) =+$/;
const OTHER_SECTION = /^=+ \S.* =+$|^\d+ (?:failed|errors?)\b/;
const TEST = /^_+ (?!_ )(.+) _+$/;
const CAPTURED = /^-+ Captured /;
const FRAME = new RegExp(String.raw`^(?:file )?${PATH}(?::|, line )(\d+)(?::(?: |$)|$)`);

/** The failures and errors that pytest lists at its end, in the long and short styles. */
export const pytest: Parser = {
  opening: SECTION,
  open(_match, log) {
    let test: { finding: Finding; frames: Frames } | undefined;
    let captured = false;
    let inMessage = false;

    function flush(): void {
      if (test?.finding.message) log.report({ ...test.finding, places: test.frames.places() });
      test = undefined;
    }

    return {
      read(line) {
        if (OTHER_SECTION.test(line)) return 'stop';
        const title = TEST.exec(line)?.[1];
        if (title !== undefined) {
          flush();
          const finding: Finding = { severity: 'error', message: '', title, places: [] };
          if (!title.startsWith('ERROR collecting')) finding.test = {};
          test = { finding, frames: new Frames('innermost last') };
          captured = false;
          return 'take';
        }
        captured ||= CAPTURED.test(line);
        if (captured) return 'take';
        // The `line` and `native` styles are formats that other parsers know.
        if (test === undefined || line === TRACEBACK) return 'pass';

        const continues = inMessage;
        inMessage = line === 'E' || line.startsWith('E  ');
        if (inMessage) {
          // Of chained exceptions, the last is the one that failed the test.
          if (!continues) test.finding.message = '';
          const frame = parsePythonFrame(line.slice(1));
          if (frame) test.frames.add(frame);
          else addLine(test.finding, line.slice(1).trim());
        } else {
          const [, file, lineNumber] = FRAME.exec(line) ?? [];
          if (file && looksLikePath(file)) test.frames.add(toPlace(file, lineNumber));
        }
        return 'take';
      },
      close: flush,
    };
  },
};
