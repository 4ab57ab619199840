import { reach } from '../support/collections.js';
import { platform } from '../support/platform.js';
import { EditedText, replace } from './edits.js';
import { readFiles, type ReadOptions, type ScriptFile } from './program-files.js';
import { rewriteForms } from './rewrite/forms.js';
import { keepLocation } from './rewrite/location.js';
import { quote } from './strings.js';
import { Vocabulary } from './vocabulary.js';

const { path } = platform;

/** A build script with the files that it imports. The build script is the first. */
export interface Program {
  files: ScriptFile[];
  vocabulary: Vocabulary;
  /** Whether some import names a file that only Nushell can find. */
  hasComputedImports: boolean;
}

export interface ProgramOptions extends ReadOptions {
  /** The folder that rewritten copies are meant for. */
  scratch: string;
  hasPlugins: boolean;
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

  const edits = new Map(files.map((file) => [file, rewriteForms(file.outline, vocabulary)]));
  const changed = files.filter(
    (file, index) => index === 0 || !file.isPlain || edits.get(file)?.length,
  );
  const copied = reach(changed, (target) =>
    files.filter((file) => [...file.imported.values()].includes(target)),
  );
  const pathForNushell = (file: ScriptFile): string => {
    const original = file.outline.source.file;
    if (!copied.has(file)) return original;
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
    const redirections = [...file.imported].map(([statement, target]) => {
      const location = pathForNushell(target);
      const isFolder = path.basename(location) === 'mod.nu' && !statement.path?.endsWith('mod.nu');
      return replace(statement.target, quote(isFolder ? path.dirname(location) : location));
    });
    const edited = new EditedText(file.outline.source.text, [
      ...keepLocation(file.outline, modules.has(file)),
      ...(edits.get(file) ?? []),
      ...redirections,
    ]);
    file.copy = { path: pathForNushell(file), edited };
  }
  return { files, vocabulary, hasComputedImports };
}
