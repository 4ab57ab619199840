/** Text from scripts and tasks, made fit to show. */

import { stripAnsi } from '../diagnostics/ansi.js';
import type { Secrets } from '../support/secrets.js';

// Control characters, line separators, and the marks that reverse the direction of text.
const CONTROL = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const SHORT_FORMS: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function spell(character: string): string {
  return SHORT_FORMS[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`;
}

/** A name or a reason on one line, with its control characters spelt out. */
export function oneLine(text: string): string {
  return text.replace(CONTROL, spell);
}

/** A message or a log without escape sequences. Lines end in `\n`, and tabs stay. */
export function plainText(text: string): string {
  return stripAnsi(text)
    .replace(/\r+\n?/g, '\n')
    .replace(CONTROL, (character) => ('\n\t'.includes(character) ? character : spell(character)));
}

/**
 * Text without secrets or escape sequences. It must be taken before any cutting or escaping, after
 * which a secret is no longer recognised. Colour may stand within a secret, hence the second pass.
 */
export function publishable(text: string, secrets: Secrets): string {
  const redacted = secrets.redact(text);
  const plain = plainText(redacted);
  return plain === redacted ? plain : secrets.redact(plain);
}

/** The lines of a text, without their ends. */
export function linesOf(text: string): string[] {
  const lines = text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export function lastLines(text: string, most: number): string {
  return linesOf(text.trimEnd()).slice(-most).join('\n');
}
