import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BUILTINS } from '../../src/script/builtins.js';
import { VERSIONS } from '../nu/scripts.js';

test.each(VERSIONS)('every command of Nushell %s is known as built in', (_, { QUAKE_NU }) => {
  const names = execFileSync(QUAKE_NU, ['-n', '-c', 'scope commands | get name | to text']);
  const heads = String(names).match(/^\S+/gm);
  expect(heads.filter((head) => !BUILTINS.has(head))).toEqual([]);
});
