import type { Sink } from '../output.js';

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36 };

export type Colour = keyof typeof CODES;
export type Paint = (colour: Colour, text: string) => string;

/** `FORCE_COLOR` decides where it is set, as it does in Node. */
export function wantsColour(isTerminal: boolean, env: NodeJS.ProcessEnv): boolean {
  return env.FORCE_COLOR
    ? !['0', 'false'].includes(env.FORCE_COLOR)
    : isTerminal && !env.NO_COLOR && env.TERM !== 'dumb';
}

export function painterFor(sink: Sink, env: NodeJS.ProcessEnv): Paint {
  const isWanted = wantsColour(sink.isTerminal, env);
  return isWanted ? (colour, text) => `\x1b[0;${CODES[colour]}m${text}\x1b[0m` : (_, text) => text;
}
