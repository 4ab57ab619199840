import fs from 'node:fs';
import net from 'node:net';
import zlib from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Fault } from '../../../src/support/fault.js';
import { limits } from '../../../src/support/limits.js';
import { answer, receiveBytes, sendBytes, unusedUrl } from '../../rig/loopback.js';
import { httpServer, turborepoServer } from '../../rig/servers.js';
import { scratchFolder } from '../../rig/tools.js';
import { build, close, entries, entry, holds, newFile, remote, saveAll } from './fixtures.js';

const packed = ({ file }) => zlib.gzipSync(fs.readFileSync(file));
const serving = (bytes, fault) => httpServer((_, response) => sendBytes(response, bytes, fault));

test.each(['cache.localhost', 'ftp://127.0.0.1', 'http://user:hunter2@127.0.0.1', ''])(
  'the URL "%s" is refused at once, without being repeated',
  (url) => {
    expect(() => remote({ url })).toThrow(Fault);
    expect(() => remote({ url })).not.toThrow(/hunter2/);
  },
);

test('a token that no header can hold is refused, without being repeated', () => {
  const open = () => remote({ url: 'http://127.0.0.1', token: 'hunter2\nmore' });
  expect(open).toThrow(/QUAKE_REMOTE_TOKEN/);
  expect(open).not.toThrow(/hunter2/);
});

test('an entry past the size limit of the server costs only itself', async () => {
  const server = await turborepoServer({ BODY_LIMIT: '100000' });
  const [scratch, small] = [scratchFolder(), entries(8)];
  const huge = entry('huge', { payload: 8_000_000 });
  const report = await saveAll(remote({ ...server, team: undefined }, { scratch }), [
    huge,
    ...small,
  ]);
  expect(report.unsaved).toEqual(['huge']);
  expect(report.problem).toMatch(/413|hung up/);
  expect(fs.readdirSync(scratch)).toEqual([]);
  expect((await build(remote({ ...server, team: undefined }), small)).ran).toEqual([]);
});

test('a wrong token is one problem that does not hold the token', async () => {
  const report = await build(remote({ ...(await turborepoServer()), token: 'wrong' }), entries(2));
  expect(report.problem).toBe('it answered 401 Unauthorized');
  expect(report.unsaved.sort()).toEqual(['task 0', 'task 1']);
});

test('without a team, a server that forbids the default one is asked for none', async () => {
  const [saved, teams] = [entry('a'), []];
  const { url } = await httpServer((request, response) => {
    teams.push(new URL(request.url, url).searchParams.get('slug'));
    if (teams.at(-1)) return response.writeHead(403).end();
    if (!request.url.includes(saved.fingerprint)) return response.writeHead(404).end();
    return sendBytes(response, packed(saved));
  });
  expect([await holds(remote({ url }), saved), teams]).toEqual([true, ['quake', null, null]]);
  expect((await build(remote({ url, team: 'typo' }), [saved])).problem).toMatch(/403/);
});

test('a redirect keeps the token only within its origin', async () => {
  const [saved, seen] = [entry('a'), []];
  const other = await httpServer((request, response) => {
    seen.push(request.headers.authorization);
    return sendBytes(response, packed(saved));
  });
  const { url } = await httpServer((request, response) => {
    seen.push(`${request.url} ${request.headers.authorization}`);
    response.writeHead(307, { location: request.url === '/moved' ? other.url : '/moved' }).end();
  });
  expect(await holds(remote({ url: `${url}/api/`, token: 't', team: 'team_1' }), saved)).toBe(true);
  const first = `/api/v8/artifacts/${saved.fingerprint}?teamId=team_1 Bearer t`;
  expect(seen.slice(-3)).toEqual([first, '/moved Bearer t', undefined]);
});

test('requests go through the proxy that the environment names', async () => {
  const [saved, tunnels] = [entry('a'), []];
  const port = Number(new URL((await serving(packed(saved))).url).port);
  const proxy = await httpServer(() => {});
  proxy.server.on('connect', (request, socket) => {
    tunnels.push(request.url);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    const target = net.connect(port, '127.0.0.1');
    socket.pipe(target).pipe(socket);
    for (const end of [socket, target]) end.on('error', () => {});
    onTestFinished(() => [socket, target].forEach((end) => end.destroy()));
  });
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('http_proxy', proxy.url).stubEnv('no_proxy', '').stubEnv('NO_PROXY', '');
  expect(await holds(remote({ url: `http://cache.localhost:${port}` }), saved)).toBe(true);
  expect(new Set(tunnels)).toEqual(new Set([`cache.localhost:${port}`]));
});

test.each([
  ['breaks off', 'break', /download failed/],
  ['falls silent', 'freeze', /no progress/],
])('a download that %s is a miss, and leaves no file', async (_, fault, problem) => {
  const [saved, spare] = [entry('a', { payload: 500_000 }), newFile()];
  const store = remote(await serving(packed(saved), fault), { patienceMs: 600 });
  expect(await store.fetch(saved, spare)).toBeUndefined();
  expect(fs.existsSync(spare)).toBe(false);
  expect((await close(store)).problem).toMatch(problem);
});

test('a download that makes progress outlasts the deadline', async () => {
  const saved = entry('a', { payload: 100_000 });
  const server = await serving(packed(saved), { trickleMs: 60 });
  expect(await holds(remote(server, { patienceMs: 600 }), saved)).toBe(true);
});

test('an upload that makes progress outlasts the deadline', async () => {
  const server = await httpServer(async (request, response) => {
    await receiveBytes(request, 50);
    answer(response, 200);
  });
  const large = entry('large', { payload: 32_000_000 });
  const report = await saveAll(remote(server, { patienceMs: 1200 }), [large]);
  expect(report).toMatchObject({ problem: undefined, unsaved: [] });
});

test('an answer that is not gzip is a miss', async () => {
  const store = remote(await serving(Buffer.from('<html>Please sign in</html>')));
  expect([await store.peek(entry('a')), await holds(store, entry('a'))]).toEqual([
    undefined,
    false,
  ]);
  expect((await close(store)).problem).toMatch(/download failed/);
});

test('a download is given up once it unpacks to more than an entry may hold', async () => {
  const usual = { ...limits };
  onTestFinished(() => Object.assign(limits, usual));
  Object.assign(limits, { entryBytes: 10_000, manifestBytes: 10_000 });
  const store = remote(await serving(zlib.gzipSync(Buffer.alloc(1_000_000))));
  expect(await store.fetch(entry('a'), newFile())).toBeUndefined();
  expect((await close(store)).problem).toMatch(/more than an entry may hold/);
});

test.each([
  [429, 'it answered 429 Too Many Requests'],
  [500, 'it answered 500 Internal Server Error'],
  ['nothing', 'it made no progress for 600 ms'],
])('a server that answers %s is soon left alone', async (status, problem) => {
  let requests = 0;
  const server = await httpServer((_, response) => {
    requests++;
    if (status !== 'nothing') answer(response, status);
  });
  const report = await build(remote(server, { patienceMs: 600 }), entries(250));
  expect([report.problem, report.unsaved.length]).toEqual([problem, 250]);
  expect(requests).toBeLessThanOrEqual(status === 500 ? 80 : 40);
});

test('a server that is down is one problem', async () => {
  const report = await build(remote({ url: await unusedUrl() }), entries(1));
  expect(report.problem).toBe('it could not be reached (ECONNREFUSED)');
  expect(report.unsaved).toEqual(['task 0']);
});

test('two 503s are tried again and not reported', async () => {
  const [saved, statuses] = [entry('a'), [503, 503]];
  const server = await httpServer((_, response) =>
    statuses.length > 0 ? answer(response, statuses.pop()) : sendBytes(response, packed(saved)),
  );
  expect(await build(remote(server), [saved])).toMatchObject({ ran: [], problem: undefined });
});

test('an interrupt gives up an upload that hangs', async () => {
  const store = remote(await httpServer(() => {}), { graceMs: 50 });
  store.save(entry('a'));
  const report = await store.close(AbortSignal.abort());
  expect(report).toMatchObject({ problem: 'the run was interrupted', unsaved: ['a'] });
});
