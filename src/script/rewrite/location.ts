import { insert, type Edit } from '../edits.js';
import type { Outline } from '../outline.js';
import { quote } from '../strings.js';
import { asGroup } from '../syntax.js';

/**
 * Nushell reads a rewritten file from a scratch folder. These edits make `path self`,
 * `$env.FILE_PWD` and `$env.CURRENT_FILE` tell the original's place all the same.
 */
export function keepLocation({ source, commands }: Outline, isModule: boolean): Edit[] {
  const file = quote(source.file);
  const edits = isModule ? [] : [insert(0, `quake at ${file};`)];
  for (const { name, args } of commands) {
    const [first, second] = args;
    const block = name === 'export-env' ? asGroup(first, '{') : undefined;
    if (block && isModule) edits.push(insert(block.start + 1, `quake at ${file};`));
    if (name !== 'path' || !first || source.slice(first) !== 'self') continue;
    if (!second) edits.push(insert(first.end, ` ${file}`));
    else
      edits.push(
        insert(second.start, `(${file} | path dirname | path join `),
        insert(second.end, ')'),
      );
  }
  return edits;
}
