import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { codeOf, messageOf } from '../../../support/fault.js';
import { describeStatus, EntryTrouble, Outage, type Watch } from './breaker.js';

export interface HttpRequest {
  url: URL;
  /** Sent to the URL's own origin, and never to another. */
  token?: string;
  /** The file to `PUT`. Without one the request is a `GET`. */
  upload?: string;
  headers?: Record<string, string>;
}

const MOST_REDIRECTS = 5;
const PROXY_VARIABLES = ['http_proxy', 'HTTP_PROXY', 'https_proxy', 'HTTPS_PROXY'];

/** Makes a request, and follows redirects. The caller consumes the response. */
export async function send(request: HttpRequest, watch: Watch): Promise<http.IncomingMessage> {
  let { url } = request;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const token = url.origin === request.url.origin ? request.token : undefined;
    const response = await exchange({ ...request, url, token }, await proxyAgent(url), watch);
    const { location } = response.headers;
    const { statusCode: status = 0 } = response;
    if (status >= 500) {
      response.destroy();
      throw new Outage(describeStatus(status));
    }
    if (!location || ![301, 302, 303, 307, 308].includes(status)) return response;
    response.destroy();
    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    if (!next || ![url.protocol, 'https:'].includes(next.protocol)) {
      throw new Error('it redirected to an insecure or malformed address');
    }
    url = next;
  }
  throw new Error('it redirected too often');
}

function exchange(
  { url, token, upload, headers }: HttpRequest,
  agent: http.Agent | undefined,
  { signal, progress, isRetry }: Watch,
): Promise<http.IncomingMessage> {
  return new Promise((resolve, reject) => {
    const outgoing = (url.protocol === 'https:' ? https : http).request(url, {
      method: upload ? 'PUT' : 'GET',
      agent,
      signal,
      headers: {
        'user-agent': 'quake',
        ...headers,
        ...(token && { authorization: `Bearer ${token}` }),
        ...(upload && { 'content-length': fs.statSync(upload).size }),
      },
    });
    // A request that still waits for a proxy's tunnel does not notice its signal.
    signal.addEventListener('abort', () => reject(new Error('it was given up')), { once: true });
    outgoing.on('response', resolve).on('error', (error) => {
      const code = codeOf(error);
      // Some servers hang up on a body that is too large before their 413 can be read.
      const isHangUp = upload && (code === 'EPIPE' || code === 'ECONNRESET');
      if (isHangUp && isRetry) reject(new EntryTrouble('it hung up during an upload'));
      else reject(new Outage(`it could not be reached (${code ?? messageOf(error)})`));
    });
    if (!upload) return void outgoing.end();
    const body = fs.createReadStream(upload).on('error', (error) => outgoing.destroy(error));
    body.pipe(outgoing).on('close', () => body.destroy());
    body.on('data', progress);
  });
}

export async function proxyAgent(url: URL): Promise<http.Agent | undefined> {
  if (!PROXY_VARIABLES.some((name) => process.env[name])) return undefined;
  const { HttpClient, getProxyUrl } = await import('@actions/http-client');
  return getProxyUrl(url.href) ? new HttpClient().getAgent(url.href) : undefined;
}
