import fs from 'node:fs';
import { isReserved } from '../../files/paths.js';
import { deferred, onAbort, sleep } from '../../support/async.js';
import { codeOf } from '../../support/fault.js';
import type { Snapshot, WatchedInputs } from './inputs.js';

/** An editor's save, or a checkout, is several changes in a row. */
const SETTLE_MS = 50;
const POLL_MS = 1000;

/**
 * Waits until the inputs differ from what they held. The system's events only say when to look,
 * so one that is lost in a burst, or means nothing, does no harm.
 */
export async function untilChanged(
  inputs: WatchedInputs,
  before: Snapshot['contents'],
  signal: AbortSignal,
): Promise<void> {
  const watchers = new Map<string, fs.FSWatcher>();
  let stirred = deferred();
  let poll: NodeJS.Timeout | undefined;
  const stir = (): void => stirred.resolve();
  const stopListening = onAbort(signal, stir);
  const watch = (place: string): void => {
    try {
      watchers.set(
        place,
        fs.watch(place, (_, name) => isReserved(name ?? '') || stir()).on('error', stir),
      );
    } catch (error) {
      // The system may allow no more watchers.
      if (codeOf(error) !== 'ENOENT') poll ??= setInterval(stir, POLL_MS);
    }
  };
  const unwatch = (): void => {
    for (const watcher of watchers.values()) watcher.close();
    watchers.clear();
  };

  for (let places = new Set<string>(); !signal.aborted;) {
    // Watchers are set anew, as a folder that was replaced has lost its own.
    stirred = deferred();
    unwatch();
    places.forEach(watch);
    const now = await inputs.snapshot();
    if (
      now.contents.size !== before.size ||
      [...before].some(([path, content]) => now.contents.get(path) !== content)
    )
      break;
    const areAllWatched = [...now.places].every((place) => places.has(place));
    places = now.places;
    if (areAllWatched && !signal.aborted) await stirred.promise.then(() => sleep(SETTLE_MS));
  }
  unwatch();
  clearInterval(poll);
  stopListening();
}
