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
  const rest = positionals.find(({ kind }) => kind === 'rest');
  let flagsEnded = false;

  const flagFor = (typed: string): Parameter | undefined =>
    flags.find(({ name, short }) => typed === `--${name}` || typed === `-${short ?? '-'}`);
  const setFlag = (typed: string, attached: Operand | undefined): void => {
    const flag =
      flagFor(typed) ??
      refuse(
        `has no flag \`${typed}\``,
        didYouMean(typed, flags.map(spell)) ??
          (rest && `To pass it on in \`...${rest.name}\`, put \`--\` before it.`),
      );
    const value = attached ?? (flag.kind === 'switch' ? { nuon: 'true' } : queue.pop());
    if (!value || 'flag' in value) return refuse(`needs a value after \`${typed}\``);
    matched.set(flag, ['word' in value ? { word: value.word } : value]);
  };
  const give = (parameter: Parameter, argument: Argument): void => {
    const text = textOf(argument);
    const isValue = !('word' in argument || 'flag' in argument);
    const isText = parameter.wrapped && /^(any|string)$/.test(parameter.type ?? 'any');
    matched.get(parameter)?.push(isValue ? argument : isText ? { text } : { word: text });
  };

  for (let argument; (argument = queue.pop());) {
    const [names, value] = flagsEnded ? [[]] : flagsIn(argument);
    const last = names.at(-1);
    const mayPassOn = rest?.wrapped || 'followsDashes' in argument;
    if (!flagsEnded && 'word' in argument && argument.word === '--') {
      flagsEnded = true;
      if (rest?.wrapped) give(rest, argument);
    } else if (rest && mayPassOn && !names.every(flagFor)) {
      give(rest, argument);
      // What follows may be that flag's value, and must stay beside it.
      while (positionals[0]?.kind === 'optional') positionals.shift();
    } else if (last !== undefined) {
      for (const each of names.slice(0, -1)) setFlag(each, undefined);
      setFlag(last, value);
    } else {
      const parameter = positionals[0] === rest ? rest : positionals.shift();
      if (!parameter) throw new SurplusArgument(task, parameters, textOf(argument));
      give(parameter, argument);
    }
  }
  if (positionals[0]?.kind === 'required')
    refuse(`is missing its argument \`${positionals[0].name}\``);
  return [...matched.values()];
}

/** The flags that an argument spells, as `-ab=1` does two, and the value attached to the last. */
function flagsIn(argument: Argument): [names: string[], value?: Operand] {
  if ('flag' in argument) return [[argument.flag], argument.value];
  const word = 'word' in argument ? argument.word : '';
  if (!/^-(-|\p{L})/u.test(word) || word === '-inf') return [[]];
  const [, name = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
  const names = name.startsWith('--') ? [name] : [...name.slice(1)].map((short) => `-${short}`);
  return [names, value === undefined ? undefined : { word: value }];
}

function describeSignature(parameters: Parameter[]): string {
  return `Its signature is [${parameters.map(formatParameter).join(', ')}].`;
}
