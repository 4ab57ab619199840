import { readFileSync } from 'node:fs';
import { DiagnosticReader, type Finding } from '../../src/diagnostics/reader.js';

export const FIXTURES = new URL('fixtures/', import.meta.url);

export function fixtureLines(name: string): string[] {
  return readFileSync(new URL(`${name}.txt`, FIXTURES), 'utf8').split('\n');
}

export function read(lines: Iterable<string>): Finding[] {
  const reader = new DiagnosticReader();
  for (const line of lines) reader.push(line);
  return reader.finish();
}

/** A finding as `severity[?] file:line:column [title] message`; `?` marks a guess. */
export function brief({ severity, guessed, places: [place], title, message }: Finding): string {
  const position = place && [place.file, place.line, place.column].filter(Boolean).join(':');
  const parts = [guessed ? `${severity}?` : severity, position, title && `[${title}]`, message];
  return parts.filter(Boolean).join(' ');
}
