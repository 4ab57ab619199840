import { describe, expect, test } from 'vitest';
import { forRecipe, loadProgram } from '../../src/script/program.js';
import { asOptions, expectLogs, pointedAt } from '../nu/scripts.js';
import { project } from '../rig/project.js';
import { oldestNushell, seeded } from '../rig/tools.js';

const FAILS = `^sh -c 'trap "" PIPE; cat > /dev/null; echo x; exit 3'`;
const PASSES = `^sh -c 'cat > /dev/null; echo x'`;

/** Ways to write a program. */
const PROGRAMS = [
  (program) => program,
  (program) => program.slice(1),
  (program) => `run-external sh '-c' ${program.slice(7)}`,
  (program) => `A=1 ${program}`,
  (program) => `do { ${program} }`,
  (program) => `if true { ${program} }`,
  (program) => `(${program})`,
  (program) => `${program} e> /dev/null`,
  (program, define) => define(`def NAME [] { ${program} }`),
];
/** What can stand between two programs. */
const LINKS = [
  ...[' | ', ' | ', '\n | ', ' | lines | to text | ', ' | collect | ', ' | $"($in)" | '],
  ...[' | tee { ignore } | ', ' | lines | each { $in } | to text | '],
];
const ENDS = [
  ...['', '', ' | lines', ' | lines | first 1', ' | lines | length', ' | str trim'],
  ...[' | save -f /dev/null', ' | ^cat o> /dev/null', ' | ^cat o+e>> /dev/null', ' | $in'],
  ...[' | ^cat o+e>| lines', ' | lines | each { ^echo $in } | length', ' | ^cat | ignore'],
  ' | if true { 1 }',
];
/** Each takes code and gives code. `define` adds a definition and gives its name. */
const FORMS = [
  (code) => `do { ${code} }`,
  (code) => `(${code})`,
  (code) => `(${code}; 1)`,
  (code) => `(let x = ${code}\n; 1)`,
  (code) => `do { mut x: any = 1; $x = ${code}; 1 }`,
  (code) => `do { $env.X = ${code} }`,
  (code) => `do { for x in (${code}) { } }`,
  (code) => `do { for x in [1] { ${code} } }`,
  (code) => `do { loop { ${code}; break } }`,
  (code) => `do { return (${code}) }`,
  (code) => `if false { } else if true { ${code} }`,
  (code) => `if (${code} | describe) == a { 1 }`,
  (code) => `match 1 { 2 | 3 => 0, _ => { ${code} } }`,
  (code) => `match 1 { 1 => (${code}), _ => 0 }`,
  (code) => `$"a(${code})b"`,
  (code) => `[(${code})]`,
  (code) => `{a: (${code})}`,
  (code) => `^echo ([(${code})] | length)`,
  (code) => `with-env {A: 1} { ${code} }`,
  (code) => `[1] | each { ${code} }`,
  (code) => `[1] | each {|it| ${code} } | length`,
  (code) => `[1] | par-each { ${code} } | ^cat`,
  (code) => `do { let f = { ${code} }; [1] | each $f | length }`,
  (code) => `[1] | where (${code} | describe) != a | length`,
  (code) => `^true | if $in == '' { ${code} }`,
  (code) => `try { 1 / 0 } catch { ${code} }`,
  (code) => `do { ${code} } | describe`,
  (code) => `do { ${code}; 'a' } o> /dev/null`,
  (code) => `do { let f = { ${code} }; do $f }`,
  (code, define) => define(`def NAME [] { ${code} }`),
  (code, define) => `${define(`def NAME [] { ${code} }`)} | describe`,
  (code, define) => `${define(`def NAME [f] { do $f }`)} { ${code} }`,
  (code, define) => `${define(`module NAME { export def go [] { ${code} } }; use NAME`)} go`,
];

function build(bodies, definitions = [], files = {}) {
  const names = bodies.map((_, index) => `t${index}`);
  const tasks = bodies.map((body, index) => `def-task ${names[index]} [] { ${body} }`);
  const p = project([...definitions, ...tasks].join('\n'), files);
  return p.build('-k', ...asOptions(names)).then((run) => ({ p, run, names }));
}

test('a failing program fails its task from any place in any pipeline, and only a failing one', async () => {
  const random = seeded(Number(process.env.SEED ?? 1));
  const definitions = [];
  const define = (text) => {
    definitions.push(text.replaceAll('NAME', `d${definitions.length}`));
    return `d${definitions.length - 1}`;
  };
  const cases = [...FORMS, ...FORMS].flatMap((form, round) => {
    const outer = round < FORMS.length ? (code) => code : random.pick(FORMS);
    const programs = Array.from({ length: 1 + random.below(3) }, () => random.pick(PROGRAMS));
    const links = programs.map((_, index) => (index === 0 ? '' : random.pick(LINKS)));
    const [end, after] = [random.pick(ENDS), random.pick(['', '\nprint after'])];
    return [-1, ...programs.keys()].map((failing) => {
      const pipeline = programs.map(
        (write, index) => links[index] + write(index === failing ? FAILS : PASSES, define),
      );
      const body = outer(form(pipeline.join('') + end, define), define) + after;
      return { body, fails: failing >= 0 };
    });
  });
  const { p, run, names } = await build(
    cases.map(({ body }) => body),
    definitions,
  );
  expect(run.code, run.stderr.slice(-2000)).toBe(1);
  const wrong = cases.flatMap(({ body, fails }, index) => {
    const name = names[index];
    const error = run.errors.find(({ task }) => task === name);
    const line = error?.line && p.read('build.quake').split('\n')[error.line - 1];
    const isRight = fails
      ? error?.message === '`sh` exited with code 3.' &&
        line.includes('exit 3') &&
        !run.log(name).includes('after')
      : run.status[name] === 'succeeded';
    const used = definitions.filter((_, at) => new RegExp(`\\bd${at}\\b`).test(body));
    return isRight ? [] : `${[...used, body].join(' ;; ')} => ${error?.message}`;
  });
  expect(wrong).toEqual([]);
}, 60_000);

test.each([
  ['the top level', `let x = ${FAILS} | lines\ndef-task t [] { }`],
  ["the top level's last statement", `def-task t [] { }\n${FAILS} | ^cat`],
  ['a declaration body', `def-task t [] { sources (${FAILS} | lines) } { }`],
  ["a declaration body's last statement", `def-task t [] { ${FAILS} | lines } { }`],
  ["a declaration body's loop", `def-task --pure t [] { for x in (${FAILS} | lines) { } }`],
  ['a module', `use tools.nu *\ndef-task t [] { sources (listed | where true) } { }`],
])('a program that fails into a pipe in %s is a fault', async (_, script) => {
  const p = project(script, { 'tools.nu': `export def listed [] { ${FAILS} | lines }` });
  const run = await p.build('t');
  expect([run.code, run.errors[0].message]).toEqual([2, '`sh` exited with code 3.']);
  expect(pointedAt(p, run.errors[0])).toMatch(/:\^?sh$/);
});

test('a cached task that fails into `tee` is not saved', async () => {
  const p = project(`def-task t [] { sources []; produces out } { ^sh -c 'exit 3' | ^tee out }`);
  for (const run of [await p.build('t'), await p.build('t')])
    expect([run.ran, run.status.t]).toEqual([['t'], 'failed']);
});

describe('checking a pipeline changes nothing else', () => {
  const HELPERS = `
    def endless [] { ^yes | lines }
    def chained [] { ^yes | ^cat }
    def broken [] { ^sh -c 'echo x; exit 3' | ^cat }
    def upper [] { ^tr a-z A-Z | lines }
    def both [] { ^echo logged | ^cat }
    def retry [f] { try { do $f } catch { print again } }
    def --env enter [] { ^echo sub | lines | first | cd $in }
    def second [] { print -n ''; $in | ^cat | lines }\n`;
  const expectBodies = (bodies) => {
    const entries = Object.values(bodies);
    const names = Object.keys(bodies);
    const tasks = entries.map(([body], index) => `def-task ${names[index]} [] { ${body} }\n`);
    const logs = Object.fromEntries(entries.map(([, log], index) => [names[index], log]));
    return expectLogs(project(HELPERS + tasks.join(''), { 'sub/x': '' }), logs);
  };

  test('a reader may stop early, wherever the program is', () =>
    expectBodies({
      last: [`^yes | lines | first 2 | str join`, 'yy'],
      assigned: [`let x = ^yes | lines | first 2; $x | str join`, 'yy'],
      program: [`^yes | ^head -1`, 'y'],
      helper: [`endless | first 2 | str join`, 'yy'],
      twice: [`chained | lines | where $it == y | first`, 'y'],
      closure: [`do { ^yes | lines } | first`, 'y'],
      kept: [`let f = { ^yes | ^cat }; do $f | ^head -1`, 'y'],
      looped: [`mut n = 1; for x in (^yes $n | lines) { $n += 1; if $n > 3 { break } }; $n`, '4'],
      nested: [`for x in (endless) { print (endless | first); break }`, 'y'],
      unread: [`endless | describe --no-collect`, 'stream'],
    }));

  test('a failure that the script handles is none', () =>
    expectBodies({
      caught: [`try { ^false | lines } catch { 'caught' }`, 'caught'],
      helper: [`try { broken | lines | length } catch {|e| $e.exit_code }`, '3'],
      again: [`try { broken | ignore }; endless | first`, 'y'],
      looped: [`try { for x in (^false | lines) { } } catch { 'caught' }`, 'caught'],
      item: [`try { [1] | each { ^false } | length } catch { 'caught' }`, 'caught'],
      retried: [`retry { ^sh -c 'echo x; exit 3' | ^cat }`, 'x\nagain'],
      completed: [`let r = ^false | complete; $r.exit_code`, '1'],
      block: [`do { ^false | ^echo x } | complete | get stdout`, 'x'],
      command: [`broken | complete | get stdout`, 'x'],
      ignored: [`do -i { ^false | ^cat }; 'on'`, 'on'],
      value: [`let x = do -i { ^sh -c 'echo x; exit 1' }; $"<($x)>"`, '<x>'],
      piped: [`let x = do -i { ^sh -c 'echo x; exit 1' } | lines; $x.0`, 'x'],
      onward: [
        `let x = do -i { ^sh -c 'echo x; exit 1' } | ^cat | lines; do -i { ^false } | lines; $x.0`,
        'x',
      ],
      branch: [`do -i { if true { ^false } else { 1 } }`, ''],
    }));

  test('values, input, variables and the environment are what they were', () =>
    expectBodies({
      input: [`"a\\nb" | upper | where true | str join`, 'AB'],
      later: [`'a' | second | where true | str join`, 'a'],
      dollar: [`'a' | do { let x = $in | ^cat | lines; $x.0 + $in }`, 'aa'],
      table: [`do { ^echo a | lines | wrap n | ^cat } | lines | length`, '5'],
      trimmed: [`$"<(^echo a | ^cat)>"`, '<a>'],
      mutable: [`mut f = '/dev/null'; ^echo a | ^cat o> $f; 'on'`, 'on'],
      entered: [`enter; $env.PWD | path basename`, 'sub'],
      mixed: [`both; let x = both; $x | str upcase`, 'logged\nLOGGED'],
      sorted: [`let f = { ^echo a | lines | sort | to text | ^cat }; do $f; 'b'`, 'a\nb'],
      lines: [`let x = (^echo a\n b # note\n | lines\n); $x.0`, 'a b'],
      large: [`try { ^seq 100000 | lines } catch { } | length`, '100000'],
      largest: [`let x = try { ^seq 100000 }; $x | lines | length`, '100000'],
      list: [`let files = [a 'b c']; ^printf '<%s>' $files (1 + 1) [d]`, '<a><b c><2><d>'],
    }));

  test.each([
    `SLOW | ^cat`,
    `SLOW | lines | each { print $in } | ignore`,
    `SLOW | tee { ignore }`,
    `for line in (SLOW | lines) { print $line }`,
    `try { SLOW | ^cat } catch { }`,
    `def h [] { SLOW | ^cat }; h`,
    `def h [] { SLOW | lines }; h | each { print $in } | ignore`,
    `def h [f] { try { do $f } }; h { SLOW | ^cat }`,
  ])('output comes while the program runs: %s', async (body) => {
    const p = project(`def-task t [] { ${body.replace('SLOW', `^sh -c 'echo early; cat gate'`)} }`);
    const open = p.gate('gate');
    const run = await p.startBuild('t').untilLog('t', 'early');
    await open();
    expect((await run.ended).status).toEqual({ t: 'succeeded' });
  });
});

test('a Nushell that cannot check pipelines says so once, and still runs them', async () => {
  const p = project(`def endless [] { ^yes | lines }
    def-task a [] { let x = ^echo a | ^cat; for y in (endless) { print $x $y; break } }
    def-task b [] { endless | first }
    def-task c [] { let x = try { ^false } catch { 'caught' }; $x }`).withEnv({
    QUAKE_NU: oldestNushell,
  });
  const run = await expectLogs(p, { a: 'a\ny', b: 'y', c: 'caught' });
  expect(run.warnings).toEqual([expect.stringContaining('in the middle of a pipeline')]);
  expect((await p.write({ 'build.quake': 'def-task a [] { ^true }' }).build('a')).warnings).toEqual(
    [],
  );
});

test('a recipe shows none of the checks, and a module that has only those is not a copy there', () => {
  const helper = '{ let x = ^a $in | lines; for y in (^b | lines) { ^c $y }; ^d | ^e }';
  const files = {
    '/p/build.quake': `def-task t [] { use tools.nu; ^a | ^b o> f }`,
    '/p/tools.nu': `export def helper [] ${helper}`,
  };
  const read = (file) => files[file] && Buffer.from(files[file]);
  const program = loadProgram('/p/build.quake', {
    read,
    scratch: '/s',
    libraryFolders: [],
    colour: true,
  });
  const [script, module] = program.files.map(({ copy }) => copy.edited.text);
  const body = script.slice(script.indexOf('{|task|'), -1);
  expect(module).toContain('quake detach');
  expect(forRecipe(module.slice(module.indexOf('{')), program)).toBe(helper);
  expect(forRecipe(body, program)).toBe(
    '{|task| {||  use "/p/tools.nu"; quake stdin | ^a | ^b o> f }}',
  );
});
