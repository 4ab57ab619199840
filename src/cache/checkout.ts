import { digestOf } from '../files/digest.js';
import { Hashes } from '../files/hashes.js';
import { Location } from '../files/location.js';
import { Workspace } from '../files/workspace.js';
import { remember } from '../support/collections.js';
import { platform } from '../support/platform.js';
import type { Call } from '../tasks/call.js';
import { Records } from './records.js';
import { StateFolder } from './state-folder.js';

export interface CheckoutOptions {
  root: string;
  /** Where the rewritten scripts are. */
  scratch: string;
  /** The local store's folder. */
  store: string;
  isCacheOff: boolean;
}

/** The project's files, and what `.quake` remembers of them. It needs no plan. */
export class Checkout {
  readonly state: StateFolder;
  readonly records: Records;
  readonly hashes: Hashes;
  readonly workspace: Workspace;
  private readonly digests = new Map<string, string>();

  constructor({ root, scratch, store, isCacheOff }: CheckoutOptions) {
    this.state = new StateFolder(root);
    this.records = new Records(this.state);
    this.hashes = isCacheOff ? new Hashes() : new Hashes(...this.state.hashesFiles);
    const skipped = platform.relative(root, store) || undefined;
    this.workspace = new Workspace(root, new Location(root, scratch), this.hashes, skipped);
  }

  /** A text's digest, which is the same in any checkout. */
  digest(text: string): string {
    return remember(this.digests, text, () => digestOf(this.workspace.location.hide(text)));
  }

  /** Names a call in any checkout. */
  keyOf(call: Call): string {
    return this.digest(call.id);
  }
}
