import type { Log, Parser } from '../parser.js';
import { looksLikePath, toPlace } from '../printed-place.js';

const ROW = /^ +(\d+):(\d+) +(error|warning) +(\S.*)/;

/** ESLint's stylish format: a file's name, then a table with a row for each problem. */
export const eslint: Parser = {
  opening: ROW,
  open(firstRow, log) {
    const file = log.recent().at(-1);
    if (file === undefined || !looksLikePath(file)) return undefined;
    report(file, firstRow, log);
    return {
      read(line) {
        const row = ROW.exec(line);
        if (row === null) return line === '' || looksLikePath(line) ? 'stop' : 'pass';
        report(file, row, log);
        return 'take';
      },
    };
  },
};

function report(file: string, [, line, column, label, text = '']: RegExpExecArray, log: Log): void {
  const rule = / {2}([\w@/-]+)$/.exec(text);
  log.report({
    severity: label === 'error' ? 'error' : 'warning',
    message: text.slice(0, rule?.index),
    title: rule?.[1],
    places: [toPlace(file, line, column)],
  });
}
