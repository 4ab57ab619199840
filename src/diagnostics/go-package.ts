import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';

/** The import path of the package that a Go file is in, going by the nearest `go.mod` above it. */
export function goPackageOf(file: string): string | undefined {
  const segments: string[] = [];
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    const module = moduleIn(folder);
    if (module !== undefined) return [module, ...segments].join('/');
    if (folder === path.dirname(folder)) return undefined;
    segments.unshift(path.basename(folder));
  }
}

function moduleIn(folder: string): string | undefined {
  const file = path.join(folder, 'go.mod');
  try {
    if (!statSync(file).isFile()) return undefined;
    return /^module[ \t]+"?([^\s"]+)/m.exec(readFileSync(file, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}
