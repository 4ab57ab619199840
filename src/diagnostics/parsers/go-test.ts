import { addLine, type Finding } from '../finding.js';
import type { Parser } from '../parser.js';
import { PATH, toPlace } from '../printed-place.js';

const EVENT = /^(?:=== (RUN|CONT|NAME) +| *--- (FAIL|PASS|SKIP): )(\S+)/;
const ENTRY = new RegExp(String.raw`^( {4,})${PATH}(?<=\.go):(\d+):(?: (.*)|$)`);
const PACKAGE_END = /^(?:FAIL|ok {2})\t(\S+)/;

const ENTRY_LIMIT = 100;

/**
 * One package's `go test` output. A log entry and a failed check look alike, so an entry counts
 * when its test fails: that is said before the entry by default, and after it with `-v`. The
 * package, which tells files of the same name apart, is named last of all.
 */
export const goTest: Parser = {
  opening: EVENT,
  open(firstEvent, log) {
    let undecided: Finding[] = [];
    const failed: Finding[] = [];
    let test: string | undefined;
    let testFailed = false;
    let entry: { finding: Finding; indent: string } | undefined;
    let goPackage: string | undefined;

    function fail(finding: Finding): void {
      if (failed.length < ENTRY_LIMIT) failed.push(finding);
    }

    function follow([, , verdict, name]: RegExpExecArray): void {
      test = name;
      testFailed = verdict === 'FAIL';
      if (verdict === undefined) return;
      if (testFailed) undecided.filter(({ title }) => title === name).forEach(fail);
      undecided = undecided.filter(({ title }) => title !== name);
    }

    follow(firstEvent);
    return {
      read(line) {
        const event = EVENT.exec(line);
        if (entry && !event && line.startsWith(entry.indent)) {
          addLine(entry.finding, line.trim());
          return 'take';
        }
        entry = undefined;
        if (event) {
          follow(event);
          return 'take';
        }
        const [, indent, file, lineNumber, message = ''] = ENTRY.exec(line) ?? [];
        if (file === undefined) {
          goPackage = PACKAGE_END.exec(line)?.[1];
          return goPackage === undefined ? 'pass' : 'stop';
        }
        const places = [toPlace(file, lineNumber)];
        const finding: Finding = {
          severity: 'error',
          message,
          title: test,
          places,
          test: { name: test?.split('/')[0] },
        };
        entry = { finding, indent: `${indent}    ` };
        if (testFailed) fail(finding);
        else if (undecided.push(finding) > ENTRY_LIMIT) undecided.shift();
        return 'take';
      },
      close() {
        for (const finding of failed) log.report({ ...finding, goPackage });
      },
    };
  },
};
