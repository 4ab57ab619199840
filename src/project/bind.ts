import type { PackedArguments } from '../nu/protocol.js';
import type { Session } from '../nu/session.js';
import type { Call } from '../tasks/call.js';
import type { Task } from '../tasks/task.js';
import {
  looksLikeLiteral,
  textOf,
  type Argument,
  type Binding,
  type Operand,
  type Value,
} from '../script/call-text.js';
import { matchArguments, SurplusArgument } from '../script/match-arguments.js';
import { spell, type Parameter } from '../script/signature.js';
import { remember } from '../support/collections.js';
import { Fault } from '../support/fault.js';
import { shorten } from '../support/words.js';

/** Turns a call's arguments into a value for each parameter, with Nushell's own type checks. */
export class Binder {
  private readonly defaults = new Map<Task, Promise<Value[]>>();

  constructor(private readonly session: Session) {}

  async bind(task: Task, args: Argument[]): Promise<Binding[]> {
    const { name, handle, parameters } = task;
    let matched: Operand[][];
    try {
      matched = matchArguments(name, parameters, args);
    } catch (error) {
      if (error instanceof SurplusArgument) await this.suggestSecondCall(error);
      throw error;
    }
    if (parameters.length === 0) return [];
    const defaults = parameters.every(({ kind }) => kind === 'required')
      ? []
      : remember(this.defaults, task, () => this.session.request('defaults', { handle }));
    const [fallbacks, checked] = await Promise.all([
      defaults,
      Promise.all(
        parameters.map((_, index) =>
          Promise.all((matched[index] ?? []).map((operand) => this.check(task, index, operand))),
        ),
      ),
    ]);
    return checked.map((values, index) => {
      if (parameters[index]?.kind === 'rest') return { values, isDefault: values.length === 0 };
      const [fallback = { nuon: 'null' }, given] = [fallbacks[index], values[0]];
      const isRequired = parameters[index]?.kind === 'required';
      const isAbsent = !given || (!isRequired && 'nuon' in given && given.nuon === 'null');
      const value = isAbsent ? fallback : given;
      return { values: [value], isDefault: !isRequired && isSame(value, fallback) };
    });
  }

  private async suggestSecondCall({ text, diagnostic }: SurplusArgument): Promise<void> {
    const { tasks } = await this.session.loaded;
    if (!tasks.some(({ name }) => name.normalize('NFC') === text.normalize('NFC'))) return;
    diagnostic.help =
      `\`${text}\` is a task. To ask for it too, give it a \`depends\` of its own, ` +
      'or on the command line put `-t` before each call.';
  }

  private async check(task: Task, index: number, operand: Operand): Promise<Value> {
    const parameter = task.parameters[index] as Parameter;
    const evident = evidentValue(operand, parameter);
    if (evident) return evident;
    const result = await this.session.request('convert', {
      handle: task.handle,
      index,
      operand,
      type: parameter.type,
      mayBeLiteral: 'word' in operand && mayBeLiteral(operand.word, parameter),
      isOptional: parameter.kind !== 'required' && parameter.kind !== 'rest',
    });
    if (!('mismatch' in result)) return result;
    const expected = parameter.type ?? (parameter.kind === 'switch' ? 'bool' : 'like its default');
    throw new Fault(
      `The argument \`${spell(parameter)}\` of \`${task.name}\` must be ${expected}, ` +
        `but \`${shorten(textOf(operand), 60)}\` is ${result.mismatch}.`,
    );
  }
}

/** A call's values as the prelude takes them. */
export function packArguments({ task, bindings }: Call): PackedArguments {
  return bindings.map(({ values }, index) =>
    task.parameters[index]?.kind === 'rest' ? { rest: values } : (values[0] as Value),
  );
}

/** The commonest arguments fit their parameters so plainly that Nushell need not be asked. */
function evidentValue(operand: Operand, parameter: Parameter): Value | undefined {
  const type = parameter.type ?? typeOfDefault(parameter.default);
  const text = textOf(operand);
  const isLiteral = 'word' in operand ? mayBeLiteral(text, parameter) : 'nuon' in operand;
  if (parameter.kind === 'switch') return isLiteral && text === 'true' ? { nuon: text } : undefined;
  if (!isLiteral)
    return (type === 'any' || type === 'string') && !('glob' in operand) ? { text } : undefined;
  return (type === 'any' || type === 'int') && /^(0|[1-9]\d{0,14})$/.test(text)
    ? { nuon: text }
    : undefined;
}

function typeOfDefault(written: string | undefined): string | undefined {
  if (written === undefined) return 'any';
  return /^\d{1,15}$/.test(written) ? 'int' : undefined;
}

/** For a parameter that takes text, `1.10` is text. */
function mayBeLiteral(word: string, { type = '', kind }: Parameter): boolean {
  if (!/^(string|path|directory|glob)$/.test(type)) return looksLikeLiteral(word);
  return word === 'null' && kind !== 'required' && kind !== 'rest';
}

function isSame(left: Value, right: Value): boolean {
  return 'nuon' in left === 'nuon' in right && textOf(left) === textOf(right);
}
