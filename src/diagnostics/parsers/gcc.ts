import type { Place, Severity } from '../diagnostic.js';
import type { Finding } from '../finding.js';
import { DONE, type Parser } from '../parser.js';
import { looksLikePath, PATH, toPlace } from '../printed-place.js';

const LINE = new RegExp(String.raw`^[ \t]{0,8}(?:vet: )?${PATH}:(\d+)(?::(\d+))?: +(\S.*)`);
const LABELS: [RegExp, Severity | 'note'][] = [
  [/^(?:\[error\]|(?:fatal error|fatal|error)(?:\[[\w-]+\])?:) */i, 'error'],
  [/^(?:\[warn(?:ing)?\]|warn(?:ing)?(?:\[[\w-]+\])?:) */i, 'warning'],
  // The class of a Python warning is part of what it says, so it stays in the message.
  [/^(?=[A-Z]\w*Warning: )/, 'warning'],
  [/^(?:note|remark): */, 'note'],
  [/^(?:\[(?:info|notice)\]|(?:info|notice|note|hint):) */i, 'notice'],
];
/** How a template or a macro was reached. gcc says so before the error, and clang after it. */
const CALLER_BEFORE = /^(?:recursively )?required (?:from|by) |^in ['‘]constexpr/;
const CALLER_AFTER = /^in (?:instantiation|expansion) of |requested here$/;
const MOST_CALLERS = 24;

/** `path:line[:column]: severity: message`, as gcc, clang and the tools that copy them print it. */
export const gcc: Parser = {
  opening: LINE,
  open(first, log) {
    let callers: Place[] = [];
    let finding: Finding | undefined;

    function flush(): void {
      if (finding) log.report(finding);
      finding = undefined;
    }

    function follow([, file = '', line, column, text = '']: RegExpExecArray): boolean {
      // Words before a colon and a number are more often a sentence that ends in a host and port.
      const isSentence = file.includes(' ') && !file.includes('/') && column === undefined;
      if (!looksLikePath(file) || (isSentence && !/^(?:error|warning): /.test(text))) return false;
      const place = toPlace(file, line, column);
      if (CALLER_BEFORE.test(text)) {
        addCaller(callers, place);
        return true;
      }
      const [label, severity] = LABELS.find(([pattern]) => pattern.test(text)) ?? [];
      // Go's compiler and vet give no severity, but head their errors with the package.
      if (!label && log.origin.goPackage && file.endsWith('.go') && column) {
        log.report({ severity: 'error', message: text, places: [place] });
        return true;
      }
      if (!label || !severity) return false;
      const message = text.replace(label, '') || text;
      if (severity === 'note') {
        if (finding && CALLER_AFTER.test(message)) addCaller(finding.places, place);
        return true;
      }
      finding = {
        ...log.origin,
        severity,
        message,
        places: [place, ...callers],
        mayBeLogged: true,
      };
      callers = [];
      // Only a problem in a header can have callers, so any other is complete.
      if (!/\.(?:h|hh|hpp|hxx|tcc|ipp|inl)$|\/[\w-]+$/.test(file)) flush();
      return true;
    }

    if (!follow(first)) return undefined;
    if (!finding && callers.length === 0) return DONE;
    return {
      read(line) {
        const match = LINE.exec(line);
        // What follows a problem belongs to it only if it is a note.
        if (match && (!finding || match[4]?.startsWith('note: ')) && follow(match)) return 'take';
        return /^\s|^In file included |: In /.test(line) ? 'pass' : 'stop';
      },
      close: flush,
    };
  },
};

/** The outermost caller is the likeliest to be the user's, so the last one always stays. */
function addCaller(places: Place[], place: Place): void {
  places[Math.min(places.length, MOST_CALLERS - 1)] = place;
}
