import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { EditedText } from '../script/edits.js';
import { constantsBehind, outline, type Import, type Outline } from '../script/outline.js';
import { keepLocation } from '../script/rewrite/location.js';
import { Source } from '../script/source.js';
import { attempt } from '../support/fault.js';

/**
 * Asks a Nushell of its own for the target of `use ($DIR | path join rules.nu)`, so that the file
 * can be rewritten too. Gives nothing where the constants are another file's, or share a name.
 */
export function computePath(
  { target }: Import,
  file: Outline,
  { nushell, env, scratch }: { nushell: string; env: Record<string, string>; scratch: string },
): string | undefined {
  const { source } = file;
  const expression = source.slice(target);
  const constants = constantsBehind([expression], file.constants);
  if (new Set(constants.map(({ name }) => name)).size < constants.length) return undefined;
  const lines = constants.map((each) => source.slice(each).replace(/^export\s+/, ''));
  const code = [...lines, `const target = ${expression}`, 'print --no-newline $target'].join('\n');
  const script = path.join(scratch, 'path.nu');
  const printed = attempt(() => {
    const edits = keepLocation(outline(new Source(source.file, code)), true);
    writeFileSync(script, new EditedText(code, edits).text);
    const options = { env, encoding: 'utf8', stdio: 'pipe' } as const;
    return execFileSync(nushell, ['--no-config-file', '--no-std-lib', script], options);
  });
  return printed || undefined;
}
