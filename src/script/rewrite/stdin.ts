import { replace, type Edit } from '../edits.js';
import type { Group, Token } from '../lexer.js';
import type { Source } from '../source.js';
import { asGroup, closureParametersLength, commandsIn, type Command } from '../syntax.js';
import type { Vocabulary } from '../vocabulary.js';

export const STDIN_GUARD = 'quake stdin | ';

/**
 * Gives the programs that start a run body's statements the task's own stdin, and not Nushell's.
 * These guards are part of recipes. `programs/walk.ts` guards all other programs.
 */
export function guardStdin(source: Source, block: Group, vocabulary: Vocabulary): Edit[] {
  const starts = statementStarts(block.tokens.slice(closureParametersLength(block.tokens)));
  return commandsIn(source, block.tokens, '{').flatMap((command) => {
    const start = command.assigner ? undefined : starts.get(command.head);
    if (start === undefined) return [];
    // As a replacement, it comes after whatever else is inserted here.
    const first = { start, end: start + 1 };
    if (vocabulary.isSurelyExternal(source, command)) return replace(first, STDIN_GUARD, first);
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
