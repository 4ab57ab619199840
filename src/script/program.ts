import { reach } from '../support/collections.js';
import { platform } from '../support/platform.js';
import { EditedText, replace } from './edits.js';
import { outline, type Import, type Outline } from './outline.js';
import { rewriteForms } from './rewrite/forms.js';
import { keepLocation } from './rewrite/location.js';
import { Source } from './source.js';
import { quote } from './strings.js';
import { Vocabulary } from './vocabulary.js';

const { path } = platform;

export interface ScriptFile {
  outline: Outline;
  /** The file behind each import that names one. */
  imported: Map<Import, ScriptFile>;
  /** What Nushell must read instead, where it cannot read the file as it is. */
  copy?: { path: string; edited: EditedText };
}

/** A build script with the files that it imports. The build script is the first. */
export interface Program {
  files: ScriptFile[];
  vocabulary: Vocabulary;
  /** Whether some import names a file that only Nushell can find. */
  hasComputedImports: boolean;
}

export interface ProgramOptions {
  /** A file's bytes, or nothing if there is no such file. */
  read: (file: string) => Buffer | undefined;
  /** The folder that rewritten copies are meant for. */
  scratch: string;
  libraryFolders: string[];
  hasPlugins: boolean;
}

export function loadProgram(script: string, options: ProgramOptions): Program {
  const { files, mustCopy } = readFiles(script, options);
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
  const changed = files.filter((file) => mustCopy.has(file) || edits.get(file)?.length);
  const copied = reach(changed, (target) =>
    files.filter((file) => [...file.imported.values()].includes(target)),
  );
  const pathForNushell = (file: ScriptFile): string => {
    const original = file.outline.source.file;
    return copied.has(file) ? path.join(options.scratch, original.replace(':', '')) : original;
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

function readFiles(
  script: string,
  { read, libraryFolders }: ProgramOptions,
): { files: ScriptFile[]; mustCopy: Set<ScriptFile> } {
  const files = new Map<string, ScriptFile>();
  const mustCopy = new Set<ScriptFile>();
  const load = (location: string): ScriptFile | undefined => {
    const bytes = files.has(location) ? undefined : read(location);
    if (bytes) {
      const source = Source.decode(location, bytes);
      const file: ScriptFile = { outline: outline(source), imported: new Map() };
      if (files.size === 0 || !bytes.equals(Buffer.from(source.text))) mustCopy.add(file);
      files.set(location, file);
    }
    return files.get(location);
  };
  load(script);

  const libraries = [...libraryFolders];
  for (const { outline: file, imported } of files.values()) {
    const folder = path.dirname(file.source.file);
    libraries.unshift(...file.libraryFolders.map((each) => path.resolve(folder, each)));
    for (const statement of file.imports) {
      const { keyword, path: target } = statement;
      const namesModule =
        target === undefined || file.moduleNames.includes(target) || target === 'std';
      if (namesModule || /hide|plugin/.test(keyword)) continue;
      for (const base of [folder, ...libraries]) {
        const location = path.resolve(base, target);
        const found = load(location) ?? load(path.join(location, 'mod.nu'));
        if (!found) continue;
        imported.set(statement, found);
        break;
      }
    }
  }
  return { files: [...files.values()], mustCopy };
}
