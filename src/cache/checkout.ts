import { digestOf } from '../files/digest.js';
import { Hashes } from '../files/hashes.js';
import { Location } from '../files/location.js';
import { Workspace } from '../files/workspace.js';
import type { Call } from '../tasks/call.js';
import { remember } from '../support/collections.js';
import { platform } from '../support/platform.js';
import { stateFolderOf } from './settings.js';
import { Records } from './state/records.js';
import { State } from './state/state.js';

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
  readonly state: State;
  readonly records: Records;
  readonly hashes: Hashes;
  readonly workspace: Workspace;
  private readonly digests = new Map<string, string>();

  constructor({ root, scratch, store, isCacheOff }: CheckoutOptions) {
    this.state = new State(stateFolderOf(root));
    this.records = new Records(this.state);
    this.hashes = new Hashes(isCacheOff ? undefined : this.state.hashesFile);
    const skipped = platform.relative(root, store) || undefined;
    this.workspace = new Workspace(root, new Location(root, scratch), this.hashes, skipped);
  }

  /** A text's digest, which is the same in any checkout. */
  digest(text: string): string {
    return remember(this.digests, text, () => digestOf(this.workspace.location.hide(text)));
  }

  /** Stands for a call in any checkout. */
  keyOf(call: Call): string {
    return this.digest(call.id);
  }

  /** Reads what a call's turn will need. All of it is checked against the disk again then. */
  readAhead(call: Call): void {
    this.hashes.preload();
    this.records.read(this.keyOf(call));
  }
}
