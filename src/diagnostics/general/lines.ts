/** Tells what part a line plays in a tool's report, from the words and marks that tools share. */

import type { Place } from '../diagnostic.js';
import type { Finding } from '../finding.js';
import type { LogLine } from '../transcript.js';
import { mentionsIn, placesIn, type Mention } from './mentions.js';

export type Role =
  | 'blank'
  /** Quoted source code, or a marker under it. */
  | 'code'
  /** A place and what is wrong there. */
  | 'statement'
  /** A place and no more. Its message is on another line. */
  | 'pointer'
  /** One call of a stack trace. */
  | 'frame'
  /** A place that is not at fault: a note, a logged line, a match of grep. */
  | 'aside'
  | 'text';

export interface Line extends LogLine {
  role: Role;
  mentions: Mention[];
  /** Those of the mentions that have a line number. */
  places: Place[];
  /** The text without the mention that it is about, so that a file's name is not read as words. */
  words: string;
}

/** Says outright that something failed. */
export const ERROR =
  /(?<![\w./-]|\b(?:an?|no|the|memory) )(?:error|fatal|fail(?:ed|ure)?|panic(?:ked)?|exception|assertion)(?![\w/-])|[a-z](?:error|exception)\b|^\s*[×✘✖✗]/i;
/** Words of complaint, which a logged line may also have. */
export const COMPLAINT =
  /\b(?:un(?:defined|known|expected|used|declared|resolved|bound|able|terminated|recognized|reachable|initiali[sz]ed)|expect(?:ed|ing)|in(?:valid|correct|compatible)|illegal|missing|cannot|can't|not|no such|denied|attempt to|syntax|requires|must|should|too (?:many|few|long)|bad|mismatch|duplicate|leak(?:ed)?|lost|redefin\w+)\b|\*\*\*/i;
/** A rule's or an error's code, such as `E302`. */
export const CODE = /\b[A-Z]{1,5}\d{3,5}\b/;
export const WARNING =
  /^\W*(?:\w+ )?(?:warn(?:ing)?|deprecat\w+|notice|hint)\b|^\W*\w+Warning\b|^\s*[⚠▲!] /i;

export const STACK_HEADING = /^\s*(?:Call Stack.*|(?:stack|back) ?(?:trace(?:back)?)?):(?: \|-)?$/i;

const SOURCE =
  /^\s*(?:\[error\] +)?(?:[>❯] *)?(?:\d+ *)?[|│┃╵╷·]|^\s*[\^~]+[\^~ -]*$|^\s*(?:> *)?\d+:(?: |$)/;
const ASIDE =
  /^\W*(?:note|help|info|debug|trace|remark|see)\b|^\W*(?:✓|✔|ok\b|pass(?:ed)?\b|skip(?:ped)?\b)|included from|required from|^\S*make(?:\[\d+\])?: \*\*\* \[|^(?:Compilation failed in require|BEGIN failed)|^rspec |^ @ /i;
const DEFINITION = /(?<!not )\b(?:defined|declared) (?:here|at|in)\b/;
const TALLY =
  /\b(?:were|had|found|due to) \d+ (?:previous )?errors?\b|too many errors|compilation (?:aborted|terminated)/i;
const TIMESTAMP = /^\W{0,2}(?:\d{4}[-/]\d\d[-/]\d\d|\d\d:\d\d:\d\d|[IWD]\d{4} )/;
/** What stands before the place in a frame, or after it. */
const CALL_BEFORE =
  /^(?:\s+|\S{1,12}\s+)?(?:(?:at|from|by|called (?:at|from)):? |[❯›] |#\d+ )|\w\($/;
const CALL_AFTER = /^(?::in [`'][^']*'$|:? in \S|", line \d+, in )/;

export function toLine(line: LogLine): Line {
  const { text } = line;
  if (text.trim() === '') return { ...line, role: 'blank', mentions: [], places: [], words: '' };
  if (SOURCE.test(text.slice(0, 200).replace(/ {2,}/g, ' ')))
    return { ...line, role: 'code', mentions: [], places: [], words: text };
  const found = mentionsIn(text);
  // Ruby puts the frame that loaded a file before that file's syntax error.
  const isLoader = found.length > 1 && /^:in `require/.test(text.slice(found[0]?.end));
  const mentions = isLoader ? found.slice(1) : found;
  const main = mentions.find(({ place }) => place.line !== undefined) ?? mentions[0];
  const before = main ? text.slice(0, main.start) : text;
  const after = main ? text.slice(main.end) : '';
  const places = placesIn(text, mentions);
  const words = `${before}${after}`.trimEnd();
  const role =
    places.length === 0 ? 'text' : roleOf(before, text.slice(main?.start, main?.end), after);
  return { ...line, role, mentions, places, words };
}

function roleOf(before: string, position: string, after: string): Role {
  const words = before + after;
  if (ASIDE.test(words) || ASIDE.test(after) || TALLY.test(words)) return 'aside';
  if (DEFINITION.test(words) && !ERROR.test(words)) return 'aside';
  if (TIMESTAMP.test(before) && !/^:? +error\b/i.test(after)) return 'aside';
  if (/^\s*File "$/.test(before)) return before.startsWith('File') ? 'pointer' : 'frame';
  const hasMessage = /: +\S/.test(after);
  if (CALL_BEFORE.test(before) && !hasMessage && !/^\S*(?:error|exception)\b/i.test(before))
    return 'frame';
  if (CALL_AFTER.test(after) && !/^: in \S+: /.test(after) && !ERROR.test(before)) return 'frame';
  if (/^(?:\W*(?:in|file|on|location|source)\b)*\W*$/i.test(words) || /^\s+on $/.test(before))
    return 'pointer';
  if (
    /^:[^\s\d]/.test(after) &&
    !/^:(?:in |\w+:FAIL|(?:fatal |syntax )?(?:error|fail))/i.test(after)
  )
    return 'aside';
  // A place and a function's name.
  if (
    /^\s*$/.test(before) &&
    /^(?::? \([\w.]+\)| +[a-z_][\w.]*)$/.test(after) &&
    !ERROR.test(after)
  )
    return 'frame';
  if (/^\s+$/.test(before) && / \d+:\d+$/.test(position) && after.startsWith('  ')) return 'frame';
  return 'statement';
}

export function indentOf({ text }: Pick<Line, 'text'>): number {
  return text.length - text.trimStart().length;
}

/** A guess at a failure, with the lines that tell of it as its message. */
export function guess(at: LogLine, message: string[], places: Place[]): Finding {
  const [headline = at.text, ...rest] = message.filter(
    (text) => text.trim() !== '' && !STACK_HEADING.test(text),
  );
  const margin = Math.min(...rest.map((text) => indentOf({ text })));
  return {
    ...at.origin,
    severity: 'error',
    message: [
      headline.trim().replace(/^(?:[×✘✖✗] |\^-+\^? |\[ERROR\] |=> |# +)+/, ''),
      ...rest.map((text) => text.slice(margin)),
    ].join('\n'),
    places,
    guessed: true,
    logLine: at.number,
  };
}
