import { addLine, type Finding } from '../finding.js';
import { Frames } from '../frames.js';
import type { Parser } from '../parser.js';
import { parsePlace, PATH_LIMIT, toPlace } from '../printed-place.js';

const SECTION = /^⎯+ (?:Failed (?:Tests|Suites) \d+|Unhandled Errors) ⎯/;
const FAILURE = /^ FAIL {2}(.+)|^⎯+ (Unhandled (?:Rejection|Error)|Uncaught Exception) ⎯/;
const TEST_FILE = /^(?:\|[^|]*\| )?(.+?)(?: > | \[ |$)/;

/** Vitest names its root folder at the start, and lists the failures between rules at the end. */
export const vitest: Parser = {
  opening: new RegExp(String.raw`^(?: RUN {2}v\d\S* (.+)|${SECTION.source.slice(1)})`),
  open([, root], log) {
    const directories = root === undefined ? undefined : [root.slice(0, PATH_LIMIT)];
    let inSection = root === undefined;
    let failure: { finding: Finding; frames: Frames; inMessage: boolean } | undefined;

    function flush(): void {
      if (failure?.finding.message) {
        const { finding, frames } = failure;
        const places = frames.places();
        log.report(places.length > 0 ? { ...finding, places } : finding);
      }
      failure = undefined;
    }

    function readFrame(text: string, frames: Frames): void {
      // Nothing marks where a function's name ends and a path with spaces begins: offer both.
      frames.add(parsePlace(text.slice(text.indexOf(' ') + 1)));
      if (text.includes(' ')) frames.add(parsePlace(text));
    }

    return {
      read(line) {
        if (line.startsWith(' Test Files ')) return 'stop';
        inSection ||= SECTION.test(line);
        if (!inSection) return 'pass';
        const [heading, test, kind] = FAILURE.exec(line) ?? [];
        if (heading !== undefined) {
          flush();
          const file = TEST_FILE.exec(test ?? '')?.[1];
          const places = file === undefined ? [] : [toPlace(file)];
          failure = {
            finding: { severity: 'error', message: '', title: test ?? kind, places, directories },
            frames: new Frames('innermost first'),
            inMessage: true,
          };
        } else if (line.startsWith('⎯')) {
          flush();
        } else if (failure && line.startsWith(' ❯ ')) {
          failure.inMessage = false;
          readFrame(line.slice(3), failure.frames);
        } else if (failure?.inMessage) {
          addLine(failure.finding, line);
        }
        return 'take';
      },
      close: flush,
    };
  },
};
