import type { Program } from './program.js';
import { literalOf } from './strings.js';

/** The paths and patterns that the script's text gives to one of these commands. */
export function pathsGivenTo({ files }: Program, commandName: RegExp): string[] {
  return files.flatMap(({ outline: { source, commands } }) =>
    commands
      .filter(({ name }) => commandName.test(name))
      .flatMap(({ args }) => args.flatMap((word) => literalOf(source.slice(word)) ?? []))
      .filter((text) => text !== '' && !text.startsWith('-')),
  );
}

/** How many levels of `$task.dependencies` the script may look at, going by its lines. */
export function dependencyDepth({ files }: Program): number {
  const lines = files.flatMap(
    ({ outline }) => outline.source.text.match(/\bdependencies\b.*/g) ?? [],
  );
  const most = lines.reduce(
    (depth, line) => Math.max(depth, line.split('dependencies').length - 1),
    1,
  );
  return Math.min(most, 5);
}
