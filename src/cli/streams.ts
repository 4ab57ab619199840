import { fstatSync } from 'node:fs';
import { isatty } from 'node:tty';
import { wantsColour } from '../report/terminal/colour.js';
import type { Settings } from '../run/context.js';
import { attempt } from '../support/fault.js';
import { platform } from '../support/platform.js';
import type { CommandLine } from './arguments.js';

/** What tasks get of the command's own stdin and stdout. */
export function shareStreams(
  { command, requests, quiet }: CommandLine,
  json: boolean,
  env: NodeJS.ProcessEnv,
): Pick<Settings, 'stdin' | 'stdout' | 'colour'> {
  // A runner's log shows colour, though it is no terminal.
  const isOnRunner = !json && env.GITHUB_ACTIONS === 'true';
  const colour = isOnRunner ? undefined : wantsColour(!json && isatty(1), env);
  if (command !== 'run' || requests.length !== 1) return { colour };
  return { colour, stdin: kindOfStdin(), stdout: json || quiet ? undefined : kindOfStdout() };
}

function kindOfStdin(): Settings['stdin'] {
  if (isatty(0)) return platform.isPosix ? 'terminal' : undefined;
  return attempt(() => fstatSync(0).isCharacterDevice()) === false ? 'data' : undefined;
}

/**
 * Output that goes to a file, or away from the terminal that shows stderr, is data. Two pipes are
 * more likely to be a log, whose order only one stream can keep.
 */
function kindOfStdout(): Settings['stdout'] {
  if (isatty(1)) return 'terminal';
  const [out, error] = [1, 2].map((descriptor) => attempt(() => fstatSync(descriptor)));
  const isOwnFile = out?.isFile() && (out.ino !== error?.ino || out.dev !== error.dev);
  return isOwnFile || isatty(2) ? 'bytes apart' : 'bytes';
}
