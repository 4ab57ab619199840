import fs from 'node:fs';

/** Copies `src/` to `dist/`, and removes nothing. */
export const COPY = `def-task build [] { sources src; produces dist } { sh -c 'mkdir -p dist && cp -R src/. dist/' }\n`;

/** `a → b → c`, each of which reads the last one's artifact. `a` keeps the first line of its source. */
export const CHAIN = `
def-task a [] { sources a.in; produces a.out } { sh -c 'head -n 1 a.in > a.out' }
def-task b [] { depends a; sources a.out b.in; produces b.out } { sh -c 'cat a.out b.in > b.out' }
def-task c [] { depends b; sources b.out c.in; produces c.out } { sh -c 'cat b.out c.in > c.out' }
`;
export const CHAIN_SOURCES = { 'a.in': 'a\n', 'b.in': 'b\n', 'c.in': 'c\n' };

/** The files of a project's local store. */
export function entriesOf(project) {
  const folder = project.path('.quake/entries-1');
  return project.has('.quake/entries-1')
    ? fs.readdirSync(folder).map((name) => `${folder}/${name}`)
    : [];
}

export function isAlive(pid) {
  try {
    return !/\) Z /.test(fs.readFileSync(`/proc/${Number(pid)}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
