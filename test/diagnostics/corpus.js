/**
 * The corpus of real failures. Each file of `fixtures/corpus` has headers, then a project's files,
 * then the log that the project's task printed. `▶` marks a line on which a fault was planted.
 */

import fs from 'node:fs';
import path from 'node:path';

export const CORPUS = path.join(import.meta.dirname, 'fixtures/corpus');

/** Each case's name, as `group/case`. */
export function caseNames() {
  const files = fs.readdirSync(CORPUS, { recursive: true }).filter((file) => file.endsWith('.txt'));
  return files.map((file) => file.slice(0, -'.txt'.length)).sort();
}

export function readCase(name) {
  const text = fs.readFileSync(path.join(CORPUS, `${name}.txt`), 'utf8');
  const [source, column, log = ''] = text.split(/^-- log of the command at column (\d+) --\n/m);
  const [head, ...parts] = source.split(/^-- (.+) --\n/m);
  const headers = Object.fromEntries(head.match(/.+/g).map((line) => line.split(/: (.*)/, 2)));
  const files = { 'build.quake': `def-task t {\n${headers.run}\n}\n` };
  const planted = headers.file ? [headers.file] : [];
  for (let index = 0; index < parts.length; index += 2) {
    const [file, content] = parts.slice(index);
    files[file] = content.replaceAll('▶', '');
    for (const [row, line] of content.split('\n').entries())
      if (line.startsWith('▶')) planted.push(`${file}:${row + 1}`);
  }
  return { ...headers, source, files, planted, log, column: Number(column) };
}

export function writeFiles(root, files) {
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), content);
  }
}

/** `right` if the planted lines are blamed and no others, and `misplaced` if another one is. */
export function judge({ planted }, diagnostics) {
  const blamed = diagnostics
    .filter(({ severity, file }) => severity === 'error' && file)
    .map(({ file, line }) => (planted.includes(file) || !line ? file : `${file}:${line}`));
  const isAstray = (place) => !planted.some((each) => `${each}:`.startsWith(`${place}:`));
  if (blamed.some(isAstray)) return { verdict: 'misplaced', blamed };
  const isWhole = planted.every((place) => blamed.includes(place));
  return { verdict: isWhole ? 'right' : 'missed', blamed };
}
