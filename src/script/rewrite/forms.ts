import type { Edit } from '../edits.js';
import type { Outline } from '../outline.js';
import type { Vocabulary } from '../vocabulary.js';
import {
  awaitEcho,
  rewriteDependency,
  rewriteFileWords,
  rewriteFolderCopy,
  spreadFileLists,
} from './arguments.js';
import { guardCatches } from './catches.js';
import { rewriteSubtask, rewriteTask } from './tasks.js';

/** The edits that turn quake's own forms in a file into plain Nushell. */
export function rewriteForms({ source, commands }: Outline, vocabulary: Vocabulary): Edit[] {
  const forms = commands.flatMap((command) => {
    const { name, args } = command;
    const isKeyOrPattern = args[0] && /^(:|=>|if)$/.test(source.slice(args[0]));
    if (isKeyOrPattern) return [];
    if (/^(cp|mv|rm)$/.test(name) || vocabulary.isExternal(source, command)) {
      const copy = name === 'cp' ? rewriteFolderCopy(source, command) : [];
      return [...copy, ...spreadFileLists(source, command)];
    }
    if (vocabulary.definitionsOf([name]).length > 0) return [];
    if (name === 'def-task') return rewriteTask(source, command, vocabulary);
    if (name === 'subtask') return rewriteSubtask(source, command, vocabulary);
    if (name === 'input') return awaitEcho(source, command);
    if (name === 'depends') return rewriteDependency(source, command);
    if (name === 'sources' || name === 'produces') return rewriteFileWords(source, args);
    return [];
  });
  return [...forms, ...commands.flatMap((command) => guardCatches(source, command))];
}
