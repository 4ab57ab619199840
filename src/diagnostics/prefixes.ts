const NAME = String.raw`@?\w[\w.-]{0,99}(?:/[\w.@-]{1,99}){0,8}`;
const SCRIPT = String.raw`[a-z][\w-]{0,40}(?::[a-z][\w-]{0,40}){0,3}`;
const USUAL_SCRIPT = String.raw`(?:build|check|compile|format|lint|test|tsc|type-?check|types)(?::[\w-]{1,40})?`;
const LEVEL = '[Ee]rror|ERROR|[Ww]arn|WARN|[Ii]nfo|INFO|FATAL|FAIL|DEBUG';

/** Shapes that are a prefix whoever prints them. Each captures the name in it, if there is one. */
const CERTAIN = [
  // `[web] ` of concurrently, `[web]: ` of Yarn, `    [javac] ` of Ant.
  String.raw`(?:➤ YN\d+: | {0,12})\[(?!${LEVEL})(${NAME})(?::${SCRIPT})? *\]:?`,
  // `web test: `, `web:test: `.
  String.raw`(${NAME})[ :]${USUAL_SCRIPT}:`,
  // `packages/web: `, `@scope/web e2e: `. A file's name has a dot, or a line number after it.
  String.raw`(@?\w[\w-]{0,99}(?:/[\w-]{1,99}){1,8})(?:[ :]${SCRIPT})?:(?! (?:line )?\d+:)`,
  // `web-1  | ` of Docker Compose, `#7 0.25 ` of BuildKit.
  String.raw`([a-z][\w.-]{0,99})[-_.]\d{1,3} +\|`,
  String.raw`(#\d{1,4}) \d+\.\d+`,
  // Valgrind's process number.
  String.raw`==(\d{1,8})==`,
];
const PREFIX = new RegExp(`^(?:${CERTAIN.join('|')})(?: |$)`);

/** `name: ` starts many an ordinary line, so it is a prefix only once it has announced a command. */
const POSSIBLE = new RegExp(String.raw`^(${NAME})(?:[ :]${SCRIPT})?(?=\$ |:(?: |$))`);
const ANNOUNCEMENT = /^(?:\$ |: (?:cache (?:miss|hit|bypass)|> \S+@|\$ |yarn run |Test command: ))/;
const MOST_ANNOUNCED = 2000;

/** Finds the prefix that a runner of several programs puts on each line of their output. */
export class Prefixes {
  private readonly announced = new Set<string>();

  /** `id` tells the programs apart, and `name` may be a folder's or a package's. */
  split(line: string): { id: string; name: string; text: string } | undefined {
    const possible = POSSIBLE.exec(line);
    if (possible) {
      const [id, name = ''] = possible;
      const rest = line.slice(id.length);
      if (this.announced.size < MOST_ANNOUNCED && ANNOUNCEMENT.test(rest)) this.announced.add(id);
      if (this.announced.has(id)) return { id, name, text: rest.replace(/^: ?/, '') };
    }
    const certain = PREFIX.exec(line);
    if (!certain) return undefined;
    const [prefix, ...names] = certain;
    const name = names.find(Boolean) ?? '';
    const id = name.startsWith('#') ? name : prefix.trimEnd();
    return { id, name, text: line.slice(prefix.length) };
  }
}
