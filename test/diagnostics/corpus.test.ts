import { expect, test } from 'vitest';
import { scratchFolder } from '../rig/tools.js';
import { caseNames, judge, readCase } from './corpus.js';
import { replay } from './replay.js';

/** The logs of these do not name both a file and a line. No case may get a wrong annotation. */
const MISSED = ['held-back/guile', 'held-back/js-yaml'];

test.each(caseNames())('%s is blamed on its planted lines and no others', (name) => {
  const planted = readCase(name);
  expect(planted.log).not.toBe('');
  const { verdict, blamed } = judge(planted, replay(planted, scratchFolder()));
  expect(verdict, `blamed ${blamed}`).toBe(MISSED.includes(name) ? 'missed' : 'right');
});

test.each([
  ['single/asan', 'SUMMARY: AddressSanitizer: heap-buffer-overflow'],
  ['single/cmake', 'Unknown CMake command "add_librar".'],
  ['single/esbuild', 'Unexpected "="\n3 │ export const b = = 2;'],
  ['single/biome-lint', 'This is an unexpected use of the debugger statement.'],
  ['single/java-trace', 'Caused by: java.lang.NumberFormatException'],
  ['single/jest-helper', 'Raised at support/same.js:3'],
  ['single/go-test-helper', 'got 1, want 2\nRaised at a_test.go:7'],
  ['single/gxx-template', 'no match for ‘operator<’'],
  ['single/cargo-fmt', '+    let e = 5;'],
])('the first message of %s has %j', (name, part) => {
  expect(replay(readCase(name), scratchFolder())[0].message).toContain(part);
});

test('the many errors within one template are one diagnostic', () => {
  expect(replay(readCase('single/gxx-template'), scratchFolder())).toHaveLength(1);
});
