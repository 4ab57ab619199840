import { addLine, type Finding } from '../finding.js';
import { Frames } from '../frames.js';
import type { Parser } from '../parser.js';
import { parsePlace } from '../printed-place.js';

const MESSAGE_LINES = 20;
const MESSAGE_END = /^$|^note: |^thread '|^test |^error: /;

/** A panic in a Rust program or test, with its backtrace if that is on. */
export const rustPanic: Parser = {
  opening: /^thread '([^']*)' (?:\(\d+\) )?panicked at (.+):$/,
  open([, thread = '', position = ''], log) {
    const frames = new Frames('innermost first');
    frames.add(parsePlace(position));
    // Other threads can panic in a run that passes, as a `should_panic` test does.
    const isTest = log.recent().includes(`---- ${thread} stdout ----`);
    const fatal = thread === 'main' || isTest;
    const finding: Finding = {
      severity: 'error',
      message: '',
      title: `${thread} panicked`,
      places: [],
      guessed: fatal ? undefined : true,
      test: isTest ? { name: thread.split('::').at(-1), file: log.origin.testFile } : undefined,
    };
    let inBacktrace = false;
    let messageLines = 0;
    return {
      read(line) {
        if (line === 'stack backtrace:') {
          inBacktrace = true;
        } else if (inBacktrace) {
          if (!line.startsWith(' ')) return 'stop';
          frames.add(parsePlace(/^ +at (.+)/.exec(line)?.[1] ?? ''));
        } else {
          if (MESSAGE_END.test(line) || ++messageLines > MESSAGE_LINES) return 'stop';
          addLine(finding, line);
        }
        return 'take';
      },
      close: () =>
        log.report({ ...finding, message: finding.message || 'panicked', places: frames.places() }),
    };
  },
};
