import { insert, replace, type Edit } from '../edits.js';
import type { Group, Word } from '../lexer.js';
import type { Source } from '../source.js';
import { asGroup, closureParametersLength, type Command } from '../syntax.js';

const GUARD = 'if (quake may-catch) {';

/**
 * Keeps `try` from catching the end of its own task. Nushell stops a job with an error like any
 * other, and a body that caught it would go on writing files after it was reported as ended.
 */
export function guardCatches(source: Source, { head, args }: Command): Edit[] {
  const words = [head, ...args];
  const textAt = (index: number): string => source.slice(words[index] ?? { start: 0, end: 0 });
  return words.flatMap((_, index) => {
    const isTry = textAt(index) === 'try' && (index === 0 || textAt(index - 1) === 'else');
    const block = isTry ? asGroup(words[index + 1], '{') : undefined;
    if (!block) return [];
    const handler = words[index + 3];
    switch (textAt(index + 2)) {
      case 'catch':
        return handler ? guardCatch(handler) : [];
      case 'finally':
        return guardFinally(asGroup(handler, '{'));
      default:
        return insert(block.end, ` catch { ${GUARD} null } }`);
    }
  });
}

/** An `if` passes on what a handler may use: its input, `return`, `break` and `continue`. */
function guardCatch(handler: Word): Edit[] {
  const block = asGroup(handler, '{');
  if (!block) {
    return [
      insert(handler.start, `{|__error| ${GUARD} $__error | do `),
      insert(handler.end, ' $__error } }'),
    ];
  }
  const start = block.tokens[closureParametersLength(block.tokens) - 1]?.end ?? block.start + 1;
  const opener = { start: start - 1, end: start };
  const closer = { start: block.end - 1, end: block.end };
  return [replace(opener, opener, ` ${GUARD} `), replace(closer, closer, '}')];
}

/** Without a `catch`, Nushell 0.115 goes on after `finally`, and raises the error only later. */
function guardFinally(block: Group | undefined): Edit[] {
  if (!block) return [];
  const closer = { start: block.end - 1, end: block.end };
  return [replace(closer, `\n${GUARD} null } `, closer)];
}
