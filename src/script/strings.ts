import { stringEnd } from './lexer.js';

const ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

/** Writes text as a Nushell string on one line. */
export function quote(text: string): string {
  return `"${escapeControls(text.replace(/["\\]/g, '\\$&'))}"`;
}

export function escapeControls(text: string): string {
  return text.replace(/[\0-\x1f\x7f\u0085\u2028\u2029]/g, (char) =>
    char === '\n' ? '\\n' : `\\u{${char.charCodeAt(0).toString(16)}}`,
  );
}

/** The value of text that is exactly one plain or raw Nushell string. */
export function unquote(text: string): string | undefined {
  if (stringEnd(text, 0) !== text.length) return undefined;
  if (text.startsWith('r')) return text.slice(text.indexOf("'") + 1, text.lastIndexOf("'"));
  if (!text.startsWith('"')) return text.slice(1, -1);
  return text
    .slice(1, -1)
    .replace(
      /\\(?:u\{([0-9a-f]{1,5}|10[0-9a-f]{4})\}|(.))/gis,
      (_, code?: string, char?: string) =>
        code ? String.fromCodePoint(parseInt(code, 16)) : (ESCAPES[char ?? ''] ?? char ?? ''),
    );
}

/** Whether Nushell reads a word as it stands, with nothing to evaluate or unquote. */
export function isBare(text: string): boolean {
  return !/^([$[{]|\.\.\.[$[(])|["'`(]/.test(text);
}

/** The text that a bare word or a plain string stands for. */
export function literalOf(text: string): string | undefined {
  return isBare(text) ? text : unquote(text);
}
