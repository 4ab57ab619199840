import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../support/fault.js';

/** What `--init` makes of one kind of project. */
export interface Toolchain {
  /** Goes in front of its tasks' names where another toolchain has them too. */
  prefix: string;
  /** What was found, as in "a Go module". */
  found: string;
  /** Lines for the top of the script. */
  header?: string[];
  tasks: TaskDraft[];
  /** The workflow's steps that set it up. */
  steps: Step[];
  /** What the user should know, such as settings that were not carried over. */
  notes?: string[];
}

export interface TaskDraft {
  name: string;
  description: string;
  flags?: string[];
  parameters?: string;
  /** Tasks of the same toolchain. */
  depends?: string[];
  declarations?: string[];
  /** Absent for a task that only depends on others. */
  run?: string[];
  /** Whether the name is a package's script, by which the workspace module calls the task. */
  keepsName?: boolean;
}

export type Step = { uses: string; with?: Record<string, string> } | { run: string };

/** The folder that is being read. */
export class Folder {
  /** @param inRepository its path from the top of the repository, with `/` */
  constructor(
    readonly path: string,
    readonly inRepository: string,
  ) {}

  has(file: string): boolean {
    return fs.existsSync(path.join(this.path, file));
  }

  /** The first of some files that exists. */
  first(...files: string[]): string | undefined {
    return files.find((file) => this.has(file));
  }

  /** A file's text, which is empty where there is none. */
  read(file: string): string {
    const text = attempt(() => fs.readFileSync(path.join(this.path, file), 'utf8')) ?? '';
    return text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
  }

  list(folder = '.'): string[] {
    return attempt(() => fs.readdirSync(path.join(this.path, folder)).sort()) ?? [];
  }

  /** A file's path as a workflow's inputs need it. */
  forWorkflow(file: string): string {
    return path.posix.join(this.inRepository, file);
  }
}
