/** Finds the failures in the output of a test runner that has no parser. */

import type { Finding } from '../finding.js';
import { COMPLAINT, ERROR, guess, indentOf, STACK_HEADING, type Line } from './lines.js';

/** The line that opens the account of one failed test. Each captures its name. */
const HEADINGS = [
  /^\s*\d+\) (\S.*)/,
  /^\s*not ok\b[ \d-]*(?!.*# (?:TODO|SKIP))(.*)/,
  /^[\s#]*(?:FAIL|Failed test):? +(\S.*)/,
  /^\s*Failed (\S.*) \[[^[]*\]$/,
  /^[\s─-]*(?:Failure|Error) (?:->|\(|in test )(.*)/,
  /^(?!BUILD|\S+:\d|> Task |.*Tests run: )(?:\[ERROR\] )?(\S.*?)(?: FAILED| <<< (?:FAILURE|ERROR)!)$/,
  /^_{3,} (\S.*) _{3,}$/,
  /^(\S.*) => \S+:\d+:\d+$/,
  /^\s*MethodSource \[.*methodName = '([^']*)'/,
];
/** What a runner says of a test that passed. */
export const PASSED = /^\s*(?:[✓✔√] |ok\b|PASS\b|--- PASS|\(pass\)|\[ +OK \]|\d+ passing\b)/;
export const TESTS_FAILED =
  /\b[1-9]\d* (?:tests? |specs? )?(?:failed|failing|failures?)\b|\b(?:[Ff]ailures|[Ff]ailed|fail):? +[1-9]|^\s*[1-9]\d* fail$|^FAIL\b/;
/** What ends an account, besides the next one. */
const END =
  /^\s*(?:\.\.\.$|Finished in |Failed examples|Test run finished|Tests run: |-+ Captured |Pending:|FAILURES|Total: )/;
const MOST_LINES = 120;
const MESSAGE_LINES = 14;

/** One finding for each failed test, with all the places that its account names. */
export function failedTests(lines: Line[]): Finding[] {
  const titles = lines.map(titleOf);
  const lastPassed = lines.findLastIndex(({ text }) => PASSED.test(text));
  return lines.flatMap((heading, index) => {
    const title = titles[index];
    if (title === undefined) return [];
    const body: Line[] = [];
    for (let next = index + 1; body.length < MOST_LINES && titles[next] === undefined; next++) {
      const line = lines[next];
      if (!line || PASSED.test(line.text) || END.test(line.text)) break;
      if (
        line.role === 'text' &&
        indentOf(line) <= indentOf(heading) &&
        TESTS_FAILED.test(line.text)
      )
        break;
      body.push(line);
    }
    const told = body.filter(({ role }) => role !== 'blank');
    // While tests are still being listed, what is not set under the name is the next test's output.
    const isOwn = (line: Line): boolean =>
      indentOf(line) > indentOf(heading) || line.text.startsWith('#');
    const isListing = index < lastPassed && !heading.text.startsWith('_');
    const foreign = isListing ? told.findIndex((line) => !isOwn(line)) : -1;
    const account = foreign < 0 ? told : told.slice(0, foreign);
    const isFailure = ({ words }: Line): boolean => ERROR.test(words) || COMPLAINT.test(words);
    if (![heading, ...account].some(isFailure)) return [];

    // A place on its own is mostly where the test starts, which is a last resort.
    const places = [
      ...account.filter(({ role }) => role === 'frame' || role === 'statement'),
      ...account.filter(({ role }) => role === 'pointer'),
      heading,
    ].flatMap((line) => line.places);
    if (places.length === 0) return [];
    const { name, message } = wordsOf(title, account);
    const finding = guess(heading, message.length > 0 ? message : [heading.text], places);
    return [{ ...finding, title: name, test: {} }];
  });
}

function titleOf({ text, role }: Line): string | undefined {
  if (role === 'code' || text.length > 500) return undefined;
  for (const pattern of HEADINGS) {
    const title = pattern.exec(text)?.[1];
    if (title !== undefined) return title;
  }
  return undefined;
}

/** The test's name, and what the account says before its stack trace. */
function wordsOf(title: string, account: Line[]): { name?: string; message: string[] } {
  const first = account.findIndex(({ role }) => role === 'text' || role === 'statement');
  const told = account.slice(Math.max(0, first));
  const end = told.findIndex(({ role, text }) => role === 'frame' || STACK_HEADING.test(text));
  const prose = (end > 0 ? told.slice(0, end) : told)
    .filter(
      ({ role, text }) =>
        role !== 'frame' && role !== 'pointer' && !/^\s*(?:Message:|---)$/.test(text),
    )
    .map(({ text }) => text);
  // Some runners go on with the name below the heading, and end it with a colon.
  const nameEnd = prose.slice(0, 4).findIndex((text) => ERROR.test(text) || text.endsWith(':'));
  const nameLines =
    ERROR.test(prose[nameEnd] ?? '') || /^\s*expected/i.test(prose[nameEnd] ?? '')
      ? 0
      : nameEnd + 1;
  const name = [title, ...prose.slice(0, nameLines)].map((part) => part.trim()).join(' ');
  return {
    name: name.replace(/ ─.*|:$/, '').slice(0, 255) || undefined,
    message: prose.slice(nameLines, nameLines + MESSAGE_LINES),
  };
}
