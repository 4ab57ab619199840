import { stripAnsi } from '../diagnostics/ansi.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { shorten } from '../support/words.js';
import { withHint } from './hints.js';
import { TWIN } from './launch.js';
import type { Places } from './places.js';
import type { ErrorDetails, Failure } from './protocol.js';

/** Labels that add nothing to the message. */
const IDLE_LABEL = /^(originates from here|source value|value originates (from )?here|)$/;

const HEADLINE = /^(?:Error|Warning): .*\n\s*^ {2}[x!] (.*(?:\n {2}\|.*)*)/m;

/** A caught Nushell error, told by its root cause and placed in the user's own code. */
export function describeFailure({ details, exitCode }: Failure, places: Places): Diagnostic {
  const chain: ErrorDetails[] = [];
  for (let link: ErrorDetails | undefined = details; link; link = link.inner[0])
    chain.unshift(link);
  // An error that a script raised itself says more than the one that it caught.
  const cause = chain.findLast((link) => !link.code?.includes('eval_block_with_input')) ?? details;
  const labels = [cause, ...chain].flatMap((link) => link.labels);
  const located = labels.find((label) => places.ofSpan(label.span));
  const place = located && places.ofSpan(located.span);

  const [label] = cause.labels;
  const code = exitCode ?? /^exited with code (\d+)/.exec(label?.text ?? '')?.[1];
  const signal = /^(?:terminated by|core dumped with) (SIG\w+)/.exec(label?.text ?? '')?.[1];
  const hasExited = code !== undefined && cause.code?.includes('non_zero_exit_code');
  if (label && (hasExited || signal)) {
    const program = places.programAt(label.span);
    const subject = program.name ? `\`${shorten(program.name, 60)}\`` : 'A program';
    const end = signal ? `was killed by ${signal}` : `exited with code ${code}`;
    return { severity: 'error', message: `${subject} ${end}.`, place: program.place ?? place };
  }
  const causes = chain.slice(0, chain.indexOf(cause)).map((link) => link.msg);
  const notes = [...cause.labels.map(({ text }) => text), ...causes.reverse()];
  const help = cause.help ? places.withOriginalPaths(stripAnsi(cause.help)) : undefined;
  return withHint({ severity: 'error', message: sentence(cause.msg, notes, places), help, place });
}

/** Reads the errors and warnings that Nushell prints when it parses a script, in its plain style. */
export function readPrintedProblems(
  printed: string,
  places: Places,
): { problems: Diagnostic[]; rest: string } {
  const problems: Diagnostic[] = [];
  const rest: string[] = [];
  for (const block of printed.split(/^(?=(?:Error|Warning): )/m)) {
    const headline = HEADLINE.exec(block)?.[1];
    if (headline === undefined) {
      rest.push(block);
      continue;
    }
    const [, file = '', line, column] = /^ *,-\[(.*):(\d+):(\d+)\]$/m.exec(block) ?? [];
    const width = /^ *: +([|^]+)/m.exec(block)?.[1]?.length ?? 0;
    // A constant's error is a whole report, with the rewritten code, inside the headline.
    const inner = headline.replace(/^ {2}\| ?/gm, '').replace(/\n(?=\S)/g, ' ');
    const innerHeadline = /^Error: /.test(inner) ? HEADLINE.exec(inner)?.[1] : undefined;
    const report = innerHeadline === undefined ? block : inner;
    const labels = [...report.matchAll(/^ *:[ |]*`-+ (.*)$/gm)].map(([, text = '']) => text);
    const help = /^ {2}help: (.*(?:\n {8}.*)*)/m.exec(report)?.[1];
    // What is wrong in the script's twin has been said of the script.
    if (!file.endsWith(TWIN))
      problems.push({
        severity: block.startsWith('Error') ? 'error' : 'warning',
        message: sentence((innerHeadline ?? headline).replaceAll('\n  | ', ' '), labels, places),
        help: help && places.withOriginalPaths(help.replace(/\n +/g, ' ')),
        place: places.ofPrinted(file, Number(line), Number(column), width),
      });
    // What follows a warning's closing blank line is the script's own output.
    rest.push(block.slice(block.indexOf('\n\n', block.indexOf(headline)) + 2 || block.length));
  }
  return { problems: problems.map(withHint), rest: rest.join('').replace(/^\n+$/, '') };
}

function sentence(message: string, notes: string[], places: Places): string {
  const said = stripAnsi(message).trim();
  const news = [...new Set(notes.map((note) => stripAnsi(note).trim()))].filter(
    (note) =>
      !IDLE_LABEL.test(note) && !said.toLowerCase().includes(note.toLowerCase().replace(/\.$/, '')),
  );
  const text = news.length > 0 ? `${said.replace(/\.$/, '')}: ${news.join('; ')}` : said;
  return places.withOriginalPaths(text);
}
