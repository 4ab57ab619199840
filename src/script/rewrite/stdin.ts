import { insert, type Edit } from '../edits.js';
import type { Group, Token } from '../lexer.js';
import type { Source } from '../source.js';
import { asGroup, closureParametersLength, commandsIn, type Command } from '../syntax.js';
import type { Vocabulary } from '../vocabulary.js';

/**
 * Gives the programs that start a run body's statements an empty stdin, where the task does not
 * have the terminal. Nushell would hand them its own, and the system stops whoever then reads it.
 */
export function guardStdin(source: Source, block: Group, vocabulary: Vocabulary): Edit[] {
  const starts = statementStarts(block.tokens.slice(closureParametersLength(block.tokens)));
  return commandsIn(source, block.tokens, '{').flatMap((command) => {
    const start = command.assigner ? undefined : starts.get(command.head);
    if (start === undefined) return [];
    if (vocabulary.isSurelyExternal(source, command)) return insert(start, 'quake stdin | ');
    return blocksOf(command).flatMap((inner) => guardStdin(source, inner, vocabulary));
  });
}

/** For each word in the first command of a pipeline, where that pipeline starts. */
function statementStarts(tokens: Token[]): Map<Token, number> {
  const starts = new Map<Token, number>();
  let start: number | undefined;
  let isPiped = false;
  let awaitsCommand = false;
  for (const token of tokens) {
    if (token.kind === 'word') {
      if (!isPiped) starts.set(token, (start ??= token.start));
      awaitsCommand = false;
    } else if (token.kind === 'pipe') {
      isPiped = awaitsCommand = true;
    } else if (token.kind !== 'comment' && !awaitsCommand) {
      [start, isPiped] = [undefined, false];
    }
  }
  return starts;
}

/** The blocks that a command runs as statements, with no input. */
function blocksOf({ name, args }: Command): Group[] {
  const blocks = args.flatMap((word) => asGroup(word, '{') ?? []);
  if (name === 'if') return blocks;
  if (name === 'try') return blocks.slice(0, 1);
  const last = asGroup(args.at(-1), '{');
  return last && /^(for|while|loop|with-env|do)$/.test(name) ? [last] : [];
}
