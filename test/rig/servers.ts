/** The servers behind the remote stores, on loopback. Each stops when the test ends. */

import path from 'node:path';
import { onTestFinished } from 'vitest';
import { startCacheService } from './cache-service.js';
import { serve } from './loopback.js';
import { Running } from './process.js';
import { repository, scratchFolder } from './tools.js';

export async function cacheService(options = {}) {
  const service = await startCacheService(options);
  onTestFinished(service.close);
  return service;
}

export async function httpServer(handler) {
  const served = await serve(handler);
  onTestFinished(served.close);
  return served;
}

/** The real `turborepo-remote-cache`. `settings` are its environment variables. */
export async function turborepoServer(settings = {}) {
  const [folder, token, team] = [scratchFolder(), 'token-of-the-remote-cache', 'builders'];
  const url = await listening('turborepo-remote-cache/dist/index.js', [], {
    HOST: '127.0.0.1',
    PORT: '0',
    TURBO_TOKEN: token,
    STORAGE_PATH: folder,
    STORAGE_PATH_USE_TMP_FOLDER: 'false',
    ...settings,
  });
  const env = { QUAKE_REMOTE_CACHE: url, QUAKE_REMOTE_TOKEN: token, QUAKE_REMOTE_TEAM: team };
  return { url, token, team, env, folder };
}

/** Azurite with one container. Gives the `blobUrl` for a cache service. */
export async function azurite() {
  const azure = await import('@azure/storage-blob');
  const [account, key] = ['account', Buffer.from('key of the test account').toString('base64')];
  const options = ['--blobHost', '127.0.0.1', '--blobPort', '0', '--location', scratchFolder()];
  const url = await listening(
    'azurite/dist/src/blob/main.js',
    [...options, '--skipApiVersionCheck', '--disableTelemetry', '--silent'],
    { AZURITE_ACCOUNTS: `${account}:${key}` },
  );
  const credential = new azure.StorageSharedKeyCredential(account, key);
  const container = new azure.ContainerClient(`${url}/${account}/blobs`, credential);
  await container.create();
  const permissions = azure.ContainerSASPermissions.parse('rcw');
  const grant = { containerName: 'blobs', permissions, expiresOn: new Date(Date.now() + 3600_000) };
  const query = azure.generateBlobSASQueryParameters(grant, credential);
  return (id) => `${container.url}/${id}?${query}`;
}

async function listening(script, args, env) {
  const address = /listen\w* (?:at|on) (http:\/\/127\.0\.0\.1:\d+)/;
  const command = [path.join(repository, 'node_modules', script), ...args];
  const server = new Running(process.execPath, command, { cwd: scratchFolder(), env });
  onTestFinished(() => server.kill('SIGKILL'));
  await server.until(() => address.test(server.output));
  return address.exec(server.output)[1];
}
