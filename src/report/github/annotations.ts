import type { Severity } from '../../diagnostics/diagnostic.js';
import type { TaskResult } from '../../run/events.js';
import type { Secrets } from '../../support/secrets.js';
import { shorten, tailOf } from '../../support/words.js';
import { failureOf } from '../outcome.js';
import { lastLines, oneLine, publishable } from '../text.js';
import { command, defuse, type Properties } from './commands.js';
import { identityOf, pathInWorkspace, problemsOf, type Problem } from './problems.js';

/** GitHub's limits: annotations of each severity in a step, and the characters in their parts. */
const MOST = { annotations: 10, messageLength: 4096, titleLength: 255 };
const TAIL_LINES = 20;

interface Candidate extends Problem {
  /** Present on a failure that is annotated in the script, as nothing in its output was located. */
  logTail?: string;
}

/**
 * The commands that annotate a run.
 *
 * @param reported quake's own faults and warnings, which go before the tasks' problems
 */
export function annotate(
  reported: Problem[],
  results: TaskResult[],
  workspace: string,
  secrets: Secrets,
): string {
  const failed = results.filter(({ status }) => status === 'failed');
  const others = results.filter(({ status }) => status !== 'failed');
  const choose = (severity: Severity): Candidate[] => {
    const matching = (problems: Candidate[]): Candidate[] =>
      problems.filter(({ diagnostic }) => diagnostic.severity === severity);
    const ofFailed = failed.map((result) => matching(candidatesOfFailure(result, workspace)));
    const ofOthers = others.map((result) => matching(problemsOf(result)));
    const chosen = new Map<string, Candidate>();
    if (severity === 'error') {
      takeInTurn([...ofFailed, matching(reported)], chosen);
      takeInTurn(ofOthers, chosen);
    } else {
      takeInTurn([matching(reported)], chosen);
      takeInTurn([...ofFailed, ...ofOthers], chosen);
    }
    return [...chosen.values()];
  };
  return (['error', 'warning', 'notice'] as const)
    .flatMap(choose)
    .map((candidate) => render(candidate, workspace, secrets))
    .join('');
}

/** The one that best explains the failure comes first. */
function candidatesOfFailure(result: TaskResult, workspace: string): Candidate[] {
  const problems = problemsOf(result);
  const isCause = ({ diagnostic: { severity, place } }: Problem): boolean =>
    severity === 'error' && pathInWorkspace(workspace, place) !== undefined;
  const causes: Candidate[] = problems.filter(isCause);
  if (causes.length === 0) {
    causes.push({
      task: result.task,
      diagnostic: failureOf(result),
      logTail: result.logTail ?? '',
    });
  }
  return [...causes, ...problems.filter((problem) => !isCause(problem))];
}

/** Takes a new annotation from each list, round after round, until the budget is spent. */
function takeInTurn(lists: Candidate[][], chosen: Map<string, Candidate>): void {
  // Calls of one task fail at the same line with the same words, yet are different failures.
  const keyOf = (candidate: Candidate): string =>
    identityOf(candidate) + (candidate.logTail === undefined ? '' : candidate.task);
  const turns = lists.filter((list) => list.length > 0);
  for (const list of turns) {
    if (chosen.size >= MOST.annotations) return;
    const next = list.find((candidate) => !chosen.has(keyOf(candidate)));
    if (!next) continue;
    chosen.set(keyOf(next), next);
    turns.push(list);
  }
}

function render(candidate: Candidate, workspace: string, secrets: Secrets): string {
  const { severity, message, title, help } = candidate.diagnostic;
  const clean = (text: string): string => defuse(publishable(text, secrets)).trimEnd();
  const tail = lastLines(clean(candidate.logTail ?? ''), TAIL_LINES);
  const room = tail === '' ? MOST.messageLength : MOST.messageLength / 2;
  const cause = shorten(clean(help ? `${message}\n${help}` : message), room);
  const text =
    tail === '' ? cause : `${cause}\n\n${tailOf(tail, MOST.messageLength - cause.length - 2)}`;
  const heading = oneLine(clean([candidate.task, title].filter(Boolean).join(': ') || 'quake'));
  return command(severity, text, {
    title: shorten(heading, MOST.titleLength),
    ...position(candidate, workspace),
  });
}

function position({ diagnostic: { place } }: Problem, workspace: string): Properties {
  const file = pathInWorkspace(workspace, place);
  if (!place?.line || !file) return { file };
  const { line, column, endLine = line, endColumn } = place;
  if (endLine > line) return { file, line, endLine };
  const hasRange = column !== undefined && endColumn !== undefined && endColumn >= column;
  return { file, line, col: column, endColumn: hasRange ? endColumn : undefined };
}
