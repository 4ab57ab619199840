import { addLine, type Finding } from '../finding.js';
import { Frames } from '../frames.js';
import { placesInMessage } from '../general/mentions.js';
import type { Parser } from '../parser.js';
import { parsePlace, PATH_LIMIT, toPlace } from '../printed-place.js';

const SECTION = /^⎯+ (?:Failed (?:Tests|Suites) \d+|Unhandled Errors) ⎯/;
const FAILURE = /^ FAIL {2}(.+)|^⎯+ (Unhandled (?:Rejection|Error)|Uncaught Exception) ⎯/;
const MOST_ALIKE = 20;
const TEST_FILE = /^(?:\|[^|]*\| )?(.+?)(?: > | \[ |$)/;

/** Vitest names its root folder at the start, and lists the failures between rules at the end. */
export const vitest: Parser = {
  opening: new RegExp(String.raw`^(?: RUN {2}v\d\S* (.+)|${SECTION.source.slice(1)})`),
  open([, root], log) {
    const directories = root === undefined ? undefined : [root.slice(0, PATH_LIMIT)];
    let inSection = root === undefined;
    /** Tests that failed alike are listed together, above one error. */
    let alike: string[] = [];
    let failure: { finding: Finding; frames: Frames; inMessage: boolean } | undefined;

    function flush(): void {
      if (failure?.finding.message) {
        const { finding, frames } = failure;
        const named = finding.test ? [] : placesInMessage(finding.message);
        const places = [...named, ...frames.places()];
        const found = places.length > 0 ? { ...finding, places } : finding;
        for (const title of [...alike, finding.title]) log.report({ ...found, title });
      }
      alike = [];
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
          const previous = failure?.finding;
          if (previous?.title && previous.message === '')
            alike = [...alike.slice(-MOST_ALIKE), previous.title];
          else flush();
          const file = TEST_FILE.exec(test ?? '')?.[1];
          const places = file === undefined ? [] : [toPlace(file)];
          failure = {
            finding: {
              severity: 'error',
              message: '',
              title: test ?? kind,
              places,
              test: test?.includes(' > ') ? {} : undefined,
              ...(directories && { directories }),
            },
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
