/** Asks a script's questions (`script/questions.ts`) again, as Nushell would. */

import { isUtf8 } from 'node:buffer';
import type { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { digestOf } from '../files/digest.js';
import { unnoted } from '../files/looks.js';
import { scriptEnvironment, withNushellOnPath } from '../nu/environment.js';
import { remember } from '../support/collections.js';
import { makeScratch, removeQuietly } from '../support/disk.js';

/** No signal is heard while a program runs. `quake ask` offers only those that took half as long. */
const PATIENCE_MS = 10_000;

/** A question's id and words, and the digest of what its program printed. */
export type Answer = [id: string, words: string[], digest: string];

export interface Answers {
  /** Its folder is on the programs' search path. */
  nushell: string;
  given: Answer[];
}

/** Runs each program at most once. */
export class Asker {
  /** Hears of the answers that a run relies on, before they are checked. */
  onCheck: ((answers: Answers) => void) | undefined;
  private readonly texts = new Map<string, string | undefined>();

  constructor(
    private readonly script: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  stillHold(answers: Answers): boolean {
    this.onCheck?.(answers);
    return answers.given.every(([id, words, digest]) => {
      const text = remember(this.texts, id, () => unnoted(() => this.ask(words, answers.nushell)));
      return text !== undefined && digestOf(text) === digest;
    });
  }

  /** Leaves answers that still hold where `quake ask` finds them. */
  handOver({ given }: Answers, scratch: string): void {
    for (const [id] of given)
      fs.writeFileSync(path.join(scratch, `answer-${id}.json`), JSON.stringify(this.texts.get(id)));
  }

  /** A program that fails or complains gives no answer, as the user must get to see that. */
  private ask([program = '', ...args]: string[], nushell: string): string | undefined {
    // Loading it takes several milliseconds, and most scripts ask nothing.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const run = (require('node:child_process') as { spawnSync: typeof spawnSync }).spawnSync;
    const root = path.dirname(this.script);
    const env = {
      ...withNushellOnPath(scriptEnvironment(this.env), nushell),
      ...{ PWD: root, FILE_PWD: root, CURRENT_FILE: this.script },
      ...{ QUAKE_CWD: process.cwd(), QUAKE_RUN: 'script' },
    };
    // A pipe would be waited for until a daemon that the program has started lets go of it.
    const scratch = makeScratch();
    const stderr = fs.openSync(path.join(scratch, 'stderr'), 'w');
    try {
      const { status, error, stdout } = run(program, args, {
        ...{ cwd: root, env, timeout: PATIENCE_MS },
        stdio: ['ignore', 'pipe', stderr],
      });
      const isAnswer = status === 0 && !error && fs.fstatSync(stderr).size === 0 && isUtf8(stdout);
      return isAnswer ? stdout.toString().replace(/\r?\n$/, '') : undefined;
    } finally {
      fs.closeSync(stderr);
      removeQuietly(scratch);
    }
  }
}
