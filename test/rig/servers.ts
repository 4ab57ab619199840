/** The servers behind the remote stores, on loopback. Each stops when the test ends. */

import fs from 'node:fs';
import http from 'node:http';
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

/**
 * Azurite with one container. Gives the `blobUrl` for a cache service. The client uses the Azure
 * SDK only for a host name of Azure's, so `env` makes a process resolve every name to loopback.
 */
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
  const counts = { blocks: 0, ranges: 0 };
  const front = await httpServer((request, response) => {
    if (request.url.includes('comp=block&')) counts.blocks++;
    if (request.headers['x-ms-range']) counts.ranges++;
    const [method, headers] = [request.method, { ...request.headers, host: new URL(url).host }];
    const passed = http.request(`${url}/${account}${request.url}`, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(passed).on('error', () => response.destroy());
  });
  const resolver = path.join(scratchFolder(), 'resolver.cjs');
  fs.writeFileSync(
    resolver,
    `const dns = require('dns'), { lookup } = dns;
    dns.lookup = (_, ...rest) => lookup('127.0.0.1', ...rest);`,
  );
  // No account of Azure's can have a hyphen in its name.
  const origin = front.url.replace('127.0.0.1', 'not-an-account.blob.core.windows.net');
  const blobUrl = (id) => `${origin}/blobs/${id}?${query}`;
  return { blobUrl, counts, env: { NODE_OPTIONS: `--require ${resolver}` } };
}

async function listening(script, args, env) {
  const address = /listen\w* (?:at|on) (http:\/\/127\.0\.0\.1:\d+)/;
  const command = [path.join(repository, 'node_modules', script), ...args];
  const server = new Running(process.execPath, command, { cwd: scratchFolder(), env });
  onTestFinished(() => server.kill('SIGKILL'));
  await server.until(() => address.test(server.output));
  return address.exec(server.output)[1];
}
