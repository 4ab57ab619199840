import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { CACHE_MODES } from '../cache/settings.js';
import { OBSERVE_MODES } from '../observe/mode.js';
import type { Request } from '../project/requests.js';
import type { Settings } from '../run/context.js';
import { parseCall } from '../script/call-text.js';
import { parseChoice, parseCount } from '../support/choices.js';
import { Fault } from '../support/fault.js';
import { didYouMean } from '../support/words.js';
import { OPTIONS, type Option, type OptionName } from './options.js';

const COMMANDS = [
  'help',
  'version',
  'init',
  'completions',
  'dry-run',
  'graph',
  'matrix',
  'watch',
] as const;

export interface CommandLine {
  command: (typeof COMMANDS)[number] | 'run' | 'list' | 'inspect';
  requests: Request[];
  /** The task that was named without `-t`, and its words up to a `--`. */
  task?: { name: string; words: string[] };
  folder: string;
  settings: Settings;
  quiet: boolean;
  verbose: boolean;
  shards?: number;
  trace?: string;
  /** The value of `--completions`. */
  shell?: string;
}

/** The options that stand before the task's name, or anywhere around `list` and `inspect`. */
export function splitArguments(args: string[]): {
  given: { name: string; typed: string; value?: string }[];
  words: string[];
} {
  const options = Object.fromEntries(
    Object.entries<Option>(OPTIONS).map(([name, { short, value }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const first = tokens.find((token) => token.kind === 'positional');
  const end = first && !isQuery(first.value) ? first.index : args.length;
  const own = tokens.filter(({ index }) => index < end);
  return {
    given: own.flatMap((token) =>
      token.kind === 'option' ? { name: token.name, typed: token.rawName, value: token.value } : [],
    ),
    words: [
      ...own.flatMap((token) => (token.kind === 'positional' ? token.value : [])),
      ...args.slice(end),
    ],
  };
}

export function parseCommandLine({ given, words }: ReturnType<typeof splitArguments>): CommandLine {
  for (const each of given) checkOption(each);
  const all = (name: OptionName): string[] =>
    given.filter((each) => each.name === name).map(({ value = '' }) => value);
  const has = (name: OptionName): boolean => all(name).length > 0;
  const read = <T>(name: OptionName, parse: (name: string, typed: string) => T): T | undefined =>
    all(name)
      .map((typed) => parse(`--${name}`, typed))
      .at(-1);

  const [name, ...rest] = words;
  const query = isQuery(name) ? name : undefined;
  const [command = 'run', other] = [...COMMANDS.filter(has), ...(query ? [query] : [])];
  if (other && command !== 'help')
    throw new Fault(
      `--${command} and ${other === query ? `\`${other}\`` : `--${other}`} do not go together.`,
    );
  if (has('shards') && command !== 'matrix') throw new Fault('--shards needs --matrix.');
  if (has('quiet') && has('verbose')) throw new Fault('--quiet and --verbose do not go together.');
  const surplus = command === 'list' ? rest[0] : command === 'init' ? name : undefined;
  if (surplus !== undefined)
    throw new Fault(`Unexpected \`${surplus}\`.`, { help: 'See `quake --help`.' });

  const requests = [...all('task'), ...(query ? rest : [])]
    .map(parseCall)
    .filter((call) => call.length > 0);
  const isNamed = name !== undefined && !query;
  if (isNamed)
    requests.push([
      { text: name },
      ...(rest[0] === '--'
        ? rest.slice(1).map((word) => ({ word, followsDashes: true as const }))
        : rest.map((word) => ({ word }))),
    ]);
  return {
    command,
    requests,
    task: isNamed
      ? { name, words: rest.includes('--') ? rest.slice(0, rest.indexOf('--')) : rest }
      : undefined,
    folder: all('project').at(-1) ?? '.',
    quiet: has('quiet'),
    verbose: has('verbose'),
    shards: read('shards', parseCount),
    trace: all('trace').at(-1),
    shell: all('completions').at(-1),
    settings: {
      jobs: read('jobs', parseCount) ?? availableParallelism(),
      parallel: has('parallel'),
      keepGoing: has('keep-going'),
      force: has('force') || (has('force-requested') && 'requested'),
      cache:
        read('cache', (option, typed) => parseChoice(option, typed, CACHE_MODES)) ?? 'read-write',
      observe:
        read('observe', (option, typed) => parseChoice(option, typed, OBSERVE_MODES)) ?? 'on',
      restore:
        read('restore', (option, typed) =>
          parseChoice(option, typed, ['all', 'requested'] as const),
        ) ?? 'all',
      since: all('since').at(-1),
    },
  };
}

function isQuery(word: string | undefined): word is 'list' | 'inspect' {
  return word === 'list' || word === 'inspect';
}

function checkOption({
  name,
  typed,
  value,
}: {
  name: string;
  typed: string;
  value?: string;
}): void {
  const option: Option | undefined = Object.hasOwn(OPTIONS, name)
    ? OPTIONS[name as OptionName]
    : undefined;
  if (!option) {
    const known = Object.keys(OPTIONS).map((each) => `--${each}`);
    throw new Fault(`There is no option \`${typed}\`.`, {
      help: didYouMean(typed, known) ?? 'See `quake --help`.',
    });
  }
  if (!option.value && value !== undefined) throw new Fault(`${typed} takes no value.`);
  if (option.value && (!value || value.startsWith('--')))
    throw new Fault(`${typed} needs a value: ${typed} ${option.value}.`);
}
