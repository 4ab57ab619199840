/**
 * Only an action gets the runtime token, so `mode: setup` leaves a process behind that holds it in
 * memory and passes on requests to the cache service. A `run:` step gets a ticket for that process,
 * which is good for the cache alone, on this machine, until the job ends.
 */

import { spawn } from 'node:child_process';
import crypto from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { pipeline } from 'node:stream';
import type { CacheMode } from '../cache/settings.js';
import { accessOf } from '../cache/stores/github/store.js';
import { proxyAgent } from '../cache/stores/remote/http.js';
import { scriptEnvironment } from '../nu/environment.js';
import { attempt } from '../support/fault.js';

export interface Ticket {
  /** What `@actions/cache` reads from its environment, but leading to the relay. */
  access: NodeJS.ProcessEnv;
  leg?: string;
}

export interface RelayOptions {
  env: NodeJS.ProcessEnv;
  distribution: string;
  mode: CacheMode;
  leg?: string;
}

interface Order {
  /** The addresses of the service's two versions. */
  urls: { 1?: string; 2?: string };
  token: string;
  password: string;
  canRead: boolean;
  canWrite: boolean;
  ticketFile: string;
}

const TWIRP = 'POST /twirp/github\\.actions\\.results\\.api\\.v1\\.CacheService';
const READ = RegExp(`^(${TWIRP}/GetCacheEntryDownloadURL|GET /_apis/artifactcache/cache\\?.*)$`);
const WRITE = RegExp(
  `^(${TWIRP}/(CreateCacheEntry|FinalizeCacheEntryUpload)|(POST|PATCH) /_apis/artifactcache/caches(/\\d+)?)$`,
);
const START_DEADLINE_MS = 10_000;
const TICKET_CHECK_MS = 1000;

/** Starts the relay, if the job may use the cache, and gives the file with its ticket. */
export async function startRelay(
  { env, distribution, mode, leg }: RelayOptions,
  ticketFile: string,
): Promise<string | undefined> {
  const { canRead, canWrite } = accessOf(env, mode === 'read-only');
  if (mode === 'off' || !(canRead || canWrite)) return undefined;
  const password = crypto.randomBytes(24).toString('hex');
  const urls = { 1: env.ACTIONS_CACHE_URL, 2: env.ACTIONS_RESULTS_URL };
  const token = env.ACTIONS_RUNTIME_TOKEN ?? '';
  fs.writeFileSync(ticketFile, '', { mode: 0o600 });
  // It keeps RUNNER_TRACKING_ID, by which the runner finds and ends it after the job.
  const child = spawn(process.execPath, [path.join(distribution, 'cache-relay.js')], {
    cwd: path.parse(ticketFile).root,
    env: scriptEnvironment(env),
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    detached: true,
    windowsHide: true,
  });
  const order: Order = { urls, token, password, canRead, canWrite, ticketFile };
  child.send(order, () => {});
  const port = await new Promise<number>((resolve, reject) => {
    const fail = (): void => reject(new Error('its relay did not start'));
    child.once('message', resolve).on('error', fail).once('exit', fail);
    setTimeout(fail, START_DEADLINE_MS).unref();
  }).catch((error: unknown) => {
    child.kill();
    throw error;
  });
  child.disconnect();
  child.unref();
  const url = `http://127.0.0.1:${port}/`;
  const access = {
    ACTIONS_CACHE_URL: urls[1] && url,
    ACTIONS_RESULTS_URL: urls[2] && url,
    ACTIONS_CACHE_SERVICE_V2: env.ACTIONS_CACHE_SERVICE_V2,
    ACTIONS_CACHE_MODE: canRead ? (canWrite ? 'write' : 'read') : 'write-only',
    ACTIONS_RUNTIME_TOKEN: password,
  };
  fs.writeFileSync(ticketFile, JSON.stringify({ access, leg } satisfies Ticket));
  return ticketFile;
}

export function readTicket({ QUAKE_CACHE_RELAY: file }: NodeJS.ProcessEnv): Ticket | undefined {
  return file ? attempt(() => JSON.parse(fs.readFileSync(file, 'utf8')) as Ticket) : undefined;
}

/** The relay's process. It ends when its ticket has gone with the job's temporary files. */
export async function main(): Promise<void> {
  if (!process.send) throw new Error('This program is started by quake, and has no other use.');
  const [order] = (await once(process, 'message')) as [Order];
  const server = http.createServer({ requestTimeout: 0 }, (request, response) => {
    forward(request, response, order).catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  setInterval(() => fs.existsSync(order.ticketFile) || process.exit(), TICKET_CHECK_MS);
  process.send((server.address() as AddressInfo).port);
}

async function forward(
  request: http.IncomingMessage,
  response: http.ServerResponse,
  { urls, token, password, canRead, canWrite }: Order,
): Promise<void> {
  const { method, url: route = '', headers } = request;
  const digest = (text = ''): Buffer => crypto.createHash('sha256').update(text).digest();
  if (!crypto.timingSafeEqual(digest(headers.authorization), digest(`Bearer ${password}`)))
    return void response.writeHead(401).end();
  const line = `${method} ${route}`;
  if (!(canRead && READ.test(line)) && !(canWrite && WRITE.test(line)))
    return void response.writeHead(403).end();

  // The address of version 1 has a path of its own.
  const url = route.startsWith('/twirp/')
    ? new URL(route, urls[2])
    : new URL(`${urls[1] || urls[2]}${route.slice(1)}`);
  const outgoing = (url.protocol === 'https:' ? https : http).request(url, {
    method,
    agent: await proxyAgent(url),
    headers: { ...headers, host: url.host, authorization: `Bearer ${token}` },
  });
  outgoing.on('response', (answer) => {
    pipeline(answer, response.writeHead(answer.statusCode ?? 502, answer.headers), () => {});
  });
  outgoing.on('error', () => response.destroy());
  response.on('close', () => response.writableFinished || outgoing.destroy());
  request.pipe(outgoing);
}
