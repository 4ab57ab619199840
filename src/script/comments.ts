import { attempt } from '../support/fault.js';
import { lex, type Token } from './lexer.js';
import { Source } from './source.js';

/** Some code without its comments, which name nothing. */
export function withoutComments(code: string): string {
  let [kept, from] = ['', 0];
  const visit = (tokens: Token[]): void => {
    for (const token of tokens) {
      if (token.kind === 'comment')
        [kept, from] = [kept + code.slice(from, token.start), token.end];
      if (token.kind === 'word') for (const group of token.groups) visit(group.tokens);
    }
  };
  if (code.includes('#')) visit(attempt(() => lex(new Source('', code))) ?? []);
  return kept + code.slice(from);
}
