import { addLine, type Finding } from '../finding.js';
import type { Parser } from '../parser.js';
import { PATH, toPlace } from '../printed-place.js';

/** javac prints the message, the source line, a caret under the column, and then details. */
export const javac: Parser = {
  opening: new RegExp(String.raw`^${PATH}(?<=\.java):(\d+): (error|warning): (.*)`),
  open([, file = '', lineNumber, label, message = ''], log) {
    const place = toPlace(file, lineNumber);
    const severity = label === 'error' ? 'error' : 'warning';
    const finding: Finding = { severity, message, places: [place] };
    let linesRead = 0;
    return {
      read(line) {
        linesRead++;
        if (linesRead === 1) return /\.java:\d+: /.test(line) ? 'stop' : 'pass';
        if (linesRead === 2) {
          if (line.trimStart() !== '^') return 'stop';
          place.column = line.length;
          return 'take';
        }
        if (!line.startsWith('  ')) return 'stop';
        addLine(finding, line);
        return 'take';
      },
      close: () => log.report(finding),
    };
  },
};
