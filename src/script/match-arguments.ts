import { Fault } from '../support/fault.js';
import { didYouMean } from '../support/words.js';
import { textOf, type Argument, type Operand } from './call-text.js';
import { formatParameter, isFlag, spell, type Parameter } from './signature.js';

/** An argument that no parameter takes. */
export class SurplusArgument extends Fault {
  constructor(
    task: string,
    parameters: Parameter[],
    readonly text: string,
  ) {
    super(`The task \`${task}\` has no parameter for the argument \`${text}\`.`, {
      help: describeSignature(parameters),
    });
  }
}

/** Gives each parameter its operands, by Nushell's rules for flags. Types are checked later. */
export function matchArguments(
  task: string,
  parameters: Parameter[],
  args: Argument[],
): Operand[][] {
  const refuse = (problem: string, suggestion?: string): never => {
    throw new Fault(`The task \`${task}\` ${problem}.`, {
      help: suggestion ?? describeSignature(parameters),
    });
  };
  const matched = new Map<Parameter, Operand[]>(parameters.map((parameter) => [parameter, []]));
  const positionals = parameters.filter((parameter) => !isFlag(parameter));
  const flags = parameters.filter(isFlag);
  const queue = args.toReversed();
  let flagsEnded = false;

  const setFlag = (typed: string, attached: Operand | undefined): void => {
    const flag =
      flags.find(({ name, short }) => typed === `--${name}` || typed === `-${short ?? '-'}`) ??
      refuse(`has no flag \`${typed}\``, didYouMean(typed, flags.map(spell)));
    const value = attached ?? (flag.kind === 'switch' ? { nuon: 'true' } : queue.pop());
    if (!value || 'flag' in value) return refuse(`needs a value after \`${typed}\``);
    matched.set(flag, [value]);
  };

  for (let argument; (argument = queue.pop());) {
    const word = 'word' in argument && !flagsEnded ? argument.word : '';
    if ('flag' in argument && !flagsEnded) {
      setFlag(argument.flag, argument.value);
    } else if (word === '--') {
      flagsEnded = true;
    } else if (/^-(-|\p{L})/u.test(word) && word !== '-inf') {
      const [, name = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
      const names = name.startsWith('--') ? [name] : [...name.slice(1)].map((short) => `-${short}`);
      const last = names.pop() ?? '';
      for (const each of names) setFlag(each, undefined);
      setFlag(last, value === undefined ? undefined : { word: value });
    } else {
      const parameter = positionals[0]?.kind === 'rest' ? positionals[0] : positionals.shift();
      if (!parameter) throw new SurplusArgument(task, parameters, textOf(argument));
      matched.get(parameter)?.push('flag' in argument ? { word: textOf(argument) } : argument);
    }
  }
  if (positionals[0]?.kind === 'required')
    refuse(`is missing its argument \`${positionals[0].name}\``);
  return [...matched.values()];
}

function describeSignature(parameters: Parameter[]): string {
  return `Its signature is [${parameters.map(formatParameter).join(', ')}].`;
}
