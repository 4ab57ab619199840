import type { Severity } from '../diagnostic.js';
import type { Finding } from '../finding.js';
import { toPlace, toPosition } from '../printed-place.js';

const COMMAND = /^\s*::(error|warning|notice)(?: (.*?))?::(.*)/is;
const OLDER_COMMAND = /^##\[(error|warning|notice)(?: ([^\]]*))?\](.*)/is;

const MESSAGE_ESCAPE = /%(?:25|0D|0A)/g;
const PROPERTY_ESCAPE = /%(?:25|0D|0A|3A|2C)/g;
const OLDER_PROPERTY_ESCAPE = /%(?:25|0D|0A|3A|2C|3B|5D)/g;

/** Reads `::error file=a,line=1::text` or `##[error file=a;line=1]text`, and their milder kin. */
export function parseWorkflowCommand(line: string): Finding | undefined {
  const older = line.startsWith('##[');
  const match = (older ? OLDER_COMMAND : COMMAND).exec(line);
  if (match === null) return undefined;
  const [, severity = '', list = '', message = ''] = match;

  const properties = new Map<string, string>();
  for (const property of list.split(older ? ';' : ',')) {
    const equals = property.indexOf('=');
    if (equals < 0) continue;
    properties.set(
      property.slice(0, equals).trim().toLowerCase(),
      decode(property.slice(equals + 1), older ? OLDER_PROPERTY_ESCAPE : PROPERTY_ESCAPE),
    );
  }

  const file = properties.get('file');
  const place = file && {
    ...toPlace(file, properties.get('line'), properties.get('col')),
    endLine: toPosition(properties.get('endline')),
    endColumn: toPosition(properties.get('endcolumn')),
  };
  return {
    severity: severity.toLowerCase() as Severity,
    message: decode(message, MESSAGE_ESCAPE),
    title: properties.get('title'),
    places: place ? [place] : [],
    explicit: true,
  };
}

function decode(text: string, escapes: RegExp): string {
  return text.replace(escapes, (escape) => decodeURIComponent(escape));
}
