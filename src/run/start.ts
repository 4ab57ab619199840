import path from 'node:path';
import { scriptEnvironment } from '../nu/environment.js';
import { findPlugins } from '../nu/find.js';
import { Session } from '../nu/session.js';
import { tailOf } from '../support/words.js';
import type { Context } from './context.js';
import { Lines } from './lines.js';

const KEPT_OUTPUT_LENGTH = 2 ** 16;

export interface StartOptions {
  script: string;
  nushell: string;
  /** Names or paths, as the user listed them. */
  plugins: string;
  /** The folder that the bundle was started from. */
  distribution: string;
  /** Where the user started quake, if not in the process's own folder. */
  folder?: string;
}

/** Starts Nushell on a script. Little is imported here, so that the rest can load while it starts. */
export function startSession(
  { script, nushell, plugins, distribution, folder = process.cwd() }: StartOptions,
  context: Context,
): Session {
  const { env, settings, report, signal } = context;
  let output = '';
  const lines = new Lines(context, (text) => {
    output = tailOf(output + text, KEPT_OUTPUT_LENGTH);
    report({ event: 'script-output', text });
  });
  return new Session({
    script,
    nushell,
    prelude: path.join(distribution, 'prelude'),
    plugins: findPlugins(plugins, nushell, path.dirname(script), env),
    env: { ...scriptEnvironment(env), QUAKE_CWD: folder },
    stdin: settings.stdin,
    colour: settings.colour,
    signal,
    onWaiting: (text) => report({ event: 'notice', text }),
    onOutput: (text) => lines.push(text),
    lastOutput: () => output,
    onPause: () => lines.flush(),
    onWarning: (diagnostic) => report({ event: 'diagnostic', diagnostic }),
  });
}
