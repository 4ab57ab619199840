import type { Severity } from '../diagnostic.js';
import { DONE, type Parser } from '../parser.js';
import { looksLikePath, PATH, toPlace } from '../printed-place.js';

const LABELS: [RegExp, Severity][] = [
  [/^(?:\[error\]|(?:fatal|error)(?:\[[\w-]+\])?:) */i, 'error'],
  [/^(?:\[warn(?:ing)?\]|warn(?:ing)?(?:\[[\w-]+\])?:) */i, 'warning'],
  // The class of a Python warning is part of what it says, so it stays in the message.
  [/^(?=[A-Z]\w*Warning: )/, 'warning'],
  [/^(?:\[(?:info|notice)\]|(?:info|notice|note|hint):) */i, 'notice'],
];

/** `path:line[:column]: message`, as go build, go vet, linkers and most linters print it. */
export const plain: Parser = {
  opening: new RegExp(String.raw`^[ \t]{0,8}(?:vet: )?${PATH}:(\d+)(?::(\d+))?: +(\S.*)`),
  open([, file = '', line, column, text = ''], log) {
    // Words before a colon and a number are more often a sentence that ends in a host and port.
    const sentence = file.includes(' ') && !file.includes('/') && column === undefined;
    if (sentence || !looksLikePath(file)) return undefined;
    const places = [toPlace(file, line, column)];
    const [label, severity] = LABELS.find(([pattern]) => pattern.test(text)) ?? [];
    log.report(
      label && severity
        ? { severity, message: text.replace(label, '') || text, places }
        : { severity: 'error', message: text, places, guessed: true },
    );
    return DONE;
  },
};
