import { addLine, type Finding } from '../finding.js';
import type { Parser } from '../parser.js';
import { PATH, toPlace } from '../printed-place.js';

/** `file(1,2): error TS1: text`, the pretty `file:1:2 - error TS1: text`, or either with no file. */
export const tsc: Parser = {
  opening: new RegExp(
    String.raw`^(?:${PATH}(?:\((\d+),(\d+)\): |:(\d+):(\d+) - ))?(error|warning) (TS\d+): (.*)`,
  ),
  open([, file, line, column, prettyLine, prettyColumn, label, title, message = ''], log) {
    const finding: Finding = {
      severity: label === 'error' ? 'error' : 'warning',
      message,
      title,
      places: file ? [toPlace(file, line ?? prettyLine, column ?? prettyColumn)] : [],
    };
    return {
      read(next) {
        if (!next.startsWith('  ')) return 'stop';
        addLine(finding, next);
        return 'take';
      },
      close: () => log.report(finding),
    };
  },
};
