import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { onTestFinished } from 'vitest';

/** A process whose output a test can wait for. It is killed when the test ends. */
export class Running {
  stdout = '';
  stderr = '';
  /** Both streams, as they arrived. */
  output = '';
  code = undefined;
  child;
  ended;
  private changes = new EventEmitter();

  constructor(command, args, options) {
    this.child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
    for (const stream of ['stdout', 'stderr']) {
      this.child[stream]?.setEncoding('utf8').on('data', (text) => {
        this[stream] += text;
        this.output += text;
        this.changes.emit('change');
      });
    }
    this.ended = once(this.child, 'close').then(([code, signal]) => {
      this.code = code ?? signal;
      this.changes.emit('change');
      return this;
    });
    onTestFinished(async () => {
      this.child.kill('SIGTERM');
      await this.ended;
    });
  }

  /** Waits until the output holds a text, or a condition is true. */
  async until(condition) {
    const holds = typeof condition === 'string' ? () => this.output.includes(condition) : condition;
    while (!holds(this)) {
      if (this.code !== undefined) throw new Error(`Ended before ${condition}:\n${this.output}`);
      await once(this.changes, 'change');
    }
    return this;
  }

  kill(signal) {
    this.child.kill(signal);
    return this.ended;
  }
}

/** A run of `quake --json`. */
export class RunningBuild extends Running {
  get events() {
    const lines = this.stderr.split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line));
  }

  all(kind) {
    return this.events.filter(({ event }) => event === kind);
  }

  /** Each call's last status, by id. */
  get status() {
    return Object.fromEntries(this.all('task-finished').map(({ task, status }) => [task, status]));
  }

  get reason() {
    return Object.fromEntries(this.all('task-finished').map(({ task, reason }) => [task, reason]));
  }

  /** The calls whose bodies were started, in order. */
  get ran() {
    return this.all('task-started').map(({ task }) => task);
  }

  get warnings() {
    const all = this.all('diagnostic').filter(({ severity }) => severity === 'warning');
    return all.map(({ message }) => message);
  }

  get errors() {
    return this.all('diagnostic').filter(({ severity }) => severity === 'error');
  }

  log(id) {
    const own = this.all('task-output').filter(({ task }) => task === id);
    return own.map(({ text }) => `${text}\n`).join('');
  }

  untilLog(id, text) {
    return this.until(() => this.log(id).includes(text));
  }
}
