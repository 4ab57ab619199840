import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { tailOf } from '../support/words.js';
import { readPrintedProblems } from './errors.js';
import type { Places } from './places.js';

export interface ScriptListeners {
  /** What the top level and the declaration bodies print. */
  onOutput: (text: string) => void;
  /** The script has stopped printing for now, maybe in the middle of a line. */
  onPause: () => void;
  onWarning: (warning: Diagnostic) => void;
}

/** Nushell's stderr. It is held until the script has loaded, as parse errors name rewritten files. */
export class Stderr {
  private text = '';
  private isHeld = true;

  constructor(
    private readonly places: Places,
    private readonly listeners: ScriptListeners,
  ) {}

  /** The last that Nushell said and that has not been read as a problem. */
  get lastWords(): string {
    return tailOf(this.text, 500).trim();
  }

  push(text: string): void {
    this.text = tailOf(this.text + text, 2 ** 20);
    if (!this.isHeld) this.listeners.onOutput(text);
  }

  /** Passes on what was held, and gives the error in it, if any. */
  release(): Diagnostic | undefined {
    if (!this.isHeld) return undefined;
    const { onOutput, onPause, onWarning } = this.listeners;
    const { problems, rest } = readPrintedProblems(this.text, this.places);
    [this.text, this.isHeld] = ['', false];
    if (rest !== '') onOutput(rest);
    onPause();
    problems.filter(({ severity }) => severity === 'warning').forEach(onWarning);
    return problems.find(({ severity }) => severity === 'error');
  }
}
