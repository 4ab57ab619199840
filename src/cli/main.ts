import path from 'node:path';
import { Asker } from '../project/answers.js';
import { findScript } from '../project/root.js';
import type { Context } from '../run/context.js';
import type { Evaluator } from '../run/evaluator.js';
import type { Reporter, RunEvent, Verdict } from '../run/events.js';
import { catchInterrupts } from '../run/interrupt.js';
import { breathe } from '../support/async.js';
import { Secrets } from '../support/secrets.js';
import { parseCommandLine, splitArguments, type CommandLine } from './arguments.js';
import { mayHaveReceipt, Receipt } from './receipt.js';
import { shareStreams } from './streams.js';

/** The `quake` command. It starts Nushell first, and loads most of its own code while that starts. */
export async function main(distribution: string): Promise<void> {
  const { signal, exitWith } = catchInterrupts();
  const typed = process.argv.slice(2);
  // The words that a shell wants completed are not this command's own.
  if (typed[0] === '--completions' && typed[2] === '--') {
    const { complete } = await import('./completions/candidates.js');
    process.stdout.write(await complete(typed.slice(3), distribution, signal));
    return exitWith('passed');
  }
  const args = splitArguments(typed);
  const json = args.given.some(({ name }) => name === 'json');
  let verdict: Verdict;
  try {
    verdict = await execute(parseCommandLine(args), { json, distribution, signal });
  } catch (error) {
    verdict = (await import('./commands.js')).refuse(error, json);
  }
  exitWith(verdict);
}

async function execute(
  line: CommandLine,
  { json, distribution, signal }: { json: boolean; distribution: string; signal: AbortSignal },
): Promise<Verdict> {
  const { env } = process;
  const { command, task } = line;
  if (['init', 'completions', 'version'].includes(command) || (command === 'help' && !task)) {
    return (await import('./commands.js')).answerAlone(line, distribution);
  }

  line.settings = { ...line.settings, ...shareStreams(line, json, env) };
  const script = findScript(path.resolve(line.folder));
  const asker = new Asker(script, env);
  const receipt = mayHaveReceipt(line, env)
    ? new Receipt(script, line, distribution, env, asker)
    : undefined;
  const known = await receipt?.redeem(signal);
  if (known) {
    known.forEach((await import('./reporter.js')).reporterFor(line, json));
    return 'passed';
  }

  const early: RunEvent[] = [];
  let reporter: Reporter = (event) => early.push(event);
  const witness = receipt?.watch();
  const context: Context = {
    settings: line.settings,
    env,
    secrets: new Secrets(),
    report: (event) => (reporter(receipt?.amend(event) ?? event), witness?.(event)),
    signal,
    onInPlace: receipt?.onInPlace,
  };
  const finding = (await import('../nu/find.js')).findNushell(env, distribution, (text) =>
    context.report({ event: 'notice', text }),
  );
  const { cache, since } = line.settings;
  const mayReuse = command === 'run' && cache !== 'off' && since === undefined;
  const start = async (): Promise<Evaluator> =>
    new (await import('../run/evaluator.js')).Evaluator(
      {
        script,
        nushell: await finding,
        plugins: env.QUAKE_NU_PLUGINS ?? '',
        distribution,
        reuse: mayReuse ? { requests: line.requests, asker } : undefined,
      },
      context,
    );
  const starting = command === 'watch' ? finding : start();
  // Unless it has to be looked for, Nushell is running by the next turn of the event loop.
  starting.catch(() => {});
  await breathe();

  const commands = await import('./commands.js');
  context.secrets.addEnvironment(env);
  // Inside a task, the step belongs to the quake that runs the task.
  const isStep = env.GITHUB_ACTIONS === 'true' && !env.QUAKE_RUN && command !== 'watch';
  const step = isStep
    ? (await import('./workflow-step.js')).joinStep(line, { script, distribution }, context.secrets)
    : undefined;
  context.stores = step?.stores;
  reporter = commands.reporterFor(line, json, step?.report);
  early.forEach(reporter);
  if (command !== 'watch')
    return commands.perform(line, starting as Promise<Evaluator>, context, json, step?.notePlan);
  await finding;
  return commands.performWatching(line, script, start, context);
}
