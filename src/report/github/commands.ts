/** The runner's workflow commands: writing ours, and keeping anyone else's from being obeyed. */

// The runner trims a line, ends one at a lone `\r`, and compares in a way that can skip invisible
// characters. So those are allowed for here, and what breaks a command up must be visible.
const INVISIBLE = String.raw`\0-\t\v\f\x0e-\x1f\x7f-\x9f\p{Cf}\p{Default_Ignorable_Code_Point}`;
const COMMAND_START = new RegExp(
  String.raw`(^|[\r\n])(?=[\p{Z}${INVISIBLE}]*:[${INVISIBLE}]*:)`,
  'gu',
);
const OLDER_COMMAND_START = new RegExp(String.raw`#[${INVISIBLE}]*#[${INVISIBLE}]*\[`, 'gu');

/** Makes whole lines safe to print: `::x` at the start becomes `> ::x`, and `##[x` becomes `## [x`. */
export function defuse(text: string): string {
  const result = text.includes(':') ? text.replace(COMMAND_START, '$1> ') : text;
  return result.includes('#') ? result.replace(OLDER_COMMAND_START, '## [') : result;
}

export type Properties = Record<string, string | number | undefined>;

/** One line for the runner. Properties that are undefined are left out. */
export function command(name: string, message = '', properties: Properties = {}): string {
  const list = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`)
    .join(',');
  return `::${name}${list && ` ${list}`}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
