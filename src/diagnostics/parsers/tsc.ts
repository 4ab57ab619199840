import { addLine, type Finding } from '../finding.js';
import type { Parser } from '../parser.js';
import { PATH, toPlace } from '../printed-place.js';
import { parsePythonFrame } from './python.js';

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
    let depth = 0;
    return {
      read(next) {
        // Details nest by two spaces at a time, which tells them from the next program's output.
        const indent = next.search(/[^ ]/);
        if (indent < 2 || indent % 2 === 1 || indent > depth + 2) return 'stop';
        if (parsePythonFrame(next)) return 'stop';
        depth = indent;
        addLine(finding, next);
        return 'take';
      },
      close: () => log.report(finding),
    };
  },
};
