/**
 * What evaluating a script can do, as far as its text tells: the top level, the declaration bodies,
 * and the commands that they call. Whatever is not known to be harmless counts as anything.
 */

import type { Group, Token, Word } from './lexer.js';
import type { Definition } from './outline.js';
import type { Program } from './program.js';
import { runBodyOf } from './rewrite/tasks.js';
import type { Source } from './source.js';
import { literalOf } from './strings.js';
import { asGroup, commandsIn, isRecord, wordsIn, type Command } from './syntax.js';

/** From the least to the most. `metadata` is files' sizes and times too. */
const EFFECTS = ['nothing', 'files', 'metadata', 'anything'] as const;
export type Effect = (typeof EFFECTS)[number];

/** They give the same for the same arguments and environment. What `print` writes is noticed. */
const PURE = new Set(
  `all ansi any append bits break bytes char chunk-by chunks collect columns combinations compact const
  continue decode default describe detect difference do drop each echo encode enumerate error every
  export-env fill filter first flatten for format from generate get group-by hash headers hide if ignore
  insert intersect into is-empty is-not-empty items join last length let lines load-env loop match math
  merge move mut overlay parse path permutations prepend print reduce reject rename return reverse roll
  rotate select semver seq skip slice sort sort-by source source-env split str take to transpose try
  union uniq uniq-by update upsert url use values version where while window with-env wrap zip
  depends sources produces fingerprint`.split(/\s+/),
);
const IMPURE_FORMS = /^(into (datetime|sqlite|value)|(seq|format) date|detect type)\b/;
const READS_FILES = /^(open|ls|glob|cd|path (exists|type|expand))( |$)/;
/** What follows an `ls` whose sizes and times go unused. */
const NAMES_ONLY =
  /\s*(\|\s*where\s+(type|name)\s+(==|!=|=~|!~)\s+[^|()$\s]+\s*)*(\|\s*get\s+name\b|\)\.name\b)/y;
const EXPRESSION =
  /^([$"'([{]|r#+'|(true|false|null|not)$|-?\d[\d_.]*(ns|us|ms|sec|min|hr|day|wk|[kKmMgG]i?[bB])?(\.\.|$))/;
const REDIRECTION = /^(o|e|out|err|o\+e|e\+o|out\+err|err\+out)>>?$/;
/** Such as `$nu.pid`. */
const CHANGING_CONSTANT =
  /\$nu\b(?!\.(os-info\.(name|arch|family)|home-(dir|path)|current-exe)\b)|\$env\.(__quake|QUAKE_RUN)/;

export function effectOfEvaluating(program: Program): Effect {
  const isKnown = program.files.every(({ outline: { source, imports, moduleNames }, imported }) =>
    imports.every((each) => {
      const isWritten = literalOf(source.slice(each.target)) !== undefined;
      return (
        each.isLocal || (isWritten && (imported.has(each) || moduleNames.includes(each.path ?? '')))
      );
    }),
  );
  if (!isKnown || program.hasComputedImports) return 'anything';
  const reader = new EffectReader(program);
  for (const { outline } of program.files) reader.block(outline.source, outline.tokens, undefined);
  return reader.effect;
}

class EffectReader {
  effect: Effect = 'nothing';
  private readonly seen = new Set<Definition>();
  /** The parser works out constants and defaults, before anything can be observed. */
  private isParseTime = false;
  /** These are asked again before a plan is used, whatever they do. */
  private readonly questions: Set<Group | undefined>;

  constructor(private readonly program: Program) {
    this.questions = new Set(program.questions.map(({ at }) => at.groups[0]));
  }

  block(source: Source, tokens: Token[], opener: string | undefined): void {
    for (const command of commandsIn(source, tokens, opener)) {
      if (this.effect === 'anything') return;
      const assigner = command.assigner && phraseOf(source, command.assigner);
      if (/^(export )?alias /.test(assigner ?? '')) continue;
      this.atParseTime(/^(export )?const /.test(assigner ?? ''), () =>
        this.command(source, command),
      );
    }
  }

  private command(source: Source, command: Command): void {
    const { head, name, args } = command;
    const phrase = phraseOf(source, command).replace(/^export (?=\w)/, '');
    if (/^(def|alias|extern) /.test(phrase) || name.startsWith('@')) return;
    if (name === 'def-task' || name === 'subtask') {
      const run = runBodyOf(source, command);
      for (const word of args.filter(({ start }) => start !== run?.start))
        this.atParseTime(!!asGroup(word, '['), () => this.values(source, [word]));
      return;
    }
    const called = this.definitionsOf(source, command);
    for (const definition of called) this.definition(definition);
    if (READS_FILES.test(phrase)) {
      NAMES_ONLY.lastIndex = (args.at(-1) ?? head).end;
      this.note(
        this.isParseTime
          ? 'anything'
          : name !== 'ls' || NAMES_ONLY.test(source.text)
            ? 'files'
            : 'metadata',
      );
    } else if (called.length === 0 && !EXPRESSION.test(name) && !phrase.startsWith('module ')) {
      if (!PURE.has(phrase.split(' ')[0] ?? '') || IMPURE_FORMS.test(phrase)) this.note('anything');
    }
    const arms = name === 'match' ? asGroup(args.at(-1), '{') : undefined;
    this.values(source, [head, ...(arms ? [...args.slice(0, -1), ...wordsIn(arms.tokens)] : args)]);
  }

  private values(source: Source, words: Word[]): void {
    words.forEach((word, index) => {
      const text = source.slice(word);
      const before = words[index - 1];
      if (REDIRECTION.test(text) || (word.groups.length === 0 && CHANGING_CONSTANT.test(text)))
        this.note('anything');
      // A branch needs no braces.
      if (
        before &&
        /^(else|=>)$/.test(source.slice(before)) &&
        !EXPRESSION.test(text.replace(/,$/, '')) &&
        text !== 'if'
      )
        this.command(source, {
          head: word,
          name: text.replace(/,$/, ''),
          args: words.slice(index + 1, index + 2).filter(({ groups }) => groups.length === 0),
        });
      for (const group of word.groups) this.group(source, group);
    });
  }

  private group(source: Source, group: Group): void {
    if (this.questions.has(group)) return;
    const isData = group.opener === '[' || (group.opener === '{' && isRecord(source, group));
    if (isData) this.values(source, wordsIn(group.tokens));
    else this.block(source, group.tokens, group.opener);
  }

  private definition(definition: Definition): void {
    if (this.seen.has(definition)) return;
    this.seen.add(definition);
    const { source, keyword, body, start } = definition;
    const signature = source.slice({ start, end: body?.start ?? start });
    if (keyword !== 'def' || !body || /path (exists|type|expand)|\$nu\b/.test(signature))
      return this.note('anything');
    this.block(source, body.tokens, '{');
  }

  /** The script's own commands that this may call. One that is not in scope leaves the name to a program. */
  private definitionsOf(source: Source, { name, args }: Command): Definition[] {
    const { vocabulary, files } = this.program;
    if (!vocabulary.startsDefinition(name)) return [];
    const words = [name, ...args.slice(0, 8).map((word) => source.slice(word))];
    const imports = files.find(({ outline }) => outline.source === source)?.outline.imports ?? [];
    const isInScope = (each: Definition): boolean =>
      each.source === source ||
      imports.some(({ keyword, ...range }) => {
        const named = source.slice(range).split(/[^\w*-]+/);
        const isImported = keyword === 'overlay use' || named.includes('*') || named.includes(name);
        return keyword === 'source' || (isImported && each.source.slice(each).startsWith('export'));
      });
    const found = vocabulary.definitionsOf(words);
    if (!found.some(isInScope)) found.length = 0;
    for (let at = 0; vocabulary.isModule(words[at] ?? ''); at++)
      found.push(...vocabulary.definitionsOf(words.slice(at + 1)));
    return found;
  }

  private atParseTime(isSo: boolean, read: () => void): void {
    const before = this.isParseTime;
    this.isParseTime ||= isSo;
    read();
    this.isParseTime = before;
  }

  private note(effect: Effect): void {
    if (EFFECTS.indexOf(effect) > EFFECTS.indexOf(this.effect)) this.effect = effect;
  }
}

function phraseOf(source: Source, { name, args }: Command): string {
  return [
    name,
    ...args
      .slice(0, 2)
      .map((word) => source.text.slice(word.start, Math.min(word.end, word.start + 20))),
  ].join(' ');
}
