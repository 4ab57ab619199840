import path from 'node:path';
import type { EditedText } from './edits.js';
import { outline, type Import, type Outline } from './outline.js';
import { Source } from './source.js';

export interface ScriptFile {
  outline: Outline;
  /** The file behind each import that names one. */
  imported: Map<Import, ScriptFile>;
  /** Whether its bytes are its text: UTF-8 with `\n` line ends and no byte-order mark. */
  isPlain: boolean;
  /** What Nushell must read instead, where it cannot read the file as it is. */
  copy?: { path: string; edited: EditedText };
}

export interface ReadOptions {
  /** A file's bytes, or nothing if there is no such file. */
  read: (file: string) => Buffer | undefined;
  libraryFolders: string[];
  /** Works out an import's target that is a constant expression and not plain text. */
  computePath?: (statement: Import, file: Outline) => string | undefined;
}

/** A script, then the files that it imports, found as Nushell finds them. */
export function readFiles(script: string, options: ReadOptions): ScriptFile[] {
  const files = new Map<string, ScriptFile>();
  const load = (location: string): ScriptFile | undefined => {
    const bytes = files.has(location) ? undefined : options.read(location);
    if (bytes) {
      const source = Source.decode(location, bytes);
      const isPlain = bytes.equals(Buffer.from(source.text));
      files.set(location, { outline: outline(source), imported: new Map(), isPlain });
    }
    return files.get(location);
  };
  load(script);

  const libraries = [...options.libraryFolders];
  for (const { outline: file, imported } of files.values()) {
    const folder = path.dirname(file.source.file);
    libraries.unshift(...file.libraryFolders.map((each) => path.resolve(folder, each)));
    for (const statement of file.imports) {
      if (/hide|plugin/.test(statement.keyword)) continue;
      const target = (statement.path ??= options.computePath?.(statement, file));
      if (target === undefined || file.moduleNames.includes(target) || target === 'std') continue;
      for (const base of [folder, ...libraries]) {
        const location = path.resolve(base, target);
        const found = load(location) ?? load(path.join(location, 'mod.nu'));
        if (!found) continue;
        imported.set(statement, found);
        break;
      }
    }
  }
  return [...files.values()];
}
