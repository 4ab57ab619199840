import fs from 'node:fs';
import { limiter } from '../../../support/async.js';
import type { NewEntry } from '../store.js';
import type { Client } from './client.js';
import { indexLimits } from './job-index.js';
import { entryPrefix, uniqueEnding, type EntryForm } from './keys.js';
import { headOf } from './slice.js';

/** A result that took this long is worth an upload of its own. */
export const SLOW_MS = 1000;
/** After this many guesses in a row have missed, no more are made. */
export const MOST_VAIN_GUESSES = 40;

/** The results that have a cache entry of their own, where any job finds them by fingerprint. */
export class Entries {
  private readonly downloads = new Map<string, Promise<string | undefined>>();
  private readonly damaged = new Set<string>();
  private readonly inTurn = { guess: limiter(8), upload: limiter(4) };
  private vainGuesses = 0;

  constructor(private readonly client: Client) {}

  /** Gives a file with the whole entry. */
  fetch(fingerprint: string): Promise<string | undefined> {
    return this.download(fingerprint, ['small', 'large']);
  }

  /** Gives a file that starts with the head, and is not large. */
  peek(fingerprint: string): Promise<string | undefined> {
    return this.download(fingerprint, ['small', 'head']);
  }

  /** Whether the service says that it has no such entry. */
  async isGone(fingerprint: string): Promise<boolean> {
    const prefixes = [entryPrefix(fingerprint, 'small'), entryPrefix(fingerprint, 'large')];
    const outcome = await this.client.look(fingerprint, prefixes);
    return outcome !== undefined && outcome.key === undefined;
  }

  /** Makes a lookup that nothing speaks for, unless too many such have missed. */
  guess(lookUp: () => Promise<string | undefined>): Promise<string | undefined> {
    return this.inTurn.guess(async () => {
      if (this.vainGuesses >= MOST_VAIN_GUESSES) return undefined;
      const file = await lookUp();
      this.vainGuesses = file ? 0 : this.vainGuesses + 1;
      return file;
    });
  }

  async save({ manifest, file, size }: NewEntry): Promise<'saved' | 'taken' | 'failed'> {
    const { fingerprint, durationMs } = manifest;
    // Racing jobs write one key, and so one copy. But a key cannot be written twice, so a damaged
    // entry is replaced by a newer one with the same prefix.
    const ending = this.damaged.has(fingerprint) ? uniqueEnding() : 'first';
    const upload = (form: EntryForm, content: string): ReturnType<Client['upload']> =>
      this.inTurn.upload(() =>
        this.client.upload(fingerprint, entryPrefix(fingerprint, form) + ending, content),
      );
    const isLarge = size > indexLimits.inlineBytes;
    const outcome = await upload(isLarge ? 'large' : 'small', file);
    const head = outcome === 'saved' && isLarge && durationMs >= SLOW_MS && (await headOf(file));
    if (head) {
      const headFile = this.client.newFile();
      fs.writeFileSync(headFile, head);
      await upload('head', headFile);
    }
    return outcome;
  }

  discard(fingerprint: string): void {
    this.damaged.add(fingerprint);
  }

  private async download(fingerprint: string, forms: EntryForm[]): Promise<string | undefined> {
    if (this.damaged.has(fingerprint)) return undefined;
    // Two downloads of one item would unpack to the same place, so they take turns.
    const earlier = this.downloads.get(fingerprint);
    const download = async (): Promise<string | undefined> => {
      await earlier;
      const prefixes = forms.map((form) => entryPrefix(fingerprint, form));
      const item = await this.client.download(fingerprint, prefixes, () =>
        this.discard(fingerprint),
      );
      return item?.file;
    };
    const file = download();
    this.downloads.set(fingerprint, file);
    return file;
  }
}
