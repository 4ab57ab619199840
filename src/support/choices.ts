/** Reads the value of an option or an input. `name` is what the user knows it by. */

import { Fault } from './fault.js';
import { didYouMean } from './words.js';

export function parseChoice<T extends string>(
  name: string,
  typed: string,
  choices: readonly T[],
): T {
  const choice = choices.find((each) => each === typed.trim().toLowerCase().replaceAll('_', '-'));
  if (choice) return choice;
  throw new Fault(`${name} must be one of ${choices.join(', ')}, but is \`${typed}\`.`, {
    help: didYouMean(typed, choices),
  });
}

export function parseCount(name: string, typed: string): number {
  const number = /^\s*\+?\d{1,9}(\.0+)?\s*$/.test(typed) ? Number(typed) : 0;
  if (number > 0) return number;
  throw new Fault(`${name} must be a whole number of 1 or more, but is \`${typed}\`.`);
}

export function parseSwitch(name: string, typed: string): boolean {
  if (/^\s*(true|yes|on|1)\s*$/i.test(typed)) return true;
  if (/^\s*(false|no|off|0)\s*$/i.test(typed)) return false;
  throw new Fault(`${name} must be true or false, but is \`${typed}\`.`);
}
