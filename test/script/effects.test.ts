import { expect, test } from 'vitest';
import { effectOfEvaluating } from '../../src/script/effects.js';
import { loadProgram } from '../../src/script/program.js';

const MODULE = 'export def git [] { 1 }\ndef make [] { 1 }\nexport def now [] { date now }';

function effectOf(script) {
  const files = { '/p/build.quake': script, '/p/m.nu': MODULE };
  const read = (file) => (file in files ? Buffer.from(files[file]) : undefined);
  return effectOfEvaluating(
    loadProgram('/p/build.quake', {
      read,
      libraryFolders: ['/p'],
      scratch: '/s',
      hasPlugins: false,
    }),
  );
}

const CASES = {
  nothing: [
    'def-task t [] { depends date; sources ls } { ^make; date now; open x }',
    'def-task --pure t [] { subtask { sources a } { random int } }',
    `def-task t [] { fingerprint (cc --version) {a: (^git log '--format=%H'), b: 1} } { }`,
    'def unused [] { ^make }; def a [] { b }; def b [] { a }; let x = {date: now, ls: [sleep 1]} | columns; a',
    'use m.nu; m git; let x = match $env.A? { a => 1, {b: $c} => "x", _ => { $nu.os-info.name } }',
    'use m.nu git; git; for n in 1..3 { if $n > 1 { 5sec } else if true { null } }',
  ],
  files: [
    'let x = open a.json',
    'def h [] { "a" | path exists }; def-task t [] { if (h) { sources a } } { }',
    'ls a | where type == dir | get name; (ls b).name; let c = $"(glob *)"',
  ],
  metadata: ['ls | sort-by modified | get name', 'let all = ls'],
  anything: [
    ...['^make', 'make', './run', '7z', '`a b`', 'run-external x', 'A=1 make', 'let x = 1 | make'],
    ...[
      'date now',
      'random int',
      '"now" | into datetime',
      'http get x',
      'which cc',
      'sys host',
      '$nu.pid',
      '$"($nu)"',
    ],
    ...['"a" | save b', '"a" o> b', 'mkdir a', 'job spawn { }', '[1] | par-each { }', 'hide-env A'],
    ...[
      'if true { } else make',
      'match 1 { 1 => pwd, _ => 2 }',
      'match 1 { _ => (date now) }',
      '{a: [(^date)]}',
    ],
    ...[
      'def-task t [] { ^make } { }',
      'def-task --pure t [] { ^make }',
      'def-task t {} { ^make }',
      'def-task (^hostname) [] { }',
      'def-task t [] { fingerprint (date now) } { }',
      'def-task t [] { fingerprint (cc --version | lines) } { }',
      'def-task t [] { fingerprint (cc (^date)) } { }',
      'def-task t [] { sources (git ls-files) } { }',
    ],
    ...[
      'alias a = ^make; a',
      'extern make []; make',
      'export-env { ^make }',
      'module a { export-env { ^make } }',
    ],
    ...[
      'use m.nu; git',
      'use m.nu *; make',
      'use m.nu; m now',
      'use std/log',
      'const a = ("x" | path exists)',
    ],
    'def-task t [a = ("x" | path exists)] { }',
  ],
};

test.each(Object.entries(CASES))(
  'these scripts may do %s before any task runs',
  (effect, scripts) => {
    expect(scripts.map((script) => [script, effectOf(script)])).toEqual(
      scripts.map((script) => [script, effect]),
    );
  },
);
