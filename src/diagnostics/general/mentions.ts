/** Finds the places that a line names, whichever tool printed it. */

import type { Place } from '../diagnostic.js';
import { toPlace } from '../printed-place.js';

/** A place, and the part of the line that names it. It need not be a real file's. */
export interface Mention {
  place: Place;
  start: number;
  end: number;
}

/** A word that may be a path. Brackets belong to it only as in `app/(shop)/[id].tsx`. */
const WORD =
  /(?:file:\/\/\/?)?(?:\b[A-Za-z]:(?=[\\/]))?(?:[^\s:'"`‘’“”()[\]{}<>,;|=│─━]|(?<=\/)\([\w.-]{1,60}\)(?=\/)|(?<=\/)\[{1,2}[\w.-]{1,60}\]{1,2})+/g;

/** What may follow a path. Each captures a line and perhaps a column. */
const POSITIONS = [
  /:(\d+)(?:[:.](\d+))?(?:-[\d.:]*\d)?(?!\w)/y,
  /(?::? ?\(|:\[)(\d+)(?:(?:, ?|:)(\d+))?(?:[-,] ?\d+){0,2}[)\]]/y,
  /['"`’]?[,:]? ?\(?(?:on |at )?[Ll]ines? (\d+)(?:-\d+)?(?:(?:,? (?:col(?:umn)?|char(?:acter)?s?) |:)(\d+))?/y,
  /: (\d+)(?=: )/y,
  / +(\d+):(\d+)(?:-[\d:]*\d)?(?= |$)/y,
  / @ (\d+)$/y,
];
/** A position that stands apart from its file, later or earlier in the line. */
const LATER = /\((\d+):(\d+)\)|\b[Ll]ine:? (\d+)(?:,? [Cc]ol(?:umn)?:? (\d+))?|^: (\d+):(\d+)\b/;
const EARLIER = /\b[Ll]ine (\d+)(?:,? col(?:umn)? (\d+))? (?:of|in) (?:file )?['"`]?$/;
const FILE_NAME = /[^./\\]\.[A-Za-z][\w+-]{0,15}$|(?:[Mm]ake|Docker|Gem|Rake|[Jj]ust)file$/;
/** A frame on the JVM gives a file's bare name, and its folders as the package. */
const JVM_METHOD = /((?:[a-z_]\w*\.)+)[A-Z][\w$]*\.[\w$<>-]+\($/;
const SPACED_PATH =
  /^(\s*(?:at (?:[^(]*\()?|--> |File ")?)([^\s:"(][^:"(]* [^:"(]*\.\w+)(?=:\d|\(\d|", line )/;
const LOOK_BACK = 200;
const MOST_MENTIONS = 6;

/** In the order of the line. A mention without a line number has the look of a file's name. */
export function mentionsIn(line: string): Mention[] {
  const mentions: Mention[] = [];
  WORD.lastIndex = 0;
  for (let word; mentions.length < MOST_MENTIONS && (word = WORD.exec(line));) {
    const file = word[0].length > 1024 ? '' : word[0].replace(/\.$/, '');
    const isName = FILE_NAME.test(file);
    if (!isName && !(file.includes('/') && /[A-Za-z]$/.test(file))) continue;
    const start = word.index;
    const before = line.slice(Math.max(0, start - LOOK_BACK), start);
    const after = positionAt(line, start + file.length);
    const [, row, column] = after ?? EARLIER.exec(before) ?? [];
    if (row === undefined && !isName) continue;
    // `a.b.C.method(C.java:1)` and `module.f (a.js:1)` name a function, not a file.
    const end = start + file.length + (after?.[0].length ?? 0);
    if (row === undefined && /^ ?\([^\s()]+:\d/.test(line.slice(end, end + LOOK_BACK))) continue;
    const folders = file.endsWith('.java') ? JVM_METHOD.exec(before)?.[1] : undefined;
    const place = toPlace((folders?.replaceAll('.', '/') ?? '') + file, row, column);
    mentions.push({ place, start, end });
    WORD.lastIndex = end;
  }
  const [first] = mentions;
  if (first && mentions.every(({ place }) => place.line === undefined)) {
    const [, ...numbers] = LATER.exec(line.slice(first.end)) ?? [];
    const [row, column] = numbers.filter(Boolean);
    first.place = toPlace(first.place.file, row, column);
  }
  return mentions;
}

/** The places with a line number. A path that may have spaces is offered both whole and cut. */
export function placesIn(line: string, mentions = mentionsIn(line)): Place[] {
  const places = mentions.flatMap(({ place }) => (place.line === undefined ? [] : [place]));
  const [first] = places;
  const whole = first && line.length < 1024 ? SPACED_PATH.exec(line)?.[2] : undefined;
  return first && whole?.endsWith(first.file) ? [{ ...first, file: whole }, ...places] : places;
}

/** The first places that a message of several lines names. */
export function placesInMessage(message: string): Place[] {
  return message
    .split('\n')
    .flatMap((line) => placesIn(line))
    .slice(0, 2);
}

function positionAt(line: string, index: number): RegExpExecArray | undefined {
  for (const pattern of POSITIONS) {
    pattern.lastIndex = index;
    const match = pattern.exec(line);
    if (match) return match;
  }
  return undefined;
}
