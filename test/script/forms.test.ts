import { describe, expect, test } from 'vitest';
import { addProgram, expectLogs, VERSIONS } from '../nu/scripts.js';
import { project } from '../rig/project.js';

describe.each(VERSIONS)('on Nushell %s', (_, env) => {
  test("a script in the style of the original manual's introduction builds, and then skips", async () => {
    const p = project(
      `let binary_name = open Cargo.toml | get package.name

       def-task build [] {
         sources (glob src/**/*.rs)
         sources [Cargo.toml, Cargo.lock]
         produces target/release/$binary_name
       } {
         cargo build --release
       }

       def-task bundle [] {
         depends build
         sources static/
         produces out/
       } {
         rm -rf out/
         cp -r static out/
         cp $task.dependencies.build.artifacts out/
       }`,
      { 'Cargo.toml': '[package]\nname = "app"', 'Cargo.lock': '', 'src/a/main.rs': 'one' },
      { 'static/index.html': 'page' },
    ).withEnv(env);
    const cargo = '#!/bin/sh\nmkdir -p target/release; cat src/a/main.rs > target/release/app';
    addProgram(p, 'bin/cargo', cargo).withEnv({ PATH: `${p.path('bin')}:${p.env.PATH}` });
    expect((await p.build('bundle')).status).toEqual({ build: 'succeeded', bundle: 'succeeded' });
    expect([p.read('out/app'), p.read('out/index.html')]).toEqual(['one', 'page']);
    expect((await p.build('bundle')).ran).toEqual([]);
    await p.write({ 'src/a/main.rs': 'two' }).build('bundle');
    expect(p.read('out/app')).toBe('two');
  });

  test('a task may be written with or without a signature, a declaration and a run body', async () => {
    const p = project({
      'build.quake.nu': `#!/usr/bin/env quake
        def-task plain [] { 'plain' }
        def-task older { 'older' }
        def-task older-both { depends older } { 'both' }
        def-task older-pure {} { depends one }
        def-task --pure pure [] { depends two }
        def-task late --pure --concurrent { depends three }
        def-task one [] {|| 1 }; def-task two -c [] { 2 }
        def-task --timeout=1min --retries 2 three --lock 'a b' [] {} { 3 }
        def-task "in quotes" [] { $task.name }
        def-task 'café' [
          # nothing here
        ] { 'é' } # def-task commented [] {}
        (def-task wrapped []
          { depends plain }
          { 'wrapped' })
        def-task record [] { {a: 1} | to nuon }
        def-task 2024 [] { 'number' }
        def-task build:web [] { 'colon' }
        def-task empty [] {}
        def-task keys [] {
          let all = {depends: 1, sources : 2, "def-task": 3}
          match input { sources if false => 0
            input | subtask => ($all | values | math sum) }
        }
        def-task text [] { print "def-task no [] {}" r#'depends "x'# }`,
    }).withEnv(env);
    const run = await expectLogs(p, {
      plain: 'plain',
      'older-both': 'both',
      'older-pure': '',
      pure: '',
      late: '',
      '"in quotes"': 'in quotes',
      café: 'é',
      wrapped: 'wrapped',
      record: '{a: 1}',
      2024: 'number',
      'build:web': 'colon',
      empty: '',
      keys: '6',
      text: 'def-task no [] {}\ndepends "x',
    });
    expect(['older', 'one', 'two', 'three'].map((id) => run.log(id)).join('')).toBe(
      'older\n1\n2\n3\n',
    );
  });

  test('tasks come from loops, commands, modules and sourced files', async () => {
    const p = project(
      `use lib/rules.nu
       use lib/kit
       source lib/more.nu
       const FILE = 'lib/constant.nu'
       source $FILE
       source ('lib' | path join computed.nu)
       for name in [a b] { def-task $"for-($name)" [] { $name } }
       [c] | each {|name| def-task $name [] { $name } }
       [d] | par-each {|name| def-task ($name + $name) [] { $name } }
       if true { def-task conditional [] { 'if' } }
       def make [name, body] { def-task $name [] { do $body } }
       make made { 'made' }
       module inline { export def task [] { def-task inline [] { 'inline' } } }
       use inline; inline task
       rules library core
       def-task here [] { [$env.FILE_PWD (rules home) $sourced_in (kit)] | path relative-to $env.PWD | to nuon }`,
      {
        'lib/rules.nu': `const HOME = path self .
          export def home [] { $HOME }
          export def library [name] { def-task $name [] { depends from-env } { $"library ($name)" } }
          export-env { def-task from-env [] { 'export-env' } }`,
        'lib/kit/mod.nu': `const DATA = path self data
          export def main [] { $DATA }
          export def unused [] { def-task unused [] {} }`,
        'lib/more.nu': `let sourced_in = $env.FILE_PWD; source deeper.nu`,
        'lib/deeper.nu': `def-task deeper [] { 'deeper' }`,
        'lib/constant.nu': `def-task constant [] { 'constant' }`,
        'lib/computed.nu': `def-task computed [n = 1] { $n }`,
      },
    ).withEnv(env);
    await expectLogs(p, {
      'for-a': 'a',
      'for-b': 'b',
      c: 'c',
      dd: 'd',
      conditional: 'if',
      made: 'made',
      inline: 'inline',
      core: 'library core',
      'from-env': 'export-env',
      deeper: 'deeper',
      constant: 'constant',
      computed: '1',
      here: '["", lib, lib, lib/kit/data]',
    });
  });

  test('declarations work through helpers and closures, and only for the calls that are needed', async () => {
    const p = project(
      `use rules.nu needs
       print top
       def reads [file] { sources $file }
       alias after = depends
       def-task leaf [n] { $n }
       def-task unneeded [] { error make {msg: evaluated} } {}
       def-task all [] {
         print declaring
         reads a.txt
         needs 1
         [2] | each {|n| depends leaf $n }
         [3 4] | par-each {|n| do { depends ('le' + 'af') $n } }
         for n in [5] { if true { depends leaf $n } }
         after leaf 6
         match 7 { $n => { depends leaf $n } }
       } { $task.sources | to nuon }`,
      { 'rules.nu': 'export def needs [n] { depends leaf $n }', 'a.txt': '' },
    ).withEnv(env);
    const run = await expectLogs(p, { all: '["a.txt"]' });
    expect(run.ran.sort()).toEqual(['all', ...[1, 2, 3, 4, 5, 6, 7].map((n) => `leaf ${n}`)]);
    expect(run.log(null)).toBe('top\ndeclaring\n');
  });

  test('bare words in sources take variables, and other values are left to Nushell', async () => {
    const files = [
      'a.c',
      'src/a.c',
      'src/a/x',
      '1.10',
      'b c',
      'src/b.c',
      '007',
      'true',
      'é/a',
      'b c.x',
      'src-old',
    ];
    const p = project(
      `let name = 'a'; let pkg = {dir: src, 'the-file': 'b c'}; let both = [a.c 'b c']
       def-task words [] {
         sources $name.c src/$name.c $pkg.dir/$name/x 1.10 $pkg.the-file 007 true é/$name
       } { $task.sources | str join , }
       def-task lists [] { sources [src/$name.c [$both]] } { $task.sources | str join , }
       def-task spread [] { sources ...$both $"src/($name).c" } { $task.sources | str join , }
       def-task globs [] { sources ('src/*.c' | into glob) !src/$name.c } { $task.sources | str join , }
       def-task dashes [] { sources $pkg.the-file.x $pkg.dir-old ~/$name.c } { $task.sources | str join , }
       def-task given [] { [{n: a}] | each { sources src/$in.n.c $env.FILE_PWD/a.c } } { $task.sources | str join , }
       def-task piped [] { sources (ls src/*.c | get name) } { ^echo $task.sources }`,
      Object.fromEntries(files.map((file) => [file, ''])),
    ).withEnv(env);
    await expectLogs(p.withEnv({ HOME: p.path('src') }), {
      dashes: 'b c.x,src-old,src/a.c',
      given: 'src/a.c,a.c',
      words: 'a.c,src/a.c,src/a/x,1.10,b c,007,true,é/a',
      lists: 'src/a.c,a.c,b c',
      spread: 'a.c,b c,src/a.c',
      globs: 'src/b.c',
      piped: 'src/a.c src/b.c',
    });
  });

  test('subtasks are named or numbered, take their input, and nest', async () => {
    const p = project(
      `def-task --pure each [] {
         [a b] | each {|name| $name | subtask -c $name {|input| $"($input) ($task.name)" } }
         subtask { 'first' }
         {n: 2sec} | subtask {|it| sources [] } {|it| $it.n }
         let body = { 'closure' }
         subtask held $body
         subtask --pure outer { subtask inner { 'inner' } }
       }
       def-task pack [mode] {
         let id = subtask compile { produces $mode } { touch $mode; $mode }
         subtask link { depends $id } { $task.dependencies | columns | first }
       } { $task.dependencies.compile.artifacts.0 }`,
    ).withEnv(env);
    const logs = {
      'each/a': 'a each/a',
      'each/b': 'b each/b',
      'each/1': 'first',
      'each/2': '2sec',
      'each/held': 'closure',
      'each/outer/inner': 'inner',
      'pack/compile fast': 'fast',
      'pack/link fast': 'pack/compile',
      'pack fast': 'fast',
    };
    await expectLogs(p, logs, ['each', 'pack fast']);
    expect((await p.build('-t', 'each/outer/inner', '-t', 'pack/compile slow')).ran.sort()).toEqual(
      ['each/outer/inner', 'pack/compile slow'],
    );
  });

  test('$task holds the call, its files and its dependencies at any depth', async () => {
    const p = project(
      `def names [call] { [$call.name ...($call.dependencies | values | each {|it| names $it } | flatten)] }
       def-task a [] { produces a.out } { touch a.out }
       def-task b [n: int] { depends a } {}
       def-task c [] { depends b 1; depends b 2 } { $task.dependencies | columns | to nuon }
       def-task own [x, --dry-run, ...rest] { sources in; produces out } { touch out; $task | to nuon }
       def-task path [] { depends c } { $task.dependencies.c.dependencies.b.dependencies.a.artifacts.0 }
       def-task steps [] { depends b 1 } {
         let b = $task.dependencies.b
         $b.dependencies.a.name
       }
       def-task walk [] { depends path } { names $task | str join ' ' }
       def-task move [] { sources moved } { mkdir to; mv $task.sources to; rm ...(glob to/*); ls to | length }`,
      { in: '', 'moved/x': '', 'moved/y': '' },
    ).withEnv(env);
    await expectLogs(p, {
      c: '[b, "b 2"]',
      'own 1 a':
        '{name: own, args: {x: 1, dry_run: false, rest: [a]}, sources: [in], artifacts: [out], dependencies: {}}',
      path: 'a.out',
      steps: 'a',
      walk: 'walk path c b a b a',
      move: '0',
    });
  });
});
