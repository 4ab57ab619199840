import { describe, expect, test } from 'vitest';
import { expectLogs, pointedAt, VERSIONS } from '../nu/scripts.js';
import { project } from '../rig/project.js';

const FULL = `
def-task full [
  name: string
  level: int = 2
  --release (-r)
  --out-dir (-o): path = dist
  --ratio: float
  -v
  ...rest: string
] { [$name $level $release $out_dir $ratio $v $rest] | to nuon }
def-task any [value] { $"($value | describe) ($value | to nuon)" }
`;

describe.each(VERSIONS)('on Nushell %s', (_, env) => {
  const calls = {
    'full a': ['full a', '[a, 2, false, dist, null, false, []]'],
    'full 1.10 3 -rv': ['full 1.10 3 --release -v', '["1.10", 3, true, dist, null, true, []]'],
    'full --ratio 1 b -o=x': ['full b --out-dir x --ratio 1.0', '[b, 2, false, x, 1.0, false, []]'],
    'full "c d" -1 x 007': [
      'full "c d" -1 x 007',
      '["c d", -1, false, dist, null, false, [x, "007"]]',
    ],
    'full e --release=false --out-dir="a b"': [
      'full e --out-dir "a b"',
      '[e, 2, false, "a b", null, false, []]',
    ],
    'full "--release"': ['full "--release"', '[--release, 2, false, dist, null, false, []]'],
    'any 0x10': ['any 16', 'int 16'],
    'any "16"': ['any "16"', 'string "16"'],
    'any 90sec': ['any 90sec', 'duration 90000000000ns'],
    'any [1 a]': ['any [1, a]', expect.stringMatching(/^list<.*> \[1, a\]$/)],
  };
  const logs = Object.fromEntries(Object.values(calls));

  test('a call binds to a full signature alike from `depends` and from the command line', async () => {
    const needs = Object.keys(calls).map((call) => `depends ${call}\n`);
    const p = project(`${FULL}def-task --pure all [] { ${needs.join('')} }`).withEnv(env);
    await expectLogs(p, logs, ['all']);
    await expectLogs(p, logs, Object.keys(calls));
    await expectLogs(p, logs);
  });

  test('equal calls run once, however they are spelt', async () => {
    const p = project(`${FULL}def-task --pure all [] {
      let on = true; let none = null
      depends full a -r; depends full 'a' 2 --release=$on; depends full ...[a] (1 + 1) -r -o dist
      depends full a $none --ratio $none --release=(true)
    }`);
    expect((await p.withEnv(env).build('all')).ran).toEqual(['full a --release']);
  });

  test('a value of every type reaches both bodies intact', async () => {
    const p = project(`
      let values = [
        1 -0.5 1.0 1e300 9223372036854775807 true null '' 'null' '1' ' a ' "l1\\nl2\\t\\u{1b}\\"\\\\" '日本🙂' '-x' '$env.HOME'
        1500ms 3wk 1KiB 7b 2024-02-29T01:02:03.123456789+05:30 0x[00 ff] 1..5 1..<3 0.5..2.5 $.a.0.b?
        [] {} [null] [[a b]; [1 2sec] [3 4kB]] {a: {'b c': [1 {d: null}]}, '': 1}
        ('*.c' | into glob) (0.1 + 0.2) ["a\\nb" '"']
      ]
      def same [index value] {
        let sent = $values | get $index
        if ($sent | describe) != ($value | describe) or ($sent | to nuon) != ($value | to nuon) {
          error make {msg: $"($sent | to nuon) became ($value | to nuon)"}
        }
      }
      def-task take [index value ...rest] { same $index $value; same $index $rest.0 } {
        same $index $value
      }
      def-task --pure all [] { for it in ($values | enumerate) { depends take $it.index $it.item $it.item } }
    `).withEnv(env);
    const run = await p.build('-k', 'all');
    expect([run.errors, run.ran.length]).toEqual([[], 33]);
  });

  test('typed parameters read words as Nushell would', async () => {
    const p = project(`
      const FALLBACK = [a b]
      def-task typed [a: duration, b: filesize, c: datetime, d: list<int>, e: record<x: int>, f: glob, g: bool, h: number, i: cell-path, j = $FALLBACK] {
        [$a $b $c $d $e $f $g $h $i $j] | each { describe } | str join ' '
      }
      def-task texts [a: list<string>, b: string@[x y] = x] { $a | append $b | to nuon }
    `).withEnv(env);
    const run = await p.build(
      ...['-t', 'texts [a "b c"]'],
      ...['typed', '1min', '2MB', '2024-01-01', '[1 2]', '{x: 1}', '*.c', 'false', '1.5', 'a.0'],
    );
    expect(run.ran.map((id) => run.log(id)).sort()).toEqual([
      '[a, "b c", x]\n',
      'duration filesize datetime list<int> record<x: int> glob bool float cell-path list<string>\n',
    ]);
  });

  test('an argument is data, never code', async () => {
    const words = [
      '(rm keep)',
      '$env.HOME',
      '[(rm keep)]',
      '{|| rm keep }',
      '"; rm keep; "',
      '1; rm keep',
      '1 | rm keep',
      '1 # x',
      "it's",
      '`x`',
    ];
    const p = project(`def-task show [...words] { $words | to json --raw }`, { keep: '' });
    const run = await p.withEnv(env).build('show', ...words);
    expect([JSON.parse(run.log(run.ran[0])), p.has('keep')]).toEqual([words, true]);
  });
});

test.each([
  ['full', 'The task `full` is missing its argument `name`.'],
  ['full a x', 'The argument `level` of `full` must be int, but `x` is string.'],
  ['full a --relase', 'The task `full` has no flag `--relase`.'],
  ['full a --ratio', 'The task `full` needs a value after `--ratio`.'],
  ['full a --release=3', 'The argument `--release` of `full` must be bool, but `3` is int.'],
  ['any 1 2', 'The task `any` has no parameter for the argument `2`.'],
  ['ful', 'There is no task `ful`.'],
])('`depends %s` is refused where it stands, before anything runs', async (call, message) => {
  const p = project(`def-task all [] { depends ${call} } {}\n${FULL}`);
  const run = await p.build('all');
  expect([run.code, run.ran, run.errors[0].message]).toEqual([2, [], message]);
  expect(pointedAt(p, run.errors[0])).toBe(`build.quake:1:${call.split(' ')[0]}`);
});
