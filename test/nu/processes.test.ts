import { expect, test } from 'vitest';
import { parseProcessTable, select, taskkillArguments } from '../../src/nu/processes.js';

/** As macOS's `ps` prints it: pid, parent, group, state, then the command and its environment. */
const TABLE = `
${process.pid}     1 9000001 S    node quake.js
9000002     1 9000001 S    tee build.log
9000010 ${process.pid} 9000001 S    nu entry.nu
9000020 9000010 9000020 S+   sh -c make QUAKE_RUN=quake-x-1.
9000021 9000020 9000020 R    make
9000022     1 9000020 S    orphan-in-the-group
9000023 9000021 9000020 Z    (cc)
9000030     1 9000030 Ss   daemon HOME=/Users/a QUAKE_RUN=quake-x-1. TERM=xterm
9000040 9000010 9000040 S    other-task QUAKE_RUN=quake-x-11.
9000050     1 9000050 S    unrelated
`;

const selected = (targets) =>
  select(parseProcessTable(TABLE), targets)
    .map(({ pid }) => pid - 9000000)
    .sort();

test("a task's processes are its descendants, its groups and those with its mark", () => {
  expect(selected({ pids: [9000020], marks: ['quake-x-1.'] })).toEqual([20, 21, 22, 30]);
});

test("all that Nushell started is selected, but never Nushell or the runner's own group", () => {
  expect(selected({ parent: 9000010, marks: [] })).toEqual([20, 21, 22, 40]);
});

test('on Windows each tree is given to taskkill, which is not run for nothing', () => {
  expect(taskkillArguments({ parent: 1, pids: [2], marks: [] }).join(' ')).toBe(
    '/F /T /PID 1 /PID 2',
  );
  expect(taskkillArguments({ marks: ['a'] })).toEqual([]);
});
