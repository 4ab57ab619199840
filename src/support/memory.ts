import { once } from './collections.js';

/**
 * Makes V8 collect garbage sooner. Under a flood of short-lived strings, it would give young objects
 * 200 MB and let old ones grow fourfold. Not done at the start, as it slows an ordinary build.
 */
export const keepHeapSmall = once(() => {
  void import('node:v8').then((v8) =>
    v8.setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=30'),
  );
});
