import fs from 'node:fs';
import type { Diagnostic, Place, Severity } from '../../diagnostics/diagnostic.js';
import { attempt } from '../../support/fault.js';
import { limits } from '../../support/limits.js';
import { platform } from '../../support/platform.js';
import { describePlace } from '../outcome.js';
import { oneLine, plainText } from '../text.js';
import type { Colour, Paint } from './colour.js';

const COLOURS: Record<Severity, Colour> = { error: 'red', warning: 'yellow', notice: 'cyan' };
const USUAL_COLUMNS = 80;
const FEWEST_CELLS = 20;
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/gu;

export interface Look {
  paint: Paint;
  /** Paths are shown relative to this folder. */
  folder: string;
  /** The width of the window. A source line is cut to fit, as its marker cannot follow a wrap. */
  columns?: number;
}

/** The message, its place, the source line with a marker, and the help, as whole lines. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  task: string | undefined,
  look: Look,
): string {
  const { severity, message, title, help, place } = diagnostic;
  const { paint, folder } = look;
  const unnamed = message.includes(`\`${task}\``) && severity === 'warning' ? undefined : task;
  const subjects = [unnamed, title].flatMap((subject) => (subject ? `${oneLine(subject)}: ` : []));
  const lines = [
    `${paint(COLOURS[severity], `${severity}:`)} ${subjects.join('')}${indented(message)}`,
  ];
  if (place) {
    const file = oneLine(platform.relative(folder, place.file));
    lines.push(`  ${paint('dim', 'at')} ${describePlace(file, place)}`);
    lines.push(...excerpt(place, COLOURS[severity], look));
  }
  if (help) lines.push(`  ${paint('cyan', 'help:')} ${indented(help)}`);
  return `${lines.join('\n')}\n`;
}

function indented(text: string): string {
  return plainText(text).trimEnd().replaceAll('\n', '\n  ');
}

function excerpt(place: Place, colour: Colour, { paint, columns = USUAL_COLUMNS }: Look): string[] {
  const source = sourceLine(place);
  if (!source?.trim()) return [];
  const start = place.column === undefined ? source.search(/\S/) : place.column - 1;
  const isToLineEnd = place.column === undefined || (place.endLine ?? place.line) !== place.line;
  const end = isToLineEnd ? source.length : (place.endColumn ?? start + 1);
  const show = (text: string): string => oneLine(text.replaceAll('\t', '    '));
  const number = String(place.line);
  const room = Math.max(FEWEST_CELLS, columns - `  ${number} │ `.length);
  // A character takes a cell or more, bar combining marks, so nothing further off could be shown.
  const left = show(source.slice(Math.max(0, start - 2 * room), start));
  const right = show(source.slice(start, start + 2 * room));
  const before = fit(left, Math.max(Math.floor(room / 2), room - widthOf(right)), 'end');
  const rest = fit(right, room - widthOf(before), 'start');
  const marked = widthOf(show(source.slice(start, Math.min(end, start + room))));
  const marker = '^'.repeat(Math.max(1, Math.min(marked, widthOf(rest))));
  return [
    `  ${paint('dim', `${number} │`)} ${before}${rest}`,
    `  ${paint('dim', `${' '.repeat(number.length)} │`)} ${' '.repeat(widthOf(before))}${paint(colour, marker)}`,
  ];
}

function sourceLine({ file, line }: Place): string | undefined {
  return attempt(() => {
    const stats = fs.statSync(file);
    if (line === undefined || !stats.isFile() || stats.size > limits.scriptBytes) return undefined;
    const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    return text.split('\n', line)[line - 1]?.trimEnd();
  });
}

/** Cuts a text to a number of terminal cells, keeping its start or its end. */
function fit(text: string, cells: number, kept: 'start' | 'end'): string {
  if (widthOf(text) <= cells) return text;
  const characters = [...text];
  let excess = widthOf(text) + 1 - cells;
  while (excess > 0)
    excess -= widthOf((kept === 'start' ? characters.pop() : characters.shift()) ?? ' ');
  return kept === 'start' ? `${characters.join('')}…` : `…${characters.join('')}`;
}

/** The terminal cells that a text takes, for the common scripts. */
function widthOf(text: string): number {
  return [...text.replace(/\p{Mark}/gu, '').replace(WIDE, '  ')].length;
}
