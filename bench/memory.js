// The peak memory of single processes, from Linux's /proc.

import fs from 'node:fs';
import path from 'node:path';

const INTERVAL_MS = 20;

/**
 * Follows the high-water marks of a process and its children. The result stops that, and gives
 * the largest resident size in megabytes by program name.
 */
export function watchMemory(pid) {
  const peaks = {};
  const timer = setInterval(() => {
    const children = read(`/proc/${pid}/task/${pid}/children`).split(' ').filter(Boolean);
    for (const each of [pid, ...children]) {
      const name = path.basename(read(`/proc/${each}/cmdline`).split('\0')[0]);
      const size = /^VmHWM:\s+(\d+)/m.exec(read(`/proc/${each}/status`))?.[1];
      if (name && size) peaks[name] = Math.max(peaks[name] ?? 0, (size * 1024) / 1e6);
    }
  }, INTERVAL_MS).unref();
  return () => {
    clearInterval(timer);
    return peaks;
  };
}

/** The largest process of any of the runs, as in `180 MB (node)`. */
export function largestProcess(runs) {
  const all = runs.flatMap(({ peaks }) => Object.entries(peaks));
  const [largest] = all.sort((left, right) => right[1] - left[1]);
  return largest ? `${Math.round(largest[1])} MB (${largest[0]})` : 'not measured';
}

/** A process may have ended since it was listed. */
function read(file) {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
