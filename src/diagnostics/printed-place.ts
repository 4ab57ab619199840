import type { Place } from './diagnostic.js';

export const PATH_LIMIT = 1024;

/**
 * Pattern source that captures a path or a `file:` URL. Only the scheme and the drive may have a
 * colon, so a line can be split in just one way, and timestamps and web addresses do not fit.
 */
export const PATH = String.raw`((?:file:///?)?(?:[A-Za-z]:)?[^:\s][^:]*)`;

const POSITION = new RegExp(String.raw`^${PATH}:(\d+)(?::(\d+))?$`);

const DEPENDENCY =
  /(?:^|\/)(?:node_modules|(?:site|dist)-packages|lib\/python\d[\d.]*|\.cargo\/(?:registry|git)|\.rustup|pkg\/mod|\.quake)\/|^\/rustc\/|^</;

/** Reads a line or column number. Anything but a positive 32-bit integer counts as absent. */
export function toPosition(digits: string | undefined): number | undefined {
  const value = Number(digits);
  return Number.isInteger(value) && value > 0 && value < 2 ** 31 ? value : undefined;
}

export function toPlace(file: string, line?: string, column?: string): Place {
  return { file: file.slice(0, PATH_LIMIT), line: toPosition(line), column: toPosition(column) };
}

/** Reads a text that is exactly `path:line` or `path:line:column`. */
export function parsePlace(text: string): Place | undefined {
  const [, file, line, column] = POSITION.exec(text) ?? [];
  return file === undefined ? undefined : toPlace(file, line, column);
}

/** Tells a file's name from the other things that come before `:12:`, such as dates and hosts. */
export function looksLikePath(text: string): boolean {
  // These mark a quoted line of source code that happens to mention a place.
  if (/["|]/.test(text)) return false;
  return (
    /\.[A-Za-z][\w+-]{0,15}$|(?:[Mm]ake|Docker)file$/.test(text) ||
    (text.includes('/') && !text.includes(' ') && /[A-Za-z]$/.test(text))
  );
}

/** Whether a path is in an installed package, a toolchain, or a runtime's `<internal>` code. */
export function isDependency(file: string): boolean {
  return DEPENDENCY.test(file.replaceAll('\\', '/'));
}
