/**
 * A question is a program that `fingerprint` runs with written arguments, as in
 * `fingerprint (cc --version)`. The runner can ask it again without Nushell, and so keep a plan.
 */

import { digestOf } from '../files/digest.js';
import { insertUnseen, type Edit } from './edits.js';
import type { Word } from './lexer.js';
import type { Source } from './source.js';
import { unquote } from './strings.js';
import { asGroup, isRecord, wordsIn, type Command } from './syntax.js';
import type { Vocabulary } from './vocabulary.js';

/** Nushell expands stars, tildes and runs of dots, and may do so in a quoted word too. */
const EXPANDS = /[*?[\]{}~`\0]|\.\.\./;
const PLAIN = /^[\w@%+=:,./-]+$/;

export interface Question {
  /** The same wherever the same words are asked. */
  id: string;
  /** The program and its arguments. */
  words: string[];
  /** It stands in parentheses, which are this word. */
  at: Word;
}

/** The questions among a command's arguments, or among the fields of a record there. */
export function questionsIn(
  source: Source,
  { name, args }: Command,
  vocabulary: Vocabulary,
): Question[] {
  if (name !== 'fingerprint' || vocabulary.startsDefinition(name)) return [];
  const values = args.flatMap((word) => {
    const record = asGroup(word, '{');
    return record && isRecord(source, record) ? wordsIn(record.tokens) : word;
  });
  return values.flatMap((word) => {
    // In a record, a comma is the end of the word.
    const at = source.text[word.end - 1] === ',' ? { ...word, end: word.end - 1 } : word;
    const tokens = asGroup(at, '(')?.tokens ?? [];
    const [head, ...rest] = wordsIn(tokens);
    if (!head || rest.length + 1 < tokens.length) return [];
    const command = { head, name: source.slice(head), args: rest };
    const program = command.name.replace(/^\^/, '');
    const isProgram =
      vocabulary.isSurelyExternal(source, command) &&
      !vocabulary.startsDefinition(command.name) &&
      /^[\w./+-]+$/.test(program) &&
      program !== 'run-external';
    const words = [program, ...rest.map((each) => textOf(source.slice(each)))];
    const arePlain = words.every((each): each is string => !!each && !EXPANDS.test(each));
    return isProgram && arePlain ? { id: digestOf(JSON.stringify(words)), words, at } : [];
  });
}

/** Passes questions through `quake ask`, inside whatever the other edits put at the same places. */
export function withQuestions(others: Edit[], questions: Question[]): Edit[] {
  return [
    ...questions.map(({ at }) => insertUnseen(at.end, ']})')),
    ...others,
    ...questions.map(({ id, at }) => insertUnseen(at.start, `(quake ask '${id}' {|| [`)),
  ];
}

function textOf(word: string): string | undefined {
  return PLAIN.test(word) ? word : word.startsWith('`') ? undefined : unquote(word);
}
