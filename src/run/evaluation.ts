import { digestOf } from '../files/digest.js';
import { Session, type SessionOptions } from '../nu/session.js';
import type { Trace } from '../observe/lane.js';
import type { Tracer } from '../observe/tracer.js';
import type { Answer, Answers } from '../project/answers.js';
import type { LiveProject } from '../project/live-project.js';
import { conditionsOnAccesses, conditionsOnScripts, type PlanFile } from '../project/plan-file.js';
import { toStoredPlan } from '../project/stored-project.js';
import { effectOfEvaluating, type Effect } from '../script/effects.js';
import { environmentReadBy } from '../script/inputs.js';
import { once } from '../support/collections.js';
import { attempt } from '../support/fault.js';
import { platform } from '../support/platform.js';
import type { Secrets } from '../support/secrets.js';
import { isCacheable, withDependencies, type Call } from '../tasks/call.js';

/** @param digestOf gives a text's digest as a fingerprint takes it */
export type StorePlan = (
  digestOf: (text: string) => string,
  isOutput: (file: string) => boolean,
) => Promise<void>;

/** A script in Nushell, and what it takes to store the plan that comes of it. */
export class Evaluation {
  readonly session: Session;
  private live: LiveProject | undefined;
  private trace: Trace | undefined;
  /** An evaluation that printed or warned must do so again. */
  private hasSpoken = false;
  private readonly effect = once(
    (): Effect => attempt(() => effectOfEvaluating(this.session.program)) ?? 'anything',
  );

  /** @param keeping given where the plan may be stored */
  constructor(
    launch: SessionOptions,
    private readonly secrets: Secrets,
    private readonly keeping?: { planFile: PlanFile; tracer: Tracer | undefined },
  ) {
    const tracer = keeping?.tracer;
    this.session = new Session({
      ...launch,
      mayTrace: tracer !== undefined,
      onOutput: (text) => ((this.hasSpoken = true), launch.onOutput(text)),
      onWarning: (diagnostic) => ((this.hasSpoken = true), launch.onWarning(diagnostic)),
    });
    if (!tracer || !this.session.awaitsTracer) return;
    const trace = tracer.begin();
    if (this.effect() === 'files' || this.effect() === 'metadata') {
      this.trace = trace;
      void trace.prepare();
    } else trace.skip();
  }

  readonly project = once(async (): Promise<LiveProject> => {
    const { LiveProject } = await import('../project/live-project.js');
    const loaded = await this.session.loaded;
    this.secrets.addEnvironment(
      Object.fromEntries(loaded.environment.map(({ name, text }) => [name, text ?? ''])),
    );
    return (this.live = new LiveProject(this.session, loaded));
  });

  /**
   * Call this once the requests are declared, and before any task runs.
   * @returns the way to store the plan, which does so only where it follows from files and variables alone
   */
  async finish(requested: Call[]): Promise<StorePlan | undefined> {
    const { live, keeping, session } = this;
    const events = await this.trace?.end();
    const calls = [...withDependencies(requested)];
    if (!live || !keeping || !calls.some(isCacheable)) return undefined;
    const answers = answersIn(session);
    if (answers === 'incomplete') return undefined;
    const seen =
      events && conditionsOnAccesses(events, session.scratch, this.effect() === 'metadata');
    return async (digestOf, isOutput) => {
      const accessed = this.effect() === 'nothing' ? [] : seen;
      // A restore could change an output between the check of a plan and Nushell's start.
      if (!accessed || accessed.some(([aspect, file]) => aspect === 'content' && isOutput(file)))
        return;
      const plan = JSON.stringify(await toStoredPlan(live, requested, digestOf));
      if (this.hasSpoken || live.runsScripts || this.secrets.redact(plan) !== plan) return;
      const names = environmentReadBy(
        session.program.files.map(({ outline }) => outline.source.text),
      );
      keeping.planFile.write(
        {
          files: [...conditionsOnScripts(session.read), ...accessed],
          variables: names === 'all' ? names : names.map((name) => name.toUpperCase()),
          isHermetic: calls.some(({ task }) => task.hermetic),
          answers,
        },
        plan,
      );
    };
  }

  terminate(): Promise<void> {
    return (this.live ?? this.session).terminate();
  }
}

/** What the script's questions gave, if it asked any. On Windows only Nushell finds every program. */
function answersIn({ asked, program, options }: Session): Answers | 'incomplete' | undefined {
  if (asked.questions === 0) return undefined;
  if (asked.answers.length < asked.questions || platform.isWindows) return 'incomplete';
  const wordsOf = new Map(program.questions.map(({ id, words }) => [id, words]));
  const given = new Map<string, Answer>();
  for (const { id, text } of asked.answers)
    given.set(id + text, [id, wordsOf.get(id) ?? [], digestOf(text)]);
  return { nushell: options.nushell, given: [...given.values()] };
}
