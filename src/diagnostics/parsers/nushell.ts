import type { Place } from '../diagnostic.js';
import { addLine, MESSAGE_LIMIT, type Finding } from '../finding.js';
import { Frames } from '../frames.js';
import type { Parser } from '../parser.js';
import { parsePlace, toPlace } from '../printed-place.js';

// The fancy style is drawn in Unicode on a terminal and in ASCII elsewhere.
const FANCY = {
  heading: /^(Error|Warning): +(?:nu::\S+$|[×x⚠!] (.+))/,
  message: /^ {2}[×x⚠!] (.+)/,
  wrapped: /^ {2}[│|] (.+)/,
  place: /^ +(?:╭─|,-)\[(.+)\]$/,
  label: /^ +[·:] [ │|]*(?:╰─+|`-+) (.+)/,
};
const PLAIN = {
  heading: /^ {4}Diagnostic severity: (error|warning)$/,
  file: /^Begin snippet for (.+) starting at line /,
  label: /^ {4}label (?:starting )?at line (\d+), columns? (\d+)(?: to \d+)?(?:: (.+))?/,
  other: /^(?:snippet line \d|diagnostic \w+: |Begin snippet )/,
};
/** Blank or indented. At two spaces, a line starts with a mark or `help`, never a capital. */
const BODY = /^$|^ (?! [A-Z])/;
const HELP = /^(?: {2}|diagnostic )(help: .+)/;

/** Wraps an error raised in a closure, which is printed after it. */
const WRAPPER = 'Eval block failed with pipeline input';
const EMPTY_LABELS = new Set(['originates from here', 'source value']);

/** Nushell's errors in the `fancy` and `plain` styles. */
export const nushell: Parser = {
  opening: new RegExp(`^(?:${FANCY.heading.source.slice(1)}|${PLAIN.heading.source.slice(1)})`),
  open([, fancyLabel, fancyMessage = '', plainLabel], log) {
    const headline = log.recent().findLast((line) => /^(?:Error|Warning): /.test(line));
    if (plainLabel !== undefined && headline === undefined) return undefined;
    const finding: Finding = {
      severity: (fancyLabel ?? plainLabel)?.toLowerCase() === 'error' ? 'error' : 'warning',
      message: plainLabel && headline ? headline.slice(headline.indexOf(' ') + 1) : fancyMessage,
      places: [],
    };
    const frames = new Frames('innermost last');
    let placed = false;
    let file: string | undefined;

    function addPlace(place: Place | undefined): void {
      // `nu -c` calls its argument "source", which is no file.
      if (!placed && place?.file !== 'source') frames.add(place);
      placed = true;
    }

    function addDetail(text: string | undefined): void {
      if (text === undefined || EMPTY_LABELS.has(text) || finding.message === WRAPPER) return;
      const known = finding.message.slice(0, text.length).toLowerCase() === text.toLowerCase();
      if (!known) addLine(finding, text);
    }

    return {
      read(line) {
        if (finding.message === WRAPPER && line.startsWith('Error:')) {
          const fancy = FANCY.heading.exec(line);
          finding.message = fancy ? (fancy[2] ?? '') : line.slice('Error:'.length).trim();
          placed = false;
          return 'take';
        }
        if (!BODY.test(line) && !PLAIN.other.test(line)) return 'stop';

        finding.message ||= FANCY.message.exec(line)?.[1] ?? '';
        const wrapped = FANCY.wrapped.exec(line)?.[1];
        if (wrapped && finding.message.length < MESSAGE_LIMIT) finding.message += ` ${wrapped}`;
        const position = FANCY.place.exec(line)?.[1];
        if (position !== undefined) addPlace(parsePlace(position));
        file = PLAIN.file.exec(line)?.[1] ?? file;
        const [label, lineNumber, column, text] = PLAIN.label.exec(line) ?? [];
        if (label && file) addPlace(toPlace(file, lineNumber, column));
        addDetail(text ?? FANCY.label.exec(line)?.[1] ?? HELP.exec(line)?.[1]);
        return 'take';
      },
      close() {
        if (finding.message !== '') log.report({ ...finding, places: frames.places() });
      },
    };
  },
};
