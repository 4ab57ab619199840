import { Fault } from '../../src/support/fault.js';

const ATOMS = [
  ...['ls', 'é日🙂', '$x.a', '1..2', '--flag=1', 'o+e>', 'a#b', 'def-tasks', '$task'],
  ...['"def-task a [] {"', `'depends "'`, '`sources $x }`', `r##'a '# ) def-task'##`, '"\\" ]"'],
];
const NOISE = [
  ...`()[]{}"'\`|;#$\\,:=<>@?! \n\t\r`,
  ...[
    'def-task ',
    'def-task a [',
    '] {',
    'subtask ',
    'depends ',
    'sources ',
    'use ',
    'const ',
    'def ',
    'try {',
    '} catch {',
    '} finally {',
  ],
  ...['--pure', '--lock ', "r#'", '$"', '$task.sources', 'cp -r ', '...', 'x', '1', '🙂', '\0'],
];

function repeat(random, most, make) {
  return Array.from({ length: random.below(most + 1) }, make);
}

/** Well-bracketed Nushell that names quake's forms only in strings and comments. */
export function plainCode(random, depth = 3) {
  const inner = () => plainCode(random, depth - 1);
  const nested = [
    () => `(${inner()})`,
    () => `{|a, b| ${inner()}}`,
    () => `[${repeat(random, 3, () => random.pick(ATOMS)).join(', ')}]`,
    () => `$"a\\( (${inner()}) '"`,
  ];
  const word = () =>
    depth > 0 && random.below(3) === 0 ? random.pick(nested)() : random.pick(ATOMS);
  const end = () => random.pick(['\n', '; ', ' | ', ` # it's def-task a [] { "\n`]);
  return repeat(random, 3, () => `echo ${repeat(random, 3, word).join(' ')}${end()}`).join('');
}

export function noise(random) {
  return repeat(random, 24, () => random.pick(NOISE)).join('');
}

/** Runs a parser, which may refuse its input but not break on it. */
export function unlessRefused(parse) {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

/** How many times the processor time grows when the input grows sixteenfold: 256 if quadratic. */
export function growth(parse, textOf, size = 1000) {
  const time = (text) => {
    const before = process.cpuUsage();
    unlessRefused(() => parse(text));
    const { user, system } = process.cpuUsage(before);
    return user + system;
  };
  const best = (text) => Math.min(time(text), time(text));
  const large = best(textOf(size * 16));
  // Below two milliseconds the clock says little.
  return large / Math.max(best(textOf(size)), 2000);
}
