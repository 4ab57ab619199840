import { describe, expect, test } from 'vitest';
import { brief, fixtureLines, fixtureNames, read } from './read.js';

const JSON_ERROR =
  'json.decoder.JSONDecodeError: Expecting property name enclosed in double quotes: line 1 column 2 (char 1)';
const UNUSED_IN_RUST =
  'warning src/lib.rs:2:9 unused variable: `spare`\nhelp: if this is intentional, prefix it with an underscore: `_spare`';
const UNWRAP =
  'error src/lib.rs:11:24 [unwraps panicked] called `Result::unwrap()` on an `Err` value: ParseIntError { kind: InvalidDigit }';
const SPEC_FAILURES = [
  'error file:///repo/test/shape.test.mjs:5:12 [match] AssertionError [ERR_ASSERTION]: Expected values to be strictly deep-equal:\n+ actual - expected\n\n  {\n+   a: 1\n-   a: 2\n  }',
  'error /repo/test/sum.test.js:5:10 [adds] AssertionError [ERR_ASSERTION]: Expected values to be strictly equal:\n\n1 !== 3',
  "error /repo/src/sum.js:3:3 [isn't #1 negative] RangeError [Error]: negative: -1",
];

/** Fixture names, and what each of them must give. */
const CAPTURES: Record<string, string[]> = {
  'gcc gcc.colour': [
    'warning my lib/util.h:2:7 unused variable ‘spare’ [-Wunused-variable]',
    'error main.c:4:3 too few arguments to function ‘add’',
    'error main.c:5:16 ‘missing’ undeclared (first use in this function)',
  ],
  'clang clang.colour': [
    "warning ./my lib/util.h:2:7 unused variable 'spare' [-Wunused-variable]",
    'error main.c:4:8 too few arguments to function call, expected 2, have 1',
    "error main.c:5:16 use of undeclared identifier 'missing'",
  ],
  'node-test-tap': [
    'error /repo/test/broken.test.js:1:7 Error: cannot load',
    'error? /repo/test/broken.test.js:1:1 [/repo/test/broken.test.js] test failed',
    'error file:///repo/test/shape.test.mjs:5:12 [match] AssertionError: Expected values to be strictly deep-equal:\n+ actual - expected\n\n  {\n+   a: 1\n-   a: 2\n  }',
    'error /repo/test/sum.test.js:5:10 [adds] AssertionError: Expected values to be strictly equal:\n\n1 !== 3',
    "error /repo/src/sum.js:3:3 [isn't #1 negative] RangeError: negative: -1",
    'error /repo/test/sum.test.js:14:1 [waits] test timed out after 10ms',
  ],
  'node-test-spec node-test-spec.colour': [
    'error /repo/test/broken.test.js:1:7 Error: cannot load',
    'error? test/broken.test.js:1:1 [test/broken.test.js] test failed',
    ...SPEC_FAILURES,
    'error test/sum.test.js:14:1 [waits] test timed out after 10ms',
  ],
  'node-test-spec-old': [
    'error /repo/test/broken.test.js:1:7 Error: cannot load',
    ...SPEC_FAILURES,
    'error? test/broken.test.js:1:1 [/repo/test/broken.test.js] test failed',
    'error test/sum.test.js:14:1 [waits] test timed out after 10ms',
  ],
  make: ['error fatal.c:1:10 absent.h: No such file or directory'],
  ninja: ['error ../fatal.c:1:10 absent.h: No such file or directory'],
  'cargo-build cargo-build.colour': [
    'error src/main.rs:3:10 [E0308] mismatched types\nexpected `u32`, found `&str`',
  ],
  'cargo-test cargo-test.colour': [
    UNUSED_IN_RUST,
    'error src/lib.rs:7:5 [adds panicked] assertion `left == right` failed\n  left: 2\n right: 3',
    UNWRAP,
  ],
  'cargo-backtrace': [UNUSED_IN_RUST, UNWRAP],
  'tsc tsc-pretty.colour': [
    "error src/index.ts:1:14 [TS2322] Type 'string' is not assignable to type 'number'.",
    "error src/index.ts:2:14 [TS2322] Type '(a: number) => number' is not assignable to type '(a: string) => void'.\n  Types of parameters 'a' and 'a' are incompatible.\n    Type 'string' is not assignable to type 'number'.",
  ],
  'tsc-config': ["error [TS5058] The specified path does not exist: 'absent.json'."],
  'eslint eslint.colour': [
    "warning /repo/lint/my file.js:1:7 [no-unused-vars] 'spare' is assigned a value but never used",
    "error /repo/lint/my file.js:2:1 [no-undef] 'missing' is not defined",
    "error /repo/lint/syntax.js:1:1 Parsing error: The keyword 'let' is reserved",
  ],
  'vitest vitest.colour': [
    "error load.test.js:1:1 [load.test.js [ load.test.js ]] Error: Cannot find module './absent.js' imported from /repo/vi/load.test.js",
    'error sum.test.js:4:19 [sum.test.js > sum > adds] AssertionError: expected 2 to be 3 // Object.is equality\n\n- Expected\n+ Received\n\n- 3\n+ 2',
    'error sum.js:2:9 [sum.test.js > sum > explodes] TypeError: no fuel',
  ],
  'jest jest.colour': [
    'error sum.test.js:4:19 [sum › adds] expect(received).toBe(expected) // Object.is equality\n\nExpected: 3\nReceived: 2',
    'error sum.js:2:9 [sum › explodes] TypeError: no fuel',
  ],
  'node node.colour': ['error /repo/node/main.cjs:3:3 RangeError: too far'],
  'node-esm': [
    "error file:///repo/node/my%20app.mjs:2:1 Error: ENOENT: no such file or directory, open 'absent.txt'",
  ],
  'node-syntax': ["error /repo/node/syntax.cjs:2 SyntaxError: Unexpected token '='"],
  'node-assert': [
    'error /repo/node/assert.cjs:1:24 AssertionError [ERR_ASSERTION]: Expected values to be strictly equal:\n\n1 !== 2',
  ],
  'python-app': [`error? /repo/py/app.py:3 ${JSON_ERROR}`],
  'python-chain': ['error? /repo/py/chain.py:4 ValueError: no a'],
  'python-syntax': ['error /repo/py/syntax.py:2 SyntaxError: invalid syntax'],
  'python-warn': ['warning /repo/py/warn.py:2 DeprecationWarning: old'],
  'pytest pytest.colour pytest-short': [
    'error test_app.py:3 [test_adds] assert (1 + 1) == 3',
    `error app.py:3 [test_loads] ${JSON_ERROR}`,
  ],
  'pytest-native': [
    'error? /repo/py/test_app.py:3 AssertionError: assert (1 + 1) == 3',
    `error? /repo/py/app.py:3 ${JSON_ERROR}`,
  ],
  'pytest-import': [
    "error test_import.py:1 [ERROR collecting test_import.py] ModuleNotFoundError: No module named 'absent'",
  ],
  'go-build': ['error build/build.go:4:9 undefined: missing'],
  'go-vet': ['error vet/vet.go:6:2 fmt.Printf format %d has arg "one" of wrong type string'],
  'go-test go-test-verbose': ['error sum_test.go:11 [TestAdds/small] got 2\nwant 3'],
  // Go's own folder has no fixed name, so it is left to the locator to pass over its frames.
  'go-panic': ['error /opt/go/src/strings/strings.go:538 panic: strings: negative Repeat count'],
  'go-test-panic': [
    'error /opt/go/src/testing/testing.go:1396 panic: assignment to entry in nil map',
  ],
  javac: [
    'warning Main.java:3:25 [removal] Integer(int) in Integer has been deprecated and marked for removal',
    'error Main.java:4:21 cannot find symbol\n  symbol:   variable missing\n  location: class Main',
  ],
  'nu-new-parse nu-new-parse.colour': ['error /repo/nu/parse.nu:2:7 Variable not found.'],
  'nu-new-run': ['error /repo/nu/run.nu:2:6 Division by zero.'],
  'nu-old-make': ['error /repo/nu/make.nu:2:1 no fuel'],
  'nu-new-nested nu-new-nested-plain nu-old-nested nu-old-nested-plain': [
    'error /repo/nu/nested.nu:4:6 Division by zero.',
  ],
  'nu-new-long nu-new-long-plain': [
    'error /repo/nu/long.nu:1:12 the tank has no fuel left in it and the nearest station is much further away than anyone would want to walk\nhelp: fill the tank',
  ],
};

const CASES = Object.entries(CAPTURES).flatMap(([names, expected]) =>
  names.split(' ').map((name): [string, string[]] => [name, expected]),
);

describe('captured output', () => {
  test.each(CASES)('%s gives one finding for each problem', (name, expected) => {
    expect(read(fixtureLines(name)).map(brief)).toEqual(expected);
  });

  test('every fixture is checked', () => {
    expect(CASES.map(([name]) => `${name}.txt`).sort()).toEqual(
      fixtureNames()
        .map((name) => `${name}.txt`)
        .sort(),
    );
  });

  test('no tool hides or changes the output of the tool that runs after it', () => {
    const plain = CASES.filter(([name]) => !name.endsWith('.colour'));
    for (const [first, firstExpected] of plain) {
      const firstLines = fixtureLines(first).slice(0, -1);
      for (const [second, secondExpected] of plain) {
        const found = read([...firstLines, ...fixtureLines(second)]).map(brief);
        expect(new Set(found), `${first}, then ${second}`).toEqual(
          new Set([...firstExpected, ...secondExpected]),
        );
      }
    }
  });

  test('Windows line endings change nothing', () => {
    for (const [name, expected] of CASES) {
      expect(read(fixtureLines(name).map((line) => `${line}\r`)).map(brief)).toEqual(expected);
    }
  });
});

describe('lines in common formats', () => {
  test.each([
    ['a.yml:2:4: [warning] too long', 'warning a.yml:2:4 too long'],
    ['C:\\my app\\a.c:1:2: error: no', 'error C:\\my app\\a.c:1:2 no'],
    ['app/(shop)/a.ts(1,2): error TS1005: no', 'error app/(shop)/a.ts:1:2 [TS1005] no'],
    ['50%\r100%\ra.c:1:2: error: no', 'error a.c:1:2 no'],
  ])('%j is a finding', (line, expected) => {
    expect(read([line]).map(brief)).toEqual([expected]);
  });

  test.each([
    '12:30:45: error: disk is slow',
    '2024-01-02T12:30:45: started',
    '2024/01/02 12:30:45 main.go:12: listening',
    'http://localhost:8080: ready',
    'dial tcp 127.0.0.1:5432: connection refused',
    'Connecting to example.com:443: done',
    'src/a.ts:12:const a = 1;',
    '    4 |   puts("a.c:1:2: error: no");',
    'a.cc:9:4:   required from here',
    'error: could not compile `a` due to 1 previous error',
    '  ● Installing packages',
    'not ok 1 - from another TAP producer',
    '✖ Download failed (120ms)',
    '    at noon (12:30:45)',
    'echo ::error::not at the start',
    'see ##[error]not at the start',
    '::errors::another command',
  ])('%j is not a finding', (line) => {
    expect(read([line])).toEqual([]);
  });

  test('the cause of an uncaught Node error is not a second finding', () => {
    const lines = [
      ...['b.js:1', 'throw error;', '^', ''],
      'Error: outer',
      '    at run (/repo/(a)/b.js:1:2) {',
      '  [cause]: Error: inner',
      '      at /repo/c.js:3:4',
      '}',
    ];
    expect(read(lines).map(brief)).toEqual(['error /repo/(a)/b.js:1:2 Error: outer']);
  });

  test('a Rust panic outside the main thread and the list of failed tests is a guess', () => {
    expect(read(["thread 'worker' panicked at src/a.rs:1:2:", 'no']).map(brief)).toEqual([
      'error? src/a.rs:1:2 [worker panicked] no',
    ]);
  });
});

describe('workflow commands', () => {
  test('all properties are read and unescaped', () => {
    const line =
      '  ::warning file=a%2Cb.c,line=1,col=2,endLine=3,endColumn=4,title=x%3A y::5%25%0D%0Ab::%250A%2C';
    expect(read([line])).toEqual([
      {
        severity: 'warning',
        message: '5%\r\nb::%0A%2C',
        title: 'x: y',
        places: [{ file: 'a,b.c', line: 1, column: 2, endLine: 3, endColumn: 4 }],
        explicit: true,
        logLine: 1,
      },
    ]);
  });

  test.each([
    ['::notice::hello', 'notice hello'],
    ['::error file=a.c,line=0,col=x::no', 'error a.c no'],
    ['##[error]a.c:1:2: error: no', 'error a.c:1:2: error: no'],
    ['##[warning file=a.c;line=3]no', 'warning a.c:3 no'],
  ])('%j is one explicit finding', (line, expected) => {
    expect(read([line]).map((finding) => [brief(finding), finding.explicit])).toEqual([
      [expected, true],
    ]);
  });

  test("a command counts in the middle of another tool's report", () => {
    const lines = fixtureLines('pytest').toSpliced(12, 0, '::notice::hello');
    expect(read(lines).map(({ severity }) => severity)).toEqual(['notice', 'error', 'error']);
  });
});

describe('directory hints', () => {
  test.each([
    ['make', '/repo/c'],
    ['ninja', 'c/build'],
    ['vitest', '/repo/vi'],
  ])('%s gives its folder', (name, directory) => {
    expect(read(fixtureLines(name))[0]?.directories).toEqual([directory]);
  });

  test('the hint follows make into, across and out of folders', () => {
    const findings = read([
      "make: Entering directory '/r'",
      "make[1]: Entering directory '/r/a'",
      'x.c:1: error: nested',
      "make[1]: Entering directory '/r/b'",
      'x.c:2: error: parallel',
      "make[1]: Leaving directory '/r/a'",
      "make[1]: Leaving directory '/r/b'",
      'x.c:3: error: back',
      "make: Leaving directory '/r'",
      'x.c:4: error: outside',
    ]);
    expect(findings.map(({ directories }) => directories)).toEqual([
      ['/r/a'],
      ['/r/a', '/r/b'],
      ['/r'],
      undefined,
    ]);
  });
});
