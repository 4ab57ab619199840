import { deferred, onAbort } from '../../../support/async.js';
import { messageOf } from '../../../support/fault.js';
import type { Breaker } from '../remote/breaker.js';
import type { NewEntry } from '../store.js';
import type { Catalog } from './catalog.js';
import { SLOW_MS, type Entries } from './entries.js';
import { indexLimits } from './job-index.js';
import { headOf } from './slice.js';

/** The rest of an index's room is left for the heads of the results that come after. */
const INLINE_BYTES = indexLimits.resultBytes - indexLimits.headBytes;

/** Decides where each new result goes, and knows in the end which went nowhere. */
export class Writer {
  private readonly pending: Promise<void>[] = [];
  /** The results that have no entry of their own so far. */
  private readonly unplaced = new Set<NewEntry>();
  /** The size of each result that this run has used or made, and that the index must so keep. */
  private readonly needed = new Map<string, number>();
  private neededBytes = 0;

  constructor(
    private readonly catalog: Catalog,
    private readonly entries: Entries,
    private readonly breaker: Breaker,
  ) {}

  save(entry: NewEntry): void {
    this.unplaced.add(entry);
    this.inBackground(this.place(entry));
  }

  noteRun(call: string, durationMs: number, parts?: string, standsAlone = false): void {
    const now = Date.now();
    const run = { call, durationMs, parts, standsAlone, ranAt: now, usedAt: now };
    this.inBackground(this.catalog.own.then((index) => index.addRun(run)));
  }

  /** Sets room aside in the index for a result. */
  reserve(fingerprint: string, length: number): void {
    this.neededBytes += length - (this.needed.get(fingerprint) ?? 0);
    this.needed.set(fingerprint, length);
  }

  /** Records the head of a result that has an entry of its own. */
  async noteHead(call: string, fingerprint: string, head: string): Promise<void> {
    const length = (await headOf(head))?.length;
    if (length === undefined || length > indexLimits.headBytes) return;
    const result = { call, fingerprint, isWhole: false, usedAt: Date.now() };
    this.reserve(fingerprint, length);
    (await this.catalog.own).addResult({ ...result, file: head, start: 0, length });
  }

  /** Uploads the index after the entries, and gives the labels of what was not saved. */
  async finish(signal: AbortSignal): Promise<string[]> {
    if (this.pending.length === 0 && !this.catalog.isOpen) return [];
    const uploads = Promise.all(this.pending);
    const index = await this.catalog.own;
    // After an interrupt there is no time for the index to wait behind a long upload.
    const interrupt = deferred();
    const stopListening = onAbort(signal, () => setImmediate(interrupt.resolve));
    await Promise.race([uploads, interrupt.promise]);
    stopListening();
    const isPublished = await this.catalog.publish().catch((error) => this.fail(error));
    await uploads;
    const isInIndex = ({ manifest }: NewEntry): boolean =>
      isPublished === true && index.results.get(manifest.fingerprint)?.isWhole === true;
    return [...this.unplaced].filter((entry) => !isInIndex(entry)).map(({ label }) => label);
  }

  private async place(entry: NewEntry): Promise<void> {
    const { file, size, manifest } = entry;
    const { call, fingerprint, durationMs, parts } = manifest;
    const isInline = size <= indexLimits.inlineBytes && this.neededBytes + size <= INLINE_BYTES;
    const standsAlone = !isInline || durationMs >= SLOW_MS;
    if (isInline) this.reserve(fingerprint, size);
    this.noteRun(call, durationMs, parts, standsAlone);
    const index = await this.catalog.own;
    const result = { call, fingerprint, isWhole: true, usedAt: Date.now() };
    if (isInline) index.addResult({ ...result, file, start: 0, length: size });
    if (!standsAlone) return;
    const outcome = await this.entries.save(entry);
    if (outcome !== 'failed') this.unplaced.delete(entry);
    // The entry of a job that was quicker may hold other bytes than this head describes.
    if (outcome === 'saved' && !isInline) await this.noteHead(call, fingerprint, file);
  }

  private inBackground(work: Promise<void>): void {
    this.pending.push(work.catch((error) => this.fail(error)));
  }

  private fail(error: unknown): void {
    this.breaker.problem ??= messageOf(error);
  }
}
