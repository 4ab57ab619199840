import type { Diagnostic, Place } from '../diagnostics/diagnostic.js';
import { reach } from '../support/collections.js';
import { platform } from '../support/platform.js';
import { EditedText, replace, type Edit } from './edits.js';
import { readFiles, type ReadOptions, type ScriptFile } from './program-files.js';
import { questionsIn, withQuestions, type Question } from './questions.js';
import { quotedVariables } from './rewrite/arguments.js';
import { rewriteForms } from './rewrite/forms.js';
import { keepLocation } from './rewrite/location.js';
import type { Carrier } from './rewrite/programs/uses.js';
import { rewritePrograms } from './rewrite/programs/walk.js';
import { quote } from './strings.js';
import { Vocabulary } from './vocabulary.js';

const { path } = platform;

/** A build script with the files that it imports. The build script is the first. */
export interface Program {
  files: ScriptFile[];
  vocabulary: Vocabulary;
  /** Whether some import names a file that only Nushell can find. */
  hasComputedImports: boolean;
  carriers: Carrier[];
  questions: Question[];
  warnings: Diagnostic[];
  /** The first program whose output is piped on. */
  pipedProgram?: Place;
}

export interface ProgramOptions extends ReadOptions {
  /** The folder that rewritten copies are meant for. */
  scratch: string;
  hasPlugins: boolean;
  /** Whether programs that write to a log are told to use colour. */
  colour?: boolean;
}

export function loadProgram(script: string, options: ProgramOptions): Program {
  const files = readFiles(script, options);
  const outlines = files.map((file) => file.outline);
  const inlineModules = new Set(outlines.flatMap((each) => each.moduleNames));
  const unread = files.flatMap((file) =>
    file.outline.imports.filter((each) => !file.imported.has(each)),
  );
  const hasComputedImports = unread.some(
    ({ path = '' }) => !/^std(-rfc)?(\/|$)/.test(path) && !inlineModules.has(path),
  );
  const importsAll = unread.some((each) => each.source.slice(each).endsWith('*'));
  const vocabulary = new Vocabulary(
    outlines,
    hasComputedImports || importsAll || options.hasPlugins,
  );

  const forms = new Map(outlines.map((file) => [file, rewriteForms(file, vocabulary)]));
  const programs = rewritePrograms(forms, vocabulary, { ...options, hasComputedImports });
  const questions = new Map(
    outlines.map((file) => [
      file,
      file.commands.flatMap((command) => questionsIn(file.source, command, vocabulary)),
    ]),
  );
  const withImporters = (some: Iterable<ScriptFile>): Set<ScriptFile> =>
    reach(some, (target) => files.filter((file) => [...file.imported.values()].includes(target)));
  // In a recipe, a file that is copied only for its programs is still the original.
  const copiedInRecipes = withImporters(
    files.filter((file, index) => index === 0 || !file.isPlain || forms.get(file.outline)?.length),
  );
  const copied = withImporters([
    ...copiedInRecipes,
    ...files.filter(
      ({ outline }) => programs.edits.get(outline)?.length || questions.get(outline)?.length,
    ),
  ]);
  const pathAmong = (copies: Set<ScriptFile>, file: ScriptFile): string => {
    const original = file.outline.source.file;
    if (!copies.has(file)) return original;
    // The path shows in recipes, so it must not depend on where the project is.
    const relative = platform.relative(path.dirname(script), original);
    return path.join(options.scratch, relative.replace(/(?<=^|\/)\.\.(?=\/)|:/g, '__'));
  };
  const modules = new Set(
    files.flatMap((file) =>
      [...file.imported]
        .filter(([{ keyword }]) => !keyword.startsWith('source'))
        .map(([, to]) => to),
    ),
  );
  for (const file of copied) {
    const { outline } = file;
    const isInRecipes = copiedInRecipes.has(file);
    const redirections = [...file.imported].map(([statement, target]): Edit => {
      const textAmong = (copies: Set<ScriptFile>): string => {
        const location = pathAmong(copies, target);
        const isFolder =
          path.basename(location) === 'mod.nu' && !statement.path?.endsWith('mod.nu');
        return quote(isFolder ? path.dirname(location) : location);
      };
      const inRecipe = isInRecipes
        ? textAmong(copiedInRecipes)
        : outline.source.slice(statement.target);
      return { ...replace(statement.target, textAmong(copied)), inRecipe };
    });
    const edits = [
      ...keepLocation(outline, modules.has(file)).map((edit) =>
        isInRecipes ? edit : { ...edit, inRecipe: '' },
      ),
      ...(forms.get(outline) ?? []),
      ...(programs.edits.get(outline) ?? []),
      ...redirections,
    ];
    const edited = new EditedText(
      outline.source.text,
      withQuestions(edits, questions.get(outline) ?? []),
    );
    file.copy = { path: pathAmong(copied, file), edited };
  }
  const { carriers, pipedProgram } = programs.facts;
  return {
    files,
    vocabulary,
    hasComputedImports,
    carriers,
    questions: [...questions.values()].flat(),
    pipedProgram,
    warnings: outlines.flatMap(quotedVariables),
  };
}

/** A closure's text as Nushell read it, without the edits that recipes do not show. */
export function forRecipe(closure: string, { files }: Program): string {
  for (const { copy } of files) {
    const text = copy?.edited.forRecipe(closure);
    if (text !== undefined) return text;
  }
  return closure;
}
