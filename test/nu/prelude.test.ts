import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { OLDEST_VERSION } from '../../src/nu/version.js';
import { project } from '../rig/project.js';
import { addProgram, asOptions, expectLogs, VERSIONS } from './scripts.js';

/** The least of Nushell's JSON plugin protocol: one command, `shout`. */
const PLUGIN = `#!${process.execPath}
const send = (message) => process.stdout.write(JSON.stringify(message) + '\\n');
const sig = {
  name: 'shout', description: '', extra_description: '', search_terms: [], category: 'Default',
  required_positional: [], optional_positional: [], rest_positional: null, named: [],
  input_output_types: [['String', 'String']], allow_variants_without_examples: true,
  is_filter: true, creates_scope: false, allows_unknown_args: false,
};
process.stdout.write('\\x04json');
require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
  const { Hello, Call: [id, call] = [] } = JSON.parse(line);
  const reply = (response) => send({ CallResponse: [id, response] });
  if (Hello) send({ Hello: { ...Hello, features: [] } });
  else if (call === 'Metadata') reply({ Metadata: { version: '1.0.0' } });
  else if (call === 'Signature') reply({ Signature: [{ sig, examples: [] }] });
  else if (call) {
    const { val, span } = call.Run.input.Value[0].String;
    reply({ PipelineData: { Value: [{ String: { val: val.toUpperCase(), span } }, null] } });
  } else process.exit();
});
`;

describe.each(VERSIONS)('on Nushell %s', (version, env) => {
  test("each body starts in the root with the top level's environment, whatever others did", async () => {
    const p = project(
      `$env.SET = {a: [1]}; hide-env HIDDEN
       $env.ENV_CONVERSIONS = {LIST: {from_string: { split row : }, to_string: { str join : }}}
       $env.LIST ++= [c]
       $env.PATH = $env.PATH | prepend ($env.PWD | path join bin)
       cd sub
       def --env wander [] { cd sub; $env.SET = 'changed'; $env.NEW = 1 }
       def state [] { [(ls | where name == build.quake | length) $env.SET $env.NEW? $env.HIDDEN?] | to nuon }
       def-task first [] { wander } { print (state); wander; cd ..; cd -; ^pwd | path basename }
       def-task second [] { depends first; print (state) } { state }
       def-task converted [] { print ($env.LIST | to nuon); sh -c 'echo $LIST' }
       def-task path [] { print ($env.PATH | describe); mine }`,
      { 'sub/x': '' },
    ).withEnv({ ...env, LIST: 'a:b', HIDDEN: 'x' });
    const state = '[1, {a: [1]}, null, null]';
    const run = await expectLogs(addProgram(p, 'bin/mine', '#!/bin/sh\necho mine'), {
      first: `${state}\nsub`,
      second: state,
      converted: '[a, b, c]\na:b:c',
      path: 'list<string>\nmine',
    });
    expect(run.log(null)).toBe(`${state}\n`);
  });

  test('a log has what a body prints, what its programs write and its final value, in order', async () => {
    const p = project(
      `use std/log
       use talk.nu
       def-task order [] { print a; sh -c 'echo b; echo c >&2'; print -e d; talk; print -n f; print g; 'h' }
       def-task piped [] { 'a' | print; 1 | print -n; print -r 0x[62 0a]; print; null }
       def-task table [] { [[a]; [1]] }
       def-task logged [] { $env.NU_LOG_FORMAT = '%MSG%'; log warning careful }
       def-task redirected [] { sh -c 'echo a; echo b >&2' o+e> both.txt; open both.txt | lines | to nuon }
       def-task merged [] { sh -c 'echo a >&2' e>| str upcase }
       def-task completed [] { sh -c 'echo a; echo b >&2; exit 3' | complete | to nuon --raw | str replace -a "\\n" '' | str replace -a '\\n' '' }
       def-task captured [] { let text = (^echo a); $"<($text)>" }
       def-task endless [] { print (yes | lines | first 2 | to nuon); 1.. | each { $in * 2 } | first 2 | to nuon }
       def-task nested [] { [1] | each { ^echo inner | print } | ignore; do { ^echo last } }
       def-task early [] { if true { return 'early' }; ^echo late }
       def-task branch [] { if false { ^echo no } else { 'value' } }
       def-task operator [] { let n = 1; $n + 1 }
       def-task assigned [] { let unused = ^echo no }
       def-task stdin [] { cat }
       def-task caught [] { try { sh -c 'exit 1' } catch { 'caught' } }`,
      { 'talk.nu': 'export def main [] { print e }' },
    ).withEnv(env);
    await expectLogs(p, {
      order: 'a\nb\nc\nd\ne\nfg\nh',
      piped: 'a\n1b',
      table: expect.stringMatching(/│ 0 │ 1 │/),
      logged: 'careful',
      redirected: '[a, b]',
      merged: 'A',
      completed: '{stdout:"a",stderr:"b",exit_code:3}',
      captured: '<a>',
      endless: '[y, y]\n[2, 4]',
      nested: 'inner\nlast',
      early: 'early',
      branch: 'value',
      operator: '2',
      assigned: '',
      stdin: '',
      caught: 'caught',
    });
  });

  test('`try` means what it does elsewhere', async () => {
    const bodies = {
      bare: [`print (try { 1 / 0 } | describe); (try { 1 }) + 1`, 'nothing\n2'],
      named: [`try { error make {msg: no} } catch {|error| $error.msg }`, 'no'],
      input: [`try { error make {msg: no} } catch { get msg }`, 'no'],
      dollar: [`try { error make {msg: no} } catch { print a; $in.msg }`, 'a\nno'],
      typed: [`let n: int = try { 1 / 0 } catch { 2 }; $n + 1`, '3'],
      record: [`(try { 1 / 0 } catch {{a: 1}}).a`, '1'],
      empty: [`try { 1 / 0 } catch {} | ignore; 'on'`, 'on'],
      nested: [`try {try {1 / 0} catch {try {1 / 0}}}; 'on'`, 'on'],
      variable: [`let f = {|it| $it.msg }; try { error make {msg: no} } catch $f`, 'no'],
      leaves: [`do { try { 1 / 0 } catch { return early }; 'late' }`, 'early'],
      skips: [`for n in [0 1] { try { 1 / $n } catch { continue }; print $n }`, '1'],
      code: [`try { sh -c 'exit 3' } catch { $env.LAST_EXIT_CODE }`, '3'],
      naps: [`[1 2] | each { try { sleep 1ms 1ms }; 1 } | math sum`, '2'],
      module: [`attempt`, 'caught'],
    };
    const entries = Object.entries(bodies);
    const tasks = entries.map(([name, [body]]) => `def-task ${name} [] { ${body} }\n`);
    const p = project(`use tools.nu *\ntry { 1 / 0 }\n${tasks.join('')}`, {
      'tools.nu': `export def attempt [] { try { 1 / 0 } catch { 'caught' } }`,
    }).withEnv(env);
    await expectLogs(p, Object.fromEntries(entries.map(([name, [, log]]) => [name, log])));
  });

  test('a body that has been ended goes no further, whatever it catches', async () => {
    const bodies = [
      `try { exit 4 }`,
      `try { exit 4 } catch { touch went-on }`,
      `try { try { exit 4 } catch { 1 } } catch { 2 }`,
      `let f = { touch went-on }; try { exit 4 } catch $f`,
      `if false { } else try { exit 4 }`,
      `try { sleep 1min }`,
      `try { sh -c 'sleep 60' }`,
      `loop { try { sleep 1min }; touch went-on }`,
      `attempt`,
      `[1] | par-each { exit 4 }; sleep 1ms`,
      `1..64 | par-each { sleep 1min; touch went-on }; sleep 1ms`,
      ...(version === OLDEST_VERSION ? [] : [`try { sleep 1min } finally { touch cleaned }`]),
    ];
    const tasks = bodies.map(
      (body, index) => `def-task --timeout 150ms t${index} [] { ${body}; touch went-on }\n`,
    );
    // It needs the threads of `par-each` back, and so comes after the bodies that held them.
    const last = `def-task last [] { 1..64 | par-each { 1 } | math sum }`;
    const p = project(`use tools.nu *\n${tasks.join('')}${last}`, {
      'tools.nu': `export def attempt [] { try { sleep 1min } }`,
    }).withEnv(env);
    const names = bodies.map((_, index) => `t${index}`);
    const run = await p.build('-k', '-j1', ...asOptions([...names, 'last']));
    expect(names.filter((name) => run.status[name] !== 'failed')).toEqual([]);
    expect([run.log('last'), p.has('went-on')]).toEqual(['64\n', false]);
  });

  test('what a stopped body still does comes before its retry', async () => {
    const p = project(`def-task --timeout 420ms --retries 1 slow [] {
      if ('tried' | path exists) { return ('late' | path exists) }
      touch tried
      [1] | par-each { sleep 1min }
      touch late
    }`).withEnv(env);
    const run = await p.build('slow');
    // How far a stopped body gets depends on Nushell's version.
    expect([run.status.slow, run.log('slow')]).toEqual(['succeeded', `${p.has('late')}\n`]);
  });

  test('a body fails on an error, a failing program or a non-zero exit, and on nothing else', async () => {
    const bodies = {
      error: `error make {msg: no}`,
      middle: `sh -c 'exit 3'; print after`,
      last: `sh -c 'exit 3'`,
      closure: `do { sh -c 'exit 3' }`,
      lazy: `[1] | each { error make {msg: no} }`,
      'lazy-program': `[1] | each { sh -c 'exit 3' }`,
      killed: `sh -c 'kill -9 $$'`,
      missing: `no-such-program`,
      assertion: `use std/assert; assert equal 1 2`,
      exit: `try { exit 4 }; print after`,
      'exit-in-thread': `[1] | par-each { exit 4 }; ^echo after`,
      exec: `exec sh -c 'exit 3'`,
      'ok-exit': `exit; print after`,
      'ok-exec': `exec echo replaced; print after`,
      'ok-false': `false`,
      'ok-ignored': `do --ignore-errors { sh -c 'exit 3' }`,
    };
    const names = Object.keys(bodies);
    const p = project(names.map((name) => `def-task ${name} [] { ${bodies[name]} }\n`).join(''));
    const run = await p.withEnv(env).build('-k', ...asOptions(names));
    expect(run.status).toEqual(
      Object.fromEntries(names.map((name) => [name, /^ok/.test(name) ? 'succeeded' : 'failed'])),
    );
    expect([run.code, run.stderr.includes('"after"')]).toEqual([1, false]);
  });

  test('std and external .nu scripts work, on the Nushell that runs the build', async () => {
    const p = project(
      `use std *
       path add tools
       def-task std [] { assert equal 1 1; 'ok' }
       def-task given [] { nu tools/v.nu a }
       def-task direct [] { ./tools/v.nu b }`,
    ).withEnv(env);
    addProgram(p, 'tools/v.nu', '#!/usr/bin/env nu\ndef main [x] { $"($x) ((version).version)" }');
    await expectLogs(p, { std: 'ok', given: `a ${version}`, direct: `b ${version}` });
  });

  test("`scope` and `help` see the script's commands and modules, and its top level runs once", async () => {
    const p = project(
      `use tools.nu
       def main [] { print main }
       def names [] { scope commands | where name =~ '^(tools|names)' | get name | sort | to nuon }
       print (names)
       def-task listed [] { names }
       def-task helped [] { help tools greet | ansi strip | lines | first }`,
      { 'tools.nu': '# Says hello.\nexport def greet [] { ^echo hello }' },
    ).withEnv(env);
    const run = await expectLogs(p, { listed: '[names, "tools greet"]', helped: 'Says hello.' });
    expect(run.log(null)).toBe('[names, "tools greet"]\n');
  });

  test('a plugin in QUAKE_NU_PLUGINS works in every phase, and personal settings are not loaded', async () => {
    const p = project(
      `let top = 'a' | shout
       def-task loud [] { print ('b' | shout) } { print $top $env.PERSONAL?; 'c' | shout }`,
      { 'home/nushell/config.nu': '$env.PERSONAL = 1', 'home/nushell/env.nu': 'print personal' },
    );
    addProgram(p, 'bin/nu_plugin_shout', PLUGIN).withEnv({
      ...env,
      QUAKE_NU_PLUGINS: 'shout',
      XDG_CONFIG_HOME: p.path('home'),
      PATH: p.path('bin') + path.delimiter + p.env.PATH,
    });
    const run = await expectLogs(p, { loud: 'A\n\nC' });
    expect(run.log(null)).toBe('B\n');
  });
});

test('a plugin that cannot be found is named', async () => {
  const run = await project('').withEnv({ QUAKE_NU_PLUGINS: 'absent' }).build('list');
  expect([run.code, run.errors[0].message]).toEqual([
    2,
    'Cannot find the Nushell plugin `absent`.',
  ]);
});
