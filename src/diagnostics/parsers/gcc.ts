import { DONE, type Parser } from '../parser.js';
import { looksLikePath, PATH, toPlace } from '../printed-place.js';

/** gcc, clang and the many tools that copy their format. */
export const gcc: Parser = {
  opening: new RegExp(
    String.raw`^${PATH}:(\d+)(?::(\d+))?:(?: (?:fatal )?(error|warning|note|remark): | {3})(.*)`,
  ),
  open([, file = '', line, column, label, message = ''], log) {
    if (!looksLikePath(file)) return undefined;
    // Notes and the unlabelled "required from here" lines explain a problem that has its own line.
    if (label === undefined)
      return /^(?:recursively )?required |^in /.test(message) ? DONE : undefined;
    if (label === 'error' || label === 'warning') {
      log.report({ severity: label, message, places: [toPlace(file, line, column)] });
    }
    return DONE;
  },
};
