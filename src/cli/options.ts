/** Each option: its short form, the name of its value if it takes one, and its line in the help. */
export const OPTIONS = {
  task: { short: 't', value: 'CALL', help: 'Run this call; give it again for more' },
  project: { value: 'DIR', help: 'Look for the project from this folder upward' },
  jobs: { short: 'j', value: 'N', help: 'Run at most N tasks at once (default: the CPU count)' },
  parallel: { help: 'Treat every task as --concurrent' },
  'keep-going': { short: 'k', help: 'After a failure, go on with what does not depend on it' },
  force: { help: 'Run tasks even where a cache has their results' },
  'force-requested': { help: 'The same for the requested calls only, not their dependencies' },
  'dry-run': { help: 'Say what would run and why; alone, check the script' },
  watch: { help: 'Run again whenever a source or the script changes' },
  quiet: { help: 'Show only warnings and failures' },
  verbose: { help: 'Also list up-to-date tasks, and replay their logs' },
  json: { help: 'Write events to stderr as JSON, one a line' },
  cache: { value: 'MODE', help: 'read-write (default), read-only or off' },
  observe: { value: 'MODE', help: 'Watch cached tasks’ files: on (default), strict or off' },
  restore: { value: 'WHAT', help: 'all (default), or only the requested calls’ artifacts' },
  since: { value: 'REF', help: 'Keep only the calls affected since this git ref' },
  graph: { help: 'Print the call graph as Mermaid' },
  trace: { value: 'FILE', help: 'Write the run’s timeline as a Chrome trace' },
  matrix: { help: 'Print a GitHub Actions matrix of what is left to run' },
  shards: { value: 'N', help: 'Pack the matrix into at most N entries' },
  init: { help: 'Write a script and a workflow for the project in this folder' },
  completions: { value: 'SHELL', help: 'Print completions for bash, zsh, fish or nushell' },
  version: { short: 'V', help: 'Print the version' },
  help: { short: 'h', help: 'Print this help; after a task’s name, the task’s' },
} as const satisfies Record<string, Option>;

export interface Option {
  short?: string;
  value?: string;
  help: string;
}

export type OptionName = keyof typeof OPTIONS;
