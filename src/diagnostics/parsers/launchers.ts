import type { Origin } from '../finding.js';
import type { Log, Parser } from '../parser.js';

const ANNOUNCEMENTS: [RegExp, (match: string[], log: Log) => Origin | undefined][] = [
  // npm and pnpm: `> name@version script`, to which pnpm adds the folder.
  [/^> (@?[^\s@]+)@\S* \S+(?: (\S.*))?$/, ([, name, folder]) => inPackage(folder ?? name)],
  [/^> nx run (@?[^\s:]+):/, ([, name]) => inPackage(name)],
  [/^lerna ERR! .* in '([^']+)'$/, ([, name]) => inPackage(name)],
  // Turborepo heads a task's output with `name:task`.
  [
    /^cache (?:miss|hit|bypass), /,
    (_, log) => inPackage(/^(?:::group::)?([^\s:]+):\S+$/.exec(log.recent().at(-1) ?? '')?.[1]),
  ],
  // npm echoes the script's command below its name. Yarn names a workspace in the same way.
  [
    /^> (\S.*)/,
    ([, text = ''], log) =>
      log.recent().at(-1)?.startsWith('> ') || text.includes(' ')
        ? running(text, log)
        : inPackage(text),
  ],
  [/^(?:\$ (\S.*)|(?:\+ )?(cd \S.*))/, ([, command, cd], log) => running(command ?? cd, log)],
  [/^ +Running (?:unittests )?(\S+\.rs) \(/, ([, testFile]) => ({ testFile })],
  [/^rootdir: ([^,]+)/, ([, folder = '']) => ({ directories: [folder] })],
  [/^# ([a-z][\w./-]*)(?: \[\S+\])?$/, ([, goPackage]) => ({ goPackage })],
];

/** The lines in which package managers, shells and others say where the next tool works. */
export const launchers: Parser = {
  opening:
    /^(?:> [^\s\d]|\$ \S|(?:\+ )?cd \S|lerna ERR! |cache [mhb]|rootdir: | +Running |# [a-z])/,
  open({ input }, log) {
    for (const [pattern, originOf] of ANNOUNCEMENTS) {
      const match = pattern.exec(input);
      const origin = match && originOf(match, log);
      if (!origin) continue;
      log.move(origin);
      break;
    }
    return undefined;
  },
};

function inPackage(name: string | undefined): Origin | undefined {
  return name === undefined ? undefined : { script: { package: name } };
}

function running(command: string | undefined, log: Log): Origin {
  return { script: { package: log.origin.script?.package, command } };
}
