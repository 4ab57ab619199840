import { remember } from '../../support/collections.js';
import { Secrets } from '../../support/secrets.js';
import { shorten } from '../../support/words.js';
import { standardOutput, type Sink } from '../output.js';
import { linesOf, oneLine, plainText } from '../text.js';
import { painterFor, type Colour, type Paint } from './colour.js';
import { Progress } from './progress.js';

const PREFIX_COLOURS: Colour[] = ['cyan', 'magenta', 'blue', 'yellow', 'green'];
const LONGEST_LABEL = 60;

/** Both streams as the user sees them: no secret passes, and nothing collides with the progress. */
export class Screen {
  readonly secrets = new Secrets();
  /** For quake's own lines. */
  readonly paint: Paint;
  readonly progress: Progress | undefined;
  private readonly paintOutput: Paint;
  private readonly prefixes = new Map<string, string>();
  private readonly lastLineOf = new Map<string, number>();
  private lines = 0;

  constructor(
    private readonly output: Sink,
    private readonly error: Sink,
    env: NodeJS.ProcessEnv,
  ) {
    this.paint = painterFor(error, env);
    this.paintOutput = painterFor(output, env);
    // Output that is piped on may reach the same terminal at any moment, and land on the line.
    const isLive = error.isTerminal && output.isTerminal && env.TERM !== 'dumb';
    this.progress = isLive ? new Progress(error, this.paint) : undefined;
  }

  /** Writes whole lines of quake's own. */
  say(text: string): void {
    this.lines += linesOf(text).length;
    this.write(this.error, text);
  }

  /** Repeats lines of a task's output among quake's own. */
  quote(log: string, task: string): void {
    const prefix = this.paint('dim', `[${this.label(task)}]`);
    const lines = linesOf(plainText(log)).map((line) => `${prefix} ${line}\n`);
    this.say(lines.join(''));
    this.lastLineOf.set(task, this.lines);
  }

  /** Writes whole lines of output, under a task's name if one is given. */
  relay(text: string, task?: string): void {
    if (task === undefined) return this.write(this.output, text);
    const prefix = remember(this.prefixes, task, () => {
      const colour = PREFIX_COLOURS[this.prefixes.size % PREFIX_COLOURS.length] ?? 'cyan';
      return `${this.paintOutput(colour, `[${this.label(task)}]`)} `;
    });
    const lines = linesOf(text);
    this.lastLineOf.set(task, (this.lines += lines.length));
    if (lines.length > 0) this.write(this.output, `${prefix}${lines.join(`\n${prefix}`)}\n`);
  }

  /** Writes a task's own bytes. Only text that holds a secret is changed. */
  pass(bytes: Buffer, isStderr: boolean): void {
    const text = bytes.toString();
    const redacted = this.secrets.redact(text);
    (isStderr ? this.error : standardOutput).writeBytes(
      redacted === text ? bytes : Buffer.from(redacted),
    );
  }

  /** About how many lines have followed a task's prefixed output. */
  linesAfter(task: string): number {
    return this.lines - (this.lastLineOf.get(task) ?? this.lines);
  }

  get columns(): number {
    return this.error.columns;
  }

  label(task: string): string {
    return shorten(oneLine(this.secrets.redact(task)), LONGEST_LABEL);
  }

  flush(): void {
    this.error.flush();
  }

  private write(sink: Sink, text: string): void {
    this.progress?.erase();
    sink.write(this.secrets.redact(text));
  }
}
