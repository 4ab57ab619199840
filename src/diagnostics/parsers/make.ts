import type { Parser } from '../parser.js';
import { PATH_LIMIT } from '../printed-place.js';

const CHANGE =
  /^(?:[\w-]{0,8}make(?:\.exe)?(?:\[\d+\])?|(ninja)): (Entering|Leaving) directory [`'‘"](.+)['’"]$/;

const DEPTH_LIMIT = 16;

/** Follows make and ninja from folder to folder. It reports nothing itself. */
export const make: Parser = {
  opening: CHANGE,
  open(match, log) {
    const entered: string[] = [];
    // Ninja never says that it leaves, so its folder lasts until the next change.
    let ninjaDirectory: string | undefined;

    function change([, ninja, verb, printed = '']: RegExpExecArray): void {
      const directory = printed.slice(0, PATH_LIMIT);
      ninjaDirectory = ninja === undefined ? undefined : directory;
      if (verb === 'Leaving') {
        if (entered.includes(directory)) entered.splice(entered.lastIndexOf(directory), 1);
      } else if (ninja === undefined && entered.push(directory) > DEPTH_LIMIT) {
        entered.shift();
      }
      const directories = ninjaDirectory === undefined ? innermost(entered) : [ninjaDirectory];
      log.move({ directories: directories.length > 0 ? directories : undefined });
    }

    change(match);
    return {
      read(line) {
        const next = CHANGE.exec(line);
        if (next === null) return 'pass';
        change(next);
        return 'take';
      },
    };
  },
};

/** Leaves out the folders whose make is waiting for one in a subfolder. */
function innermost(directories: string[]): string[] {
  return [...new Set(directories)].filter(
    (outer) => !directories.some((inner) => inner[outer.length] === '/' && inner.startsWith(outer)),
  );
}
