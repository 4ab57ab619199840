import { repositoryOf } from '../support/folders.js';
import { platform } from '../support/platform.js';
import { digestOf } from './digest.js';

const MARKS = { scratch: '\0scratch\0', project: '\0project\0', repository: '\0repository\0' };

/** Takes the checkout's place out of text that is fingerprinted or stored, and puts it back. */
export class Location {
  private readonly marks = new Map<string, string>();
  private readonly pattern: RegExp | undefined;
  /** The outermost folder that differs from one checkout to another. */
  readonly repository: string;

  /** Tells checkouts apart without showing where they are. */
  readonly digest: string;

  /** @param scratch where the rewritten scripts are */
  constructor(
    private readonly root: string,
    scratch?: string,
  ) {
    this.repository = repositoryOf(root) ?? root;
    this.digest = digestOf(this.repository);
    const folders = { repository: this.repository, project: root, scratch };
    for (const name of ['repository', 'project', 'scratch'] as const) {
      const folder = folders[name];
      if (folder === undefined || folder === platform.path.dirname(folder)) continue;
      const spellings = [folder, platform.withSlashes(folder), JSON.stringify(folder).slice(1, -1)];
      for (const spelling of spellings) this.marks.set(spelling, MARKS[name]);
    }
    const choices = [...this.marks.keys()]
      .sort((left, right) => right.length - left.length)
      .map((folder) => folder.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    // `/src/app` is not the start of `/src/apple`.
    const pattern = `(?:${choices.join('|')})(?![\\w-]|\\.\\w)`;
    this.pattern = choices.length > 0 ? new RegExp(pattern, 'g') : undefined;
  }

  hide(text: string): string {
    if (!this.pattern) return text;
    return text.replace(this.pattern, (folder, at: number) => {
      // Nor is it the end of `lib/src/app`, though it may follow a flag or a colour code.
      const before = text.slice(Math.max(0, at - 16), at);
      const isInsidePath =
        /[\w.]$/.test(before) && !/((^|[^\w/])-\w+|\\[nt]|\[[\d;]*[mK])$/.test(before);
      return isInsidePath ? folder : (this.marks.get(folder) ?? folder);
    });
  }

  show(text: string): string {
    if (!text.includes('\0')) return text;
    return text
      .replaceAll(MARKS.project, () => this.root)
      .replaceAll(MARKS.repository, () => this.repository)
      .replaceAll(MARKS.scratch, '');
  }
}
