import { cLibrary } from '../support/libc.js';

/** What about this machine can change a result, by the name that a miss gives for it. */
export function platformFacts(env: NodeJS.ProcessEnv): Record<string, string> {
  return {
    'operating system': process.platform,
    architecture: process.arch,
    'C library': cLibrary(),
    'runner image': env.ImageOS ?? '',
  };
}
