/** Finds a failed test's own line, by the indentation and the few ways in which tests are declared. */

import { readdirSync } from 'node:fs';
import path from 'node:path';
import { attempt } from '../support/fault.js';
import type { Place } from './diagnostic.js';
import type { SourceLines } from './repository-files.js';

const DECLARATION =
  /^\s*(?:await |async |pub |public |(?:Deno|t|QUnit)\.)*(?:(?:it|test|specify|scenario|test_that|@test)(?:\.(?:each|for|only|concurrent|serial|skipIf|runIf))* ?[("'`]|(?:def|function|void|func|fun|sub) [Tt]est|(?:TEST(?:_[FP]|_CASE)?|SCENARIO)\()|^\s*[\])`]+\(['"`]/;
const ATTRIBUTE = /^\s*(?:@(?:Parameterized)?Test\b|#\[(?:\w+::)?test\b|\[(?:Test|Fact|Theory))/;
const FUNCTION = /\b(?:fn|func)(?: \([^)]*\))? (\w+)/;
const TEST_FILE = /(?:^|[\\/._-])(?:tests?|spec)[._-][^\\/]*$|Tests?\.\w+$|\.(?:t|bats)$/;
const LONGEST_TEST = 1000;

/**
 * The innermost frame within a test. Failing that, the test's call of the function that failed, and
 * then the outermost frame in a file of tests.
 *
 * @param frames the user's own, innermost first
 * @param name that of the test's function, where the tool gives it and may give no stack trace
 * @param file where that function may be, besides the file that failed
 */
export function testLine(
  frames: Place[],
  { name, file }: { name?: string; file?: string },
  linesOf: SourceLines,
): Place | undefined {
  const depths = frames.map(({ file, line }) => {
    const lines = linesOf(file) ?? [];
    return enclosing(lines, line).findIndex((index) => declaresTest(lines, index));
  });
  const [innermost] = frames;
  return (
    frames[depths.findIndex((depth) => depth > 0)] ??
    frames[depths.indexOf(0)] ??
    (name !== undefined && innermost ? callIn(name, file, innermost, linesOf) : undefined) ??
    frames.findLast((frame) => TEST_FILE.test(frame.file)) ??
    innermost
  );
}

function declaresTest(lines: string[], index: number): boolean {
  const above = lines.slice(Math.max(0, index - 3), index + 1).reverse();
  const unmarked = above.findIndex(
    (line, distance) => distance > 0 && !/^\s*(?:@|#?\[)/.test(line),
  );
  const marks = unmarked < 0 ? above : above.slice(0, unmarked);
  return DECLARATION.test(lines[index] ?? '') || marks.some((line) => ATTRIBUTE.test(line));
}

/** The index of a line, then those of the lines that open the blocks around it. */
function enclosing(lines: string[], line: number | undefined): number[] {
  if (line === undefined || line > lines.length) return [];
  const indexes = [line - 1];
  let indent = indentOf(lines[line - 1]);
  for (let index = line - 2; index >= Math.max(0, line - LONGEST_TEST) && indent > 0; index--) {
    const text = lines[index] ?? '';
    // The end of a signature that spans lines, or a brace on its own, stands for the line above.
    if (indentOf(text) >= indent || /^\s*(?:\{|\)[^(]*[:{])?\s*$/.test(text)) continue;
    indent = indentOf(text);
    indexes.push(index);
  }
  return indexes;
}

/** The one line of a named test that calls the function in which it failed, or else its first. */
function callIn(
  name: string,
  hinted: string | undefined,
  failed: Place,
  linesOf: SourceLines,
): Place | undefined {
  const failedIn = linesOf(failed.file) ?? [];
  const helper = enclosing(failedIn, failed.line)
    .map((index) => FUNCTION.exec(failedIn[index] ?? '')?.[1])
    .find(Boolean);
  if (helper === name) return failed;
  const folder = path.dirname(failed.file);
  const siblings = (failed.file.endsWith('.go') ? (attempt(() => readdirSync(folder)) ?? []) : [])
    .filter((each) => each.endsWith('_test.go'))
    .map((each) => path.join(folder, each));
  for (const file of [...(hinted ? [hinted] : []), failed.file, ...siblings]) {
    const lines = linesOf(file) ?? [];
    const starts = lines.flatMap((line, index) =>
      FUNCTION.exec(line)?.[1] === name && declaresTest(lines, index) ? index : [],
    );
    const [start] = starts;
    if (start === undefined || starts.length > 1) continue;
    const rest = lines.slice(start + 1, start + LONGEST_TEST);
    const end = rest.findIndex(
      (line) => line.trim() !== '' && indentOf(line) <= indentOf(lines[start]),
    );
    const calls = rest
      .slice(0, end < 0 ? undefined : end)
      .flatMap((line, offset) =>
        line.match(/\w+(?=\()/g)?.includes(helper ?? '') ? start + offset + 2 : [],
      );
    return { file, line: calls.length === 1 ? calls[0] : start + 1 };
  }
  return undefined;
}

function indentOf(line = ''): number {
  return line.length - line.trimStart().length;
}
