/** Gathers the lines that name places into reports: one problem each, with its message. */

import type { Place } from '../diagnostic.js';
import type { Finding } from '../finding.js';
import { toPlace } from '../printed-place.js';
import {
  CODE,
  COMPLAINT,
  ERROR,
  guess,
  indentOf,
  STACK_HEADING,
  WARNING,
  type Line,
  type Role,
} from './lines.js';

export interface Report {
  /**
   * - `error`: it says that it is one.
   * - `complaint`: it has the form or the words of a problem, and no severity.
   * - `trace`: an exception, which may have been handled.
   */
  kind: 'error' | 'complaint' | 'warning' | 'trace';
  finding: Finding;
  /** The index of its last line. */
  end: number;
}

interface Trace {
  places: Place[];
  /** How many frames it has, the user's or not. */
  length: number;
  end: number;
}

/** Reads the reports that start at a line. Lines before `floor` belong to earlier ones. */
type Reader = (lines: Line[], index: number, line: Line, floor: number) => Report[];

const READERS: Partial<Record<Role, Reader>> = {
  statement: statementAt,
  pointer: pointerAt,
  frame: framesAt,
};

const HEADLINE_ABOVE = 12;
const MESSAGE_BELOW = 5;
const QUOTED_LINES = 8;
const FRAMES_BELOW = 24;
const MOST_PLACES = 100;
/** What may stand before the place in a line that is about that place: a level or a program. */
const LEAD = /^\s*(?:\[\w+\] |[\w./-]+: )?$/;
/** How a message starts that is below its place. */
const MESSAGE =
  /^\s*(?:(?:\w*Error|(?:[A-Z][a-z]+ )?error|[Ww]arn(?:ing)?|Failed)\b|\^-+\^? \S|[×!⚠] )/;
const MARKED_MESSAGE = /^\s*[×!⚠] /;
const LABEL = /^[\s:,-]*(?:\[?(?:fatal )?error\]?(?::| (?=\[?[A-Z]+\d))\s*)?/i;
/** A row under a file's name: `3:1 text`, `3 | ERROR | text`, `Line 3: text`, `L3 |text`. */
const ROW =
  /^\s*(?:[✖×⚠] +)?(?:[Ll]ine |L)?(\d+)(?:[:,] ?(?:col )?(\d+):?\s+|:? *\|? +(?=ERROR|WARNING|error|warning)|(?<=ine \d+): |(?<=L\d+) \|)(\S.*)/;
const MARKED_SOURCE = /^\s*(?:\[error\] +)?> *(\d+) *[|│]/;
const CAUSE = /^\s*Caused by: /;
const RULE = /^[\s\-=─━]*$|^FOUND \d/;

export function reportsIn(lines: Line[]): Report[] {
  const reports: Report[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (!line) break;
    const floor = (reports.at(-1)?.end ?? -1) + 1;
    const found =
      diffAt(lines, index) ?? (READERS[line.role] ?? tableAt)(lines, index, line, floor);
    reports.push(...found);
    // The rest of a trace that was of no use is of none either.
    const end = found.at(-1)?.end ?? (line.role === 'frame' ? traceFrom(lines, index).end : index);
    index = Math.max(index, end);
  }
  return reports;
}

/** A line that has both a place and a message. */
function statementAt(lines: Line[], index: number, line: Line, floor: number): Report[] {
  const { text, words, mentions, places } = line;
  const main = mentions.find(({ place }) => place.line !== undefined);
  const [before, after] = [text.slice(0, main?.start), text.slice(main?.end)];
  const isLeading = LEAD.test(before);
  const hasColumn = main?.place.column !== undefined;
  const quoted = quoteBelow(lines, index);
  // Some tools head a report with its place and its rule, and give the message below.
  const below = quoted.find(({ role }) => role !== 'blank');
  const headline = !ERROR.test(words) && MARKED_MESSAGE.test(below?.text ?? '') ? below : undefined;
  const said = headline?.text ?? ((isLeading && after.replace(LABEL, '')) || text);
  const isAnnounced = index > floor && /^error\b.*:$/i.test(lines[index - 1]?.text ?? '');
  const endsLog =
    lines.length - index < MOST_PLACES &&
    lines.slice(index).every(({ role }) => role === 'statement');

  let kind: Report['kind'];
  if ([after, words, headline?.text ?? ''].some((part) => WARNING.test(part))) kind = 'warning';
  else if (ERROR.test(words) || ERROR.test(headline?.text ?? '') || isAnnounced) kind = 'error';
  else if (COMPLAINT.test(words) || quoted.some(({ role }) => role === 'code')) kind = 'complaint';
  else if (isLeading && (hasColumn || CODE.test(words) || endsLog)) kind = 'complaint';
  else if (hasColumn && after.startsWith(': ') && text.startsWith(places[0]?.file ?? '')) {
    // What stands before the path is either its own start, with a space in it, or mere talk.
    return [
      { kind: 'complaint', finding: guess(line, [after.slice(1)], places.slice(0, 1)), end: index },
    ];
  } else return [];

  const trace = traceFrom(lines, index + quoted.length + 1);
  const rest = quoted.filter((each) => each !== headline).map((each) => each.text);
  const finding = guess(line, [said, ...rest], [...places, ...trace.places]);
  // `package: path:line` may come from a loop over packages.
  finding.prefix ??= /^([\w./-]+): $/.exec(before)?.[1];
  return [{ kind, finding, end: trace.end }];
}

/** A place on its own, whose message is above it or below. */
function pointerAt(lines: Line[], index: number, line: Line, floor: number): Report[] {
  const quoted = quoteBelow(lines, index);
  const above = headlineAbove(lines, index, floor);
  const below = quoted.find(({ text }) => MESSAGE.test(text));
  // A place at the margin heads what follows it. An indented one belongs to what came before.
  const leadsDown = below !== undefined && (above.length === 0 || /^\w|^\.?\//.test(line.text));
  const headline = leadsDown ? below : above[0];
  const lead = lines
    .slice(Math.max(floor, index - 2), index)
    .findLast(({ role }) => role === 'text');
  const isExplanation = /(?:here|was|by|at):$/.test(lead?.text ?? '');
  if (above.length === 0 && isExplanation) return [];
  if (!headline && !quoted.some(({ role }) => role === 'code')) return [];

  const opening = leadsDown ? [below] : headline ? above : [lead ?? line];
  const told = [...opening, ...quoted.filter((each) => !opening.includes(each))];
  const trace = repeatedTrace(lines, index, line);
  const finding = guess(
    line,
    told.map(({ text }) => text),
    [...line.places, ...(trace?.places ?? [])],
  );
  return [{ kind: kindOf(headline), finding, end: trace?.end ?? index + quoted.length }];
}

/** A stack trace, whose message is above it. One at the margin may have it below. */
function framesAt(lines: Line[], index: number, line: Line, floor: number): Report[] {
  // Python's tracebacks have their parser.
  if (/^\s+File "/.test(line.text)) return [];
  const { places, length, end } = traceFrom(lines, index);
  const above = headlineAbove(lines, index, floor);
  const next = lines[end + 1];
  const leadsDown = above.length === 0 && indentOf(line) === 0 && next && MESSAGE.test(next.text);
  const told = leadsDown ? [next, ...quoteBelow(lines, end + 1)] : above;
  if (told.length === 0) return [];
  const causes = lines.slice(index, end).filter(({ text }) => CAUSE.test(text));
  const message = [...told, ...causes].map(({ text }) => text);
  const kind = kindOf(told[0]);
  // Frames that come before their message have the innermost last.
  const finding = guess(line, message, leadsDown ? places.toReversed() : places);
  return [{ kind: kind === 'error' && length > 1 ? 'trace' : kind, finding, end }];
}

function kindOf(headline: Line | undefined): Report['kind'] {
  const { text = '' } = headline ?? {};
  return WARNING.test(text) ? 'warning' : ERROR.test(text) ? 'error' : 'complaint';
}

/** The lines from the nearest one above that tells of an error or a warning. */
function headlineAbove(lines: Line[], index: number, floor: number): Line[] {
  const near = lines.slice(Math.max(floor, index - 3 * HEADLINE_ABOVE), index);
  let prose = 0;
  for (let start = near.length - 1; start >= 0 && prose < HEADLINE_ABOVE; start--) {
    const line = near[start];
    if (!line || line.places.length > 0 || /^[-=~_─]{20}/.test(line.text)) break;
    if (line.role !== 'text') continue;
    const isHeadline = ERROR.test(line.words) || WARNING.test(line.words);
    if (isHeadline && !/^\s*(?:Found )?\d+ (?:error|warning)/.test(line.text))
      return near.slice(start);
    prose++;
  }
  // With no severity in sight, a complaint directly above will do.
  const opening = near
    .slice(-4)
    .findIndex((line) => line.role === 'text' && COMPLAINT.test(line.words));
  const lead = opening < 0 ? [] : near.slice(-4).slice(opening);
  return lead.every(({ role }) => role === 'text' || role === 'code') ? lead : [];
}

/** The lines below one that go on with its message or quote its source. */
function quoteBelow(lines: Line[], index: number): Line[] {
  const quoted: Line[] = [];
  const isPointer = lines[index]?.role === 'pointer';
  let prose = 0;
  for (const line of lines.slice(index + 1, index + 1 + 2 * QUOTED_LINES)) {
    if (line.role !== 'text' && line.role !== 'code' && line.role !== 'blank') break;
    const isAfterGap = quoted.at(-1)?.role === 'blank';
    if (line.role === 'text') {
      const isMessage =
        prose < 2 &&
        MESSAGE.test(line.text) &&
        (isPointer || MARKED_MESSAGE.test(line.text)) &&
        !(isAfterGap && prose > 0);
      const isNews =
        /^\s*[×✘✖]/.test(line.text) ||
        (indentOf(line) === 0 && (line.mentions.length > 0 || ERROR.test(line.words)));
      if (((isAfterGap || isNews) && !isMessage) || ++prose > MESSAGE_BELOW) break;
    }
    quoted.push(line);
  }
  return quoted;
}

/** The frames from an index on, with the causes that follow. The deepest cause comes first. */
function traceFrom(lines: Line[], start: number): Trace {
  const causes: Place[][] = [[]];
  let [length, end] = [0, start - 1];
  for (let index = start; index < lines.length; index++) {
    const { role, text, places } = lines[index] as Line;
    if (CAUSE.test(text) && length > 0) causes.unshift([]);
    else if (role === 'frame' || /^\s+(?:at |\.\.\. \d+ |\[C\]: )/.test(text)) length++;
    else if (!STACK_HEADING.test(text) || index > start) break;
    if (role === 'frame' && (causes[0]?.length ?? 0) < MOST_PLACES) causes[0]?.push(...places);
    end = index;
  }
  return { places: causes.flat().slice(0, MOST_PLACES), length, end };
}

/** The stack trace that some tools give further down, starting at the place that they pointed to. */
function repeatedTrace(lines: Line[], index: number, pointer: Line): Trace | undefined {
  const below = lines.slice(index + 1, index + FRAMES_BELOW);
  const offset = below.findIndex(({ places }) => places.length > 0);
  const frame = below[offset];
  const isSame = frame?.role === 'frame' && frame.places[0]?.line === pointer.places[0]?.line;
  return isSame ? traceFrom(lines, index + 1 + offset) : undefined;
}

/** A file's name as a heading, with positions or marked source code below it. */
function tableAt(lines: Line[], index: number, heading: Line): Report[] {
  const file = heading.mentions[0]?.place.file;
  if (file === undefined || heading.role !== 'text') return [];
  const isBare = /^\W*(?:file|in)?\W*$/i.test(heading.words);
  const reports: Report[] = [];
  for (let next = index + 1, gap = 0; gap <= MESSAGE_BELOW; next++, gap++) {
    const line = lines[next];
    if (!line) break;
    const [, row, column, said] = isBare ? (ROW.exec(line.text) ?? []) : [];
    const marked = MARKED_SOURCE.exec(line.text)?.[1];
    if (said !== undefined) {
      const kind = WARNING.test(said) ? 'warning' : ERROR.test(said) ? 'error' : 'complaint';
      const message = said
        .replace(/^(?:[✖×⚠]|error\b|warning\b)[\s|]*/i, '')
        .replace(/ {2,}/g, ' ');
      reports.push({
        kind,
        finding: guess(line, [message], [toPlace(file, row, column)]),
        end: next,
      });
      gap = 0;
    } else if (marked !== undefined && reports.length === 0 && ERROR.test(heading.words)) {
      const told = [heading, ...quoteBelow(lines, index)].map(({ text }) => text);
      return [{ kind: 'error', finding: guess(heading, told, [toPlace(file, marked)]), end: next }];
    } else if (line.mentions.length > 0 && indentOf(line) <= indentOf(heading)) break;
    else if (
      line.places.length > 0 ||
      (reports.length === 0 && line.role === 'text' && !RULE.test(line.text))
    )
      break;
  }
  return reports;
}

/** The changes that a formatter asks for, each at its first changed line. */
function diffAt(lines: Line[], index: number): Report[] | undefined {
  const { text = '' } = lines[index] ?? {};
  const [, named, start] = /^Diff in (.+?)(?::| at line )(\d+):$/.exec(text) ?? [];
  const isUnified = text.startsWith('--- ') && lines[index + 1]?.text.startsWith('+++ ');
  if (named === undefined && !isUnified) return undefined;
  const nameAt = (at: number): string =>
    lines[at]?.text
      .slice(4)
      .split('\t')[0]
      ?.replace(/^[ab]\/|\.orig$|:(?:before|after)$|^(?:original|fixed)\//g, '') ?? '';
  // A diff of two files is a comparison, and says nothing against either.
  if (isUnified && nameAt(index) !== nameAt(index + 1)) return [];
  const file = named ?? nameAt(index);
  const reports: Report[] = [];
  let row = Number(start);
  for (let next = index + (isUnified ? 2 : 1); next < lines.length; next++) {
    const line = lines[next] as Line;
    const hunk = /^@@ -(\d+)/.exec(line.text)?.[1];
    if (hunk !== undefined) row = Number(hunk);
    else if (/^--- |^[^-+ \\]/.test(line.text)) break;
    else if (!/^[-+]/.test(line.text)) row++;
    else if (!Number.isNaN(row)) {
      const change = lines.slice(next, next + QUOTED_LINES).map((each) => each.text);
      const length = change.findIndex((each) => !/^[-+]/.test(each));
      const message = [
        'This should be changed:',
        ...(length < 0 ? change : change.slice(0, length)),
      ];
      reports.push({
        kind: 'complaint',
        finding: guess(line, message, [toPlace(file, String(row))]),
        end: next,
      });
      row = NaN;
    }
  }
  return reports;
}
