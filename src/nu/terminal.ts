/**
 * To lend the terminal to a task, Nushell must be in quake's process group. So Ctrl-C reaches
 * Nushell too, and the programs of its main thread. This keeps it one SIGINT for each program.
 */

import { spawn, type ChildProcess } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { deferred } from '../support/async.js';
import { attempt } from '../support/fault.js';

/**
 * On SIGINT Nushell runs `kill -9` for each program of its jobs. This stands in for `kill`, and
 * does nothing once quake is stopping them. The pause gives quake time to say so.
 */
const KILL = `#!/bin/sh
PATH=\${PATH#*:}
if [ "$1" = -9 ]; then
  [ -e "$0.off" ] || sleep 0.3
  [ -e "$0.off" ] && exit 0
fi
exec env kill "$@"
`;
const WITNESS_MS = 100;

export class SharedTerminal {
  private readonly folder: string;
  private readonly ctrlC = deferred<boolean>();
  private witness: ChildProcess | undefined;

  constructor(scratch: string) {
    this.folder = path.join(scratch, 'bin');
    mkdirSync(this.folder);
    writeFileSync(path.join(this.folder, 'kill'), KILL, { mode: 0o755 });
  }

  /** For Nushell's own process. The prelude takes the folder off the script's `PATH`. */
  environment({ PATH = '' }: Record<string, string>): Record<string, string> {
    return { PATH: `${this.folder}:${PATH}` };
  }

  /** Node does not say who sent a signal. An idle process in our group dies only of the terminal's. */
  watch(): void {
    this.witness = spawn('cat', { stdio: ['pipe', 'ignore', 'ignore'] })
      .on('error', () => {})
      .on('exit', (_, signal) => this.ctrlC.resolve(signal === 'SIGINT'));
  }

  /** Takes over the stopping of programs, and says whether Ctrl-C has reached the whole group. */
  async noticeStop(isInterrupted: boolean): Promise<boolean> {
    attempt(() => writeFileSync(path.join(this.folder, 'kill.off'), ''));
    if (!isInterrupted) return false;
    const timer = setTimeout(() => setImmediate(() => this.ctrlC.resolve(false)), WITNESS_MS);
    return this.ctrlC.promise.finally(() => clearTimeout(timer));
  }

  close(): void {
    this.witness?.stdin?.destroy();
    this.witness?.unref();
  }
}
