import { readdirSync, readFileSync } from 'node:fs';
import type { Finding } from '../../src/diagnostics/finding.js';
import { DiagnosticReader, type Findings } from '../../src/diagnostics/reader.js';

const FIXTURES = new URL('fixtures/', import.meta.url);

export function fixtureNames(): string[] {
  return readdirSync(FIXTURES).flatMap((file) => (file.endsWith('.txt') ? file.slice(0, -4) : []));
}

export function fixtureLines(name: string): string[] {
  return readFileSync(new URL(`${name}.txt`, FIXTURES), 'utf8').split('\n');
}

export function readLog(lines: Iterable<string>): Findings {
  const reader = new DiagnosticReader();
  for (const line of lines) reader.push(line);
  return reader.finish();
}

/** What the parsers find. */
export function read(lines: Iterable<string>): Finding[] {
  return readLog(lines).parsed;
}

/** A finding as `severity[?] file:line:column [title] message`; `?` marks a guess. */
export function brief({ severity, guessed, places: [place], title, message }: Finding): string {
  const position = place && [place.file, place.line, place.column].filter(Boolean).join(':');
  const parts = [guessed ? `${severity}?` : severity, position, title && `[${title}]`, message];
  return parts.filter(Boolean).join(' ');
}
