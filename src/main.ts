/**
 * The bundle's entry. Each small file in `dist/` calls one of these with its own folder, and only
 * the code behind that one is loaded.
 */

export async function commandLine(distribution: string): Promise<void> {
  await (await import('./cli/main.js')).main(distribution);
}

export async function action(distribution: string): Promise<void> {
  await (await import('./action/main.js')).main(distribution);
}

export async function cacheClient(): Promise<void> {
  (await import('./cache/stores/github/client-process.js')).main();
}

export async function cacheRelay(): Promise<void> {
  await (await import('./action/relay.js')).main();
}

export async function unpacker(): Promise<void> {
  const { parentPort } = await import('node:worker_threads');
  (await import('./cache/entry/unpack.js')).serve(parentPort);
}
