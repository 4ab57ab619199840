import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';

/** Serves HTTP on a free loopback port. A handler that throws drops its connection. */
export async function serve(handler) {
  const server = http.createServer(async (request, response) => {
    try {
      await handler(request, response);
    } catch {
      response.destroy();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { server, url: `http://127.0.0.1:${server.address().port}`, close };
}

/** The URL of a loopback port on which nothing listens. */
export async function unusedUrl() {
  const { url, close } = await serve(() => {});
  await close();
  return url;
}

export function answer(response, status, body) {
  response.writeHead(status, { 'content-type': 'application/json' });
  response.end(body && JSON.stringify(body));
}

/** Reads a request's body, with a pause after each mebibyte if one is given. */
export async function receiveBytes(request, pauseMs = 0) {
  const chunks = [];
  let sincePause = 0;
  for await (const chunk of request) {
    chunks.push(chunk);
    sincePause += chunk.length;
    if (pauseMs === 0 || sincePause < 2 ** 20) continue;
    sincePause = 0;
    await delay(pauseMs);
  }
  return Buffer.concat(chunks);
}

/**
 * Sends bytes, perhaps badly. `break` and `freeze` send half, then drop the connection or fall
 * silent. `{ trickleMs }` sends twenty pieces, that far apart.
 */
export async function sendBytes(response, bytes, fault) {
  response.writeHead(200, { 'content-length': bytes.length });
  if (fault === 'break' || fault === 'freeze') {
    response.write(bytes.subarray(0, bytes.length >> 1), () => {
      if (fault === 'break') response.destroy();
    });
    return;
  }
  const size = fault?.trickleMs ? Math.ceil(bytes.length / 20) : bytes.length;
  for (let start = 0; start < bytes.length; start += size) {
    if (start > 0) await delay(fault.trickleMs);
    response.write(bytes.subarray(start, start + size));
  }
  response.end();
}
