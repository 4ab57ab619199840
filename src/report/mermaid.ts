import type { PlannedCall, Status, TaskResult } from '../run/events.js';
import { groupBy } from '../support/collections.js';
import { formatDuration } from '../support/words.js';
import { wasWorkedOn } from './outcome.js';
import { oneLine } from './text.js';

/** Each sets its text colour too, to be legible in a dark theme. */
const STYLES: Record<Status, string> = {
  succeeded: 'fill:#dafbe1,stroke:#1a7f37,color:#1f2328',
  restored: 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
  'up-to-date': 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
  failed: 'fill:#ffebe9,stroke:#cf222e,color:#1f2328,stroke-width:2px',
  blocked: 'fill:#f6f8fa,stroke:#818b98,color:#59636e',
  cancelled: 'fill:#f6f8fa,stroke:#818b98,color:#59636e',
};
const SHAPES = { task: ['[', ']'], pure: ['([', '])'], service: ['[[', ']]'] } as const;

// Even between quotes Mermaid reads Markdown (lists, rules, links) and `direction` statements.
const SPECIAL = /[^\p{L}\p{N} ./=,-]|^[ =-]|(?<=^\d+|www)\.|(?<=direction) /giu;
// It finds formulas, icons and line breaks after decoding, so only a character between parts helps.
const DECODED_SYNTAX = /\$(?=\$)|:(?=fa-)|\\(?=n)/g;
const ZERO_WIDTH_SPACE = '\u200b';

/**
 * A flowchart with an arrow from each call to those that need it. Given results, it shows each
 * status and draws the critical path thick.
 *
 * @param calls each after its dependencies
 * @param labelOf the text to show for a call's id
 */
export function mermaidGraph(
  calls: PlannedCall[],
  results: TaskResult[] = [],
  labelOf: (task: string) => string = oneLine,
): string {
  const resultOf = new Map(results.map((result) => [result.task, result]));
  const nodeOf = new Map(calls.map(({ task }, index) => [task, `n${index}`]));
  const critical = criticalPath(calls, resultOf);
  const nodes = calls.map(({ task, kind }) => {
    const [open, close] = SHAPES[kind];
    const label = escape(labelOf(task));
    return `${nodeOf.get(task)}${open}"${label}${caption(resultOf.get(task))}"${close}`;
  });
  const edges = calls.flatMap(({ task, dependencies }) =>
    dependencies.map((dependency) => {
      const arrow = critical.get(task) === dependency ? '==>' : '-->';
      return `${nodeOf.get(dependency)} ${arrow} ${nodeOf.get(task)}`;
    }),
  );
  const classes = [...groupBy(results, ({ status }) => status)].flatMap(([status, members]) => {
    const name = status.replaceAll('-', '');
    const ids = members.flatMap(({ task }) => nodeOf.get(task) ?? []);
    return [`classDef ${name} ${STYLES[status]}`, `class ${ids.join(',')} ${name}`];
  });
  return `${['flowchart LR', ...nodes, ...edges, ...classes].join('\n  ')}\n`;
}

function escape(label: string): string {
  return (label || ' ')
    .replace(DECODED_SYNTAX, `$&${ZERO_WIDTH_SPACE}`)
    .replace(SPECIAL, (special) => `#${special.codePointAt(0)};`);
}

function caption(result: TaskResult | undefined): string {
  if (!result) return '';
  return `<br>${result.status}${wasWorkedOn(result) ? `, ${formatDuration(result.durationMs)}` : ''}`;
}

/** The chain of dependencies that took longest, as a map from each call to the one before it. */
function criticalPath(
  calls: PlannedCall[],
  resultOf: Map<string, TaskResult>,
): Map<string, string> {
  interface Chain {
    task: string;
    totalMs: number;
    before: Chain | undefined;
  }
  const longer = (best?: Chain, other?: Chain): Chain | undefined =>
    other && other.totalMs > 0 && other.totalMs >= (best?.totalMs ?? 0) ? other : best;
  const chains = new Map<string, Chain>();
  let longest: Chain | undefined;
  for (const { task, kind, dependencies } of calls) {
    const result = resultOf.get(task);
    if (!result || !wasWorkedOn(result)) continue;
    const before = dependencies.map((each) => chains.get(each)).reduce(longer, undefined);
    // A service lasts as long as the calls that use it, which do not wait for its end.
    const ownMs = kind === 'service' ? 0 : result.durationMs;
    const chain = { task, totalMs: (before?.totalMs ?? 0) + ownMs, before };
    chains.set(task, chain);
    longest = longer(longest, chain);
  }
  const path = new Map<string, string>();
  for (let link = longest; link?.before; link = link.before) path.set(link.task, link.before.task);
  return path;
}
