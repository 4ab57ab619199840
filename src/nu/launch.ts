import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { loadProgram, type Program } from '../script/program.js';
import { quote } from '../script/strings.js';
import { remember } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import { platform } from '../support/platform.js';
import { computePath } from './computed-paths.js';
import { fifoPaths } from './pipes.js';
import { fifoPipe, relayedPipe, type RequestPipe } from './request-pipe.js';

export interface LaunchOptions {
  /** The build script's absolute path. */
  script: string;
  nushell: string;
  /** The folder that holds the prelude's files. */
  prelude: string;
  plugins: string[];
  /** A private folder, from `makeScratch`. */
  scratch: string;
  /** Whether the evaluation should wait for the tracer, if it may read files. */
  mayTrace?: boolean;
  env: Record<string, string>;
  /** What Nushell gets as its stdin, for a task that is requested alone. Without it, nothing. */
  stdin?: 'terminal' | 'data';
  /** Whether programs that write to a task's log are told to use colour. */
  colour?: boolean;
  /** Sends requests as on Windows, whatever the system. */
  isRelayed?: boolean;
}

/** A build script made ready for Nushell. */
export interface Launch {
  program: Program;
  args: string[];
  pipe: RequestPipe;
  /** Each path at which a script was looked for, and what was there. */
  read: Map<string, Buffer | undefined>;
  awaitsTracer: boolean;
  /** Whether its bodies may use the threads of `par-each`, which all of them share. */
  sharesThreads: boolean;
}

export const TWIN = '.twin';

export function readIfFile(file: string): Buffer | undefined {
  return attempt(() => statSync(file).isFile()) ? readFileSync(file) : undefined;
}

/** Rewrites a script into the scratch folder, beside an entry script that runs it and then serves. */
export function prepareLaunch(options: LaunchOptions): Launch {
  const { script, prelude, plugins, env, scratch } = options;
  const read = new Map<string, Buffer | undefined>();
  const libraryFolders = [
    path.dirname(script),
    ...(env.NU_LIB_DIRS ?? '').split(path.delimiter).filter(Boolean),
    // For `use quake/workspace.nu`.
    path.join(prelude, '../modules'),
  ];
  const program = loadProgram(script, {
    read: (file) => remember(read, file, () => readIfFile(file)),
    computePath: (statement, file) => computePath(statement, file, options),
    scratch: path.join(scratch, 'script'),
    libraryFolders,
    hasPlugins: plugins.length > 0,
    colour: options.colour,
  });
  for (const { copy } of program.files) {
    if (!copy) continue;
    mkdirSync(path.dirname(copy.path), { recursive: true });
    writeFileSync(copy.path, copy.edited.text);
  }

  const mentions = (pattern: RegExp): boolean =>
    program.hasComputedImports ||
    program.files.some(({ copy, outline }) => pattern.test((copy?.edited ?? outline.source).text));
  const sharesThreads = mentions(/par-each/);
  // Parsing the prelude is most of Nushell's start-up.
  const modules = [
    ...['top-level', 'server', 'language', 'programs'],
    ...(mentions(/subtask/) ? ['subtasks'] : []),
    ...(mentions(/quake (path|field|glob|destination|echoed)/) ? ['rewritten'] : []),
    ...(mentions(/quake (may-catch|cleanup)/) ? ['catches'] : []),
    ...(mentions(/quake (keep|show|relay|unchecked)/) ? ['values'] : []),
    ...(mentions(/quake (open|detach|note)/) ? ['streams'] : []),
    ...(mentions(/quake colour/) ? ['colour'] : []),
    ...(mentions(/quake ask/) ? ['questions'] : []),
    ...(sharesThreads ? ['parallel'] : []),
    // Last, so that the others get the built-in commands.
    'shadows',
  ];
  const pipe = platform.isPosix && !options.isRelayed ? fifoPipe(scratch) : relayedPipe(scratch);
  const fifos = pipe.fifo ? [pipe.fifo, ...fifoPaths(scratch)] : [];
  const twin = writeTwin(program);
  const entry = path.join(scratch, 'entry.nu');
  const awaitsTracer =
    !!options.mayTrace && mentions(/\b(open|ls|glob|cd|path (exists|type|expand))\b/);
  const ifTraced = (line: string): string[] => (awaitsTracer ? [line] : []);
  writeFileSync(
    entry,
    [
      ...modules.map((name) => `use ${quote(path.join(prelude, `${name}.nu`))} *`),
      ...ifTraced(
        `use ${quote(path.join(prelude, 'observed.nu'))} ["quake trace-evaluation" "quake pause-trace"]`,
      ),
      `quake begin ${quote(script)} ${quote(scratch)} --hide-stdin=${options.stdin === 'data'}`,
      ...ifTraced('quake trace-evaluation'),
      `try { source ${quote(program.files[0]?.copy?.path ?? script)}; null } catch {|error| quake failed $error }`,
      ...ifTraced('quake pause-trace'),
      `quake loaded ${quote(script)} [${fifos.map(quote).join(' ')}] --config=${mentions(/\$env\.["'`]?config|load-env/i)}`,
      ...ifTraced('quake trace-evaluation'),
      `${pipe.reader} | quake serve`,
      ...(twin ? [`source ${quote(twin)}`] : []),
    ].join('\n'),
  );
  const args = [
    '--no-config-file',
    ...['--error-style', 'plain'],
    ...['--include-path', libraryFolders.join('\x1e')],
    // Registering the standard library is a third of Nushell's start-up.
    ...(mentions(/\b(std|pwd|banner)\b/) ? [] : ['--no-std-lib']),
    ...(plugins.length > 0 ? ['--plugins', `[${plugins.map(quote).join(' ')}]`] : []),
    entry,
  ];
  return { program, args, pipe, read, awaitsTracer, sharesThreads };
}

/**
 * `scope` and `help` find only names that were parsed outside any block, and the script runs inside
 * a `try`. So the entry script ends with a second copy, which is parsed and never reached.
 */
function writeTwin({ files }: Program): string | undefined {
  const { copy } = files[0] ?? {};
  const looksUpNames = files.some(({ outline }) =>
    outline.commands.some(({ name }) => /^(scope|help|view)$/.test(name)),
  );
  if (!copy || !looksUpNames) return undefined;
  writeFileSync(copy.path + TWIN, copy.edited.text);
  return copy.path + TWIN;
}
