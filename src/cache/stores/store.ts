import type { Manifest } from '../entry/manifest.js';

/** All are SHA-256 digests in hex. */
export interface EntryKey {
  fingerprint: string;
  /** Stands for the call, whatever its inputs are. */
  call: string;
  /** Names one of the fingerprint's results. Lookups ignore it. */
  variant?: string;
}

/**
 * Says whether a result fits, and must not reject. The head is unverified, and may be damaged or
 * followed by more bytes. `variant` is what the store keeps it under, and what `discard` takes.
 */
export type Accepts = (head: Buffer, variant: string | undefined) => Promise<boolean>;

export const acceptAny: Accepts = () => Promise.resolve(true);

export interface NewEntry {
  manifest: Manifest;
  /** The entry file, which stays in place until the store has closed. */
  file: string;
  size: number;
  /** The call's id, for messages only. */
  label: string;
}

/** What is known of a call's last run. */
export interface Past {
  durationMs: number;
  /** The fingerprint's parts, if the call is cached. */
  parts?: string;
}

/** How a store fared in one run. */
export interface StoreReport {
  /** As it stands in a sentence: `the GitHub cache`. */
  name: string;
  downloadedBytes: number;
  uploadedBytes: number;
  /** What went wrong with it, if anything did. */
  problem?: string;
  /** The ids of the calls whose results it could not take. */
  unsaved: string[];
}

/**
 * A place that keeps entries by fingerprint. To a store an entry is bytes that nobody has checked:
 * the caller verifies what it gets. No method rejects: trouble is a miss, and goes in the report.
 *
 * A fingerprint may have several results. A lookup offers them to `accepts` (the cheapest to get
 * first, then the newest, the one without a variant last) and gives the first that is accepted.
 */
export interface Store {
  readonly name: string;
  /** Whether a lookup may have to wait for the network. */
  readonly isRemote: boolean;
  /** Gives a file that holds the entry: one of the store's own, or `temporary`, downloaded to. */
  fetch(key: EntryKey, temporary: string, accepts?: Accepts): Promise<string | undefined>;
  /** Gives the entry's head, or more, without downloading a large payload. */
  peek(key: EntryKey, accepts?: Accepts): Promise<Buffer | undefined>;
  /** Takes an entry. An upload goes on in the background. */
  save(entry: NewEntry): void;
  /** Says that an entry was damaged, so that a new one may take its place. */
  discard(key: EntryKey): void;
  /** What the store knows of a call's last run, on whichever machine. */
  recall?(call: string): Promise<Past | undefined>;
  /** Keeps the duration of a call that leaves no entry. */
  noteDuration?(call: string, durationMs: number): void;
  /** Finishes the uploads, or gives them up soon after the signal aborts. */
  close(signal: AbortSignal): Promise<StoreReport>;
}
