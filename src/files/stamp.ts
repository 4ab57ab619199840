/** Some file systems count in seconds, or in twos. The others' clocks tick at least every 16 ms. */
const COARSE_TICK_MS = 3000;
const FINE_TICK_MS = 50;

/** What stands for a file's content for as long as it stays the same. */
export interface Stamp {
  size: number;
  mtimeMs: number;
  ctimeMs: number;
  ino: number;
}

/** Whether any change from `now` on must show in the timestamps, as their clock has moved on. */
export function isSettled({ mtimeMs, ctimeMs }: Stamp, now: number): boolean {
  // Any change sets ctime to the present, also one that puts mtime in the future.
  return now - ctimeMs > tickOf(ctimeMs) && Math.abs(now - mtimeMs) > tickOf(mtimeMs);
}

function tickOf(time: number): number {
  return time % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS;
}
