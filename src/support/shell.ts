/** A word as `sh` reads it back. */
export function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** The command that runs a call, from a folder in which `project` leads to the project. */
export function reproduction(id: string, project: string): string {
  const isPlain = /^(?!(list|inspect)( |$))[\w@%+=:./-]+( (?!--help|-h)[\w@%+=:./-]+)*$/.test(id);
  const where = project === '' ? '' : `--project ${shellWord(project)} `;
  return `quake ${where}${isPlain ? id : `-t ${shellWord(id)}`}`;
}
