import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import { once } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import { platform } from '../support/platform.js';
import { isReserved, PathIndex } from './paths.js';

const WILDCARD = /[*?[{]/;

/** One way to take a pattern: a path that stands for itself, and maybe a glob below it. */
export interface Interpretation {
  base: string;
  glob?: string;
}

export interface Pattern {
  /** Relative to the project, with `/`. */
  text: string;
  /** The most literal first. `app/[id]` may be a name or a glob, until a file has that name. */
  interpretations: Interpretation[];
  /** Whether it was given as an absolute path, which is how `glob` lists what it finds. */
  isListed: boolean;
  isExclusion: boolean;
  position: number;
}

/**
 * What `sources` or `produces` names. A folder stands for everything below it, and so does a glob
 * that matches one. An exclusion gives way only to a later pattern that lies within it.
 */
export class FileSet {
  readonly patterns: Pattern[];
  readonly included: Pattern[];
  readonly hasExclusions: boolean;
  /** Everything in the set is at or below one of these. */
  readonly bases: string[];
  /** The same for sets that name the same files in the same way. */
  readonly key: string;
  private readonly index = new PathIndex<{ pattern: Pattern; test: (path: string) => boolean }>();

  constructor(root: string, declared: string[]) {
    this.patterns = declared.map((text, position) => ({ ...parsePattern(root, text), position }));
    this.included = this.patterns.filter(({ isExclusion }) => !isExclusion);
    this.hasExclusions = this.included.length < this.patterns.length;
    this.bases = [
      ...new Set(
        this.included.flatMap(({ interpretations }) => interpretations.map(({ base }) => base)),
      ),
    ];
    this.key = this.patterns
      .map(({ text, isExclusion }) => (isExclusion ? `!${text}` : `+${text}`))
      .join('\0');
    for (const pattern of this.patterns) {
      for (const interpretation of pattern.interpretations)
        this.index.add(interpretation.base, { pattern, test: testFor(interpretation) });
    }
  }

  /** Whether an exclusion names a path, and no pattern takes it in again. */
  rulesOut(file: string): boolean {
    return (
      this.hasExclusions &&
      this.covering(file).some(({ isExclusion }) => isExclusion) &&
      !this.matches(file)
    );
  }

  /** Goes by the path alone, so the file need not exist. */
  matches(file: string): boolean {
    return this.included.length > 0 && this.matching(file).length > 0;
  }

  /** Whether a pattern was written for this very path. */
  names(file: string): boolean {
    return this.matching(file).some(({ text, isListed }) => text === file && !isListed);
  }

  /** Whether a path is in the set because a whole folder above it is. */
  hasFolderOf(file: string): boolean {
    return this.matching(file).some(({ interpretations }) =>
      interpretations.some(
        ({ base, glob }) => base !== file && file.startsWith(base) && isEverything(glob ?? '*'),
      ),
    );
  }

  /** The patterns by which a path is in the set. */
  matching(file: string): Pattern[] {
    const found = this.covering(file);
    if (found.length > 0 && isReserved(file)) return [];
    return found.filter((pattern) => !pattern.isExclusion && !this.excludes(file, pattern));
  }

  /** Whether a path that a pattern found is taken out again. */
  excludes(file: string, finder: Pattern): boolean {
    if (!this.hasExclusions) return false;
    const givesWay = (exclusion: Pattern): boolean =>
      exclusion.position < finder.position && this.covering(finder.text).includes(exclusion);
    return this.covering(file).some((pattern) => pattern.isExclusion && !givesWay(pattern));
  }

  private covering(file: string): Pattern[] {
    return this.index
      .at(file)
      .filter(({ test }) => test(file))
      .map(({ pattern }) => pattern);
  }
}

function parsePattern(root: string, declared: string): Omit<Pattern, 'position'> {
  const exists = (file: string): boolean =>
    !!attempt(() => fs.lstatSync(path.resolve(root, file), { throwIfNoEntry: false }));
  const isExclusion = declared.startsWith('!') && !exists(declared);
  const typed = declared.slice(isExclusion ? 1 : 0);
  const slashed = typed.includes('\\') && !exists(typed) ? typed.replaceAll('\\', '/') : typed;
  const isPlain = !/^\/|[\\:]|(^|\/)\.{0,2}(\/|$)/.test(slashed);
  const text = isPlain ? slashed : platform.relative(root, slashed);

  const names = text.split('/');
  const interpretations: Interpretation[] = [{ base: text }];
  for (let at = names.length - 1; at >= 0; at--) {
    if (!WILDCARD.test(names[at] ?? '')) continue;
    if (exists(interpretations.at(-1)?.base ?? '')) break;
    // Only `*`, `?`, `[]` and `{}` are special, where the glob libraries know more.
    const glob = names
      .slice(at)
      .join('/')
      .replace(/[()|]|^!/g, '\\$&');
    // Nobody means a name with a star in it that is not there.
    if (/[*?]/.test(interpretations.at(-1)?.base ?? '')) interpretations.pop();
    interpretations.push({
      base: names.slice(0, at).join('/') || (text.startsWith('/') ? '/' : ''),
      glob,
    });
  }
  return { text, interpretations, isListed: path.isAbsolute(slashed), isExclusion };
}

/** Whether a glob stands for all that is in its folder. */
export function isEverything(glob: string): boolean {
  return /^(\*\*(\/\*)?|\*)$/.test(glob);
}

/** Tests a path that is known to be at or below the interpretation's base. */
function testFor({ base, glob }: Interpretation): (path: string) => boolean {
  if (glob === undefined) return () => true;
  if (isEverything(glob)) return (file) => file !== base;
  const isMatch = once(() => picomatch([glob, `${glob}/**`], { dot: true, posix: true }));
  return (file) => file !== base && isMatch()(file.slice(base === '' ? 0 : base.length + 1));
}
