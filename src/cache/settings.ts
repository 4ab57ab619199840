import path from 'node:path';
import { Fault } from '../support/fault.js';

export const CACHE_MODES = ['read-write', 'read-only', 'off'] as const;
export type CacheMode = (typeof CACHE_MODES)[number];

/** What the environment says about the stores. */
export interface StoreSettings {
  /** The local store's folder. */
  folder: string;
  maxBytes: number;
  signingKey?: string;
  remote?: { url: string; token?: string; team?: string };
}

export function readStoreSettings(env: NodeJS.ProcessEnv, root: string): StoreSettings {
  const given = (name: string): string | undefined => env[name]?.trim() || undefined;
  const [folder, url] = [given('QUAKE_CACHE_DIR'), given('QUAKE_REMOTE_CACHE')];
  return {
    folder: path.resolve(root, folder ?? '.quake'),
    maxBytes: parseSize(given('QUAKE_CACHE_SIZE') ?? '10GB'),
    signingKey: given('QUAKE_SIGNING_KEY'),
    remote:
      url === undefined
        ? undefined
        : { url, token: given('QUAKE_REMOTE_TOKEN'), team: given('QUAKE_REMOTE_TEAM') },
  };
}

function parseSize(text: string): number {
  const [, amount, prefix = '', binary] =
    /^(\d+(?:\.\d+)?) *(?:([kmgt])(i)?)?b?$/i.exec(text) ?? [];
  if (amount === undefined) {
    throw new Fault(`QUAKE_CACHE_SIZE is \`${text}\`, which is not a size.`, {
      help: 'Write a number and a unit, such as `500MB` or `10GiB`.',
    });
  }
  return (
    Number(amount) *
    (binary ? 1024 : 1000) ** (prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0)
  );
}
