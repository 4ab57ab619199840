import { once } from './collections.js';

/**
 * Stops V8 from enlarging its space for young objects, which under a flood of short-lived strings
 * comes to 200 MB on Node 24. Not done at the start, as it slows an ordinary build.
 */
export const keepHeapSmall = once(() => {
  void import('node:v8').then((v8) => v8.setFlagsFromString('--semi-space-growth-factor=1'));
});
