/** `node --test`, whose output to a pipe is TAP on Node 20 and the `spec` format on Node 24. */

import { addLine, type Finding } from '../finding.js';
import { Frames } from '../frames.js';
import type { Parser } from '../parser.js';
import { isDependency, parsePlace } from '../printed-place.js';
import { node, parseV8Frame, V8_FRAME } from './node.js';

const QUOTED = /^(['"`])(.*)\1$/;

/** A failure is a `not ok` line and a YAML block, whose stack trace lacks the word `at`. */
export const nodeTestTap: Parser = {
  opening: /^( *)not ok \d+ - (.+)/,
  open([, outer = '', name = ''], log) {
    const indent = `${outer}  `;
    const title = name.replace(/\\([\\#])/g, '$1');
    const finding: Finding = { severity: 'error', message: '', title, places: [] };
    const frames = new Frames('innermost first');
    const fields = new Map<string, string>();
    let key = '';
    return {
      read(line) {
        if (line !== '' && !line.startsWith(indent)) return 'stop';
        const text = line.slice(indent.length);
        if (text === '' || text.startsWith(' ')) {
          if (key === 'error') addLine(finding, text.slice(2));
          if (key === 'stack') frames.add(parseV8Frame(`  at ${text.trimStart()}`));
          return 'take';
        }
        // Other programs print TAP too, with or without a block.
        if (key === '' && text !== '---') return 'stop';
        const [, field = text, value = ''] = /^(\w+): (.*)/.exec(text) ?? [];
        key = field;
        if (key === 'error' && value !== '|-') addLine(finding, unquote(value));
        if (/^(failureType|location|name)$/.test(key)) fields.set(key, unquote(value));
        return 'take';
      },
      close() {
        const type = fields.get('failureType');
        // A `#` that is not escaped starts a directive: the test is to do, or skipped.
        if (type === undefined || type === 'subtestsFailed' || name.includes(' # ')) return;
        if (fields.has('name')) finding.message = `${fields.get('name')}: ${finding.message}`;
        log.report(placed(finding, frames, fields.get('location')));
      },
    };
  },
};

/** What a test file prints comes as TAP comments, and so does its crash. */
export const nodeTestComment: Parser = {
  opening: /^# {5}at \S/,
  open({ input }, log) {
    const uncomment = (line: string): string => line.replace(/^# ?/, '');
    const match = node.opening.exec(uncomment(input));
    const recent = (): string[] => log.recent().map(uncomment);
    const reading = match && node.open(match, { ...log, recent });
    return reading ? { ...reading, read: (line) => reading.read(uncomment(line)) } : undefined;
  },
};

/** A failure is a cross with the error below it. The closing list adds where each test starts. */
export const nodeTestSpec: Parser = {
  opening: /^( *)[✖⚠] (.+)/,
  open([, outer = '', heading = ''], log) {
    const duration = / \([\d.]+ms\)(?: (#)|$)/.exec(heading);
    if (!duration) return undefined;
    const indent = `${outer}  `;
    const location = /^test at (.+)/.exec(log.recent().at(-1) ?? '')?.[1];
    const title = heading.slice(0, duration.index);
    const finding: Finding = { severity: 'error', message: '', title, places: [] };
    const frames = new Frames('innermost first');
    let inMessage = true;
    return {
      read(line) {
        if (line !== '' && !line.startsWith(indent)) return 'stop';
        // The runner's own verdict, such as a timeout, is one quoted line with no trace.
        if (QUOTED.test(finding.message)) return 'stop';
        if (V8_FRAME.test(line)) inMessage = false;
        if (inMessage) addLine(finding, line.slice(indent.length));
        else frames.add(parseV8Frame(line));
        return 'take';
      },
      close() {
        const isToDo = duration[1] !== undefined;
        const message = unquote(finding.message.trim());
        const failure = placed({ ...finding, message }, frames, location);
        if (!isToDo && message !== '' && failure.places.length > 0) log.report(failure);
      },
    };
  },
};

/** A failure with no frame in the user's code, such as a timeout, belongs where its test starts. */
function placed(finding: Finding, frames: Frames, location = ''): Finding {
  if (frames.places().every(({ file }) => isDependency(file))) frames.add(parsePlace(location));
  // A file that crashed is said to have failed at its first line, after the crash has been told.
  if (finding.message === 'test failed')
    return { ...finding, places: frames.places(), guessed: true };
  return { ...finding, places: frames.places(), test: {} };
}

/** Reads a string as `util.inspect` writes it. Any other text stays as it is. */
function unquote(text: string): string {
  return QUOTED.exec(text)?.[2]?.replace(/\\([\\'])/g, '$1') ?? text;
}
