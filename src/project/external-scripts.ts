import path from 'node:path';
import { readIfFile } from '../nu/launch.js';
import { scriptsRunBy } from '../script/inputs.js';
import { readFiles } from '../script/program-files.js';
import { Source } from '../script/source.js';
import { reach, remember } from '../support/collections.js';
import { stampOf } from '../support/disk.js';
import { attempt } from '../support/fault.js';

/** Reads the `.nu` scripts that a build script runs as programs. */
export class ExternalScripts {
  private readonly read = new Map<string, Source[]>();
  private readonly stamps = new Map<string, string | undefined>();

  /** @param scratch where the rewritten modules are, which a body's `use` may name */
  constructor(
    private readonly root: string,
    private readonly scratch: string,
  ) {}

  /** The scripts that some code runs, with those that they import or run in turn. */
  runBy(code: string[], values: string[] = []): Source[] {
    const named = (names: string[]): Source[] => names.flatMap((name) => this.filesOf(name));
    return [...reach(named(scriptsRunBy(code, values)), ({ text }) => named(scriptsRunBy([text])))];
  }

  /** Whether nothing has made, written to or removed a script since it was read. */
  isCurrent(file: string): boolean {
    return this.stamps.get(file) === stampOf(file);
  }

  private readonly readFile = (file: string): Buffer | undefined => {
    remember(this.stamps, file, () => stampOf(file));
    return readIfFile(file);
  };

  private filesOf(name: string): Source[] {
    const file = path.resolve(this.root, name);
    if (file.startsWith(this.scratch + path.sep)) return [];
    return remember(this.read, file, () => {
      const files = attempt(() =>
        readFiles(file, { read: this.readFile, libraryFolders: [this.root] }),
      );
      if (files) return files.map(({ outline }) => outline.source);
      // A script that we cannot parse is for Nushell to judge, and still counts by its bytes.
      return [new Source(file, attempt(() => this.readFile(file))?.toString('latin1') ?? '')];
    });
  }
}
