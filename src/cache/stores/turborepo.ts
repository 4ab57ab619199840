import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import zlib from 'node:zlib';
import { limiter } from '../../support/async.js';
import { removeQuietly, uniqueName } from '../../support/disk.js';
import { Fault, messageOf } from '../../support/fault.js';
import { limits } from '../../support/limits.js';
import { formatBytes } from '../../support/words.js';
import { headLength, PREAMBLE_BYTES } from '../entry/head.js';
import { Breaker, EntryTrouble, type Deadlines, type Watch } from './remote/breaker.js';
import { send } from './remote/http.js';
import { describeStatus } from './remote/status.js';
import type { EntryKey, NewEntry, Store, StoreReport } from './store.js';

export interface TurborepoOptions extends Deadlines {
  url: string;
  token?: string;
  team?: string;
  /** A private folder. */
  scratch: string;
}

type Chunks = AsyncIterable<Buffer>;

/** A store on any server that speaks the Turborepo remote cache protocol. */
export function turborepoStore(options: TurborepoOptions): Store {
  const url = URL.canParse(options.url) ? new URL(options.url) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new Fault('QUAKE_REMOTE_CACHE must be an http or https URL without a user or password.', {
      help: 'Write it like https://cache.example.com, and put the token in QUAKE_REMOTE_TOKEN.',
    });
  }
  const token = options.token?.trim();
  if (token && /[^ -~]/.test(token)) {
    throw new Fault('QUAKE_REMOTE_TOKEN holds a character that cannot be sent in an HTTP header.');
  }
  // Self-hosted servers refuse a request without a team.
  const team = options.team || 'quake';
  url.searchParams.set(team.startsWith('team_') ? 'teamId' : 'slug', team);
  return new TurborepoStore(url, { ...options, token });
}

class TurborepoStore implements Store {
  readonly name = 'the remote cache';
  readonly isRemote = true;
  private readonly breaker: Breaker;
  private readonly inTurn = { read: limiter(16), write: limiter(4) };
  private readonly uploads: Promise<void>[] = [];
  private readonly tally = { downloadedBytes: 0, uploadedBytes: 0, unsaved: [] as string[] };

  constructor(
    private readonly server: URL,
    private readonly options: TurborepoOptions,
  ) {
    this.breaker = new Breaker(options);
  }

  async fetch(key: EntryKey, spare: string): Promise<string | undefined> {
    const file = await this.download(key, async (chunks) => {
      await fs.promises.mkdir(path.dirname(spare), { recursive: true });
      await fs.promises.writeFile(spare, chunks);
      return spare;
    });
    if (!file) removeQuietly(spare);
    return file;
  }

  peek(key: EntryKey): Promise<Buffer | undefined> {
    return this.download(key, takeHead);
  }

  save(entry: NewEntry): void {
    const upload = this.inTurn.write(async () => {
      const packed = path.join(this.options.scratch, `${uniqueName()}.gz`);
      const size = await this.breaker.run('write', (watch) => this.upload(entry, packed, watch));
      removeQuietly(packed);
      if (size === undefined) this.tally.unsaved.push(entry.label);
      else this.tally.uploadedBytes += size;
    });
    this.uploads.push(upload);
  }

  discard(): void {
    // The next upload overwrites the entry.
  }

  async close(signal: AbortSignal): Promise<StoreReport> {
    await this.breaker.finish(signal, Promise.all(this.uploads));
    return { name: this.name, problem: this.breaker.problem, ...this.tally };
  }

  private address(fingerprint: string): { url: URL; token?: string } {
    const url = new URL(this.server);
    url.pathname = `${url.pathname.replace(/(\/v8)?\/*$/, '')}/v8/artifacts/${fingerprint}`;
    return { url, token: this.options.token };
  }

  /** The connection is dropped if `use` returns before the end. */
  private download<T>(key: EntryKey, use: (chunks: Chunks) => Promise<T>): Promise<T | undefined> {
    const request = async (watch: Watch): Promise<T | undefined> => {
      const response = await send(this.address(key.fingerprint), watch);
      if (response.statusCode === 404) return void response.resume();
      // Its error reaches `use` by iteration, which may start after the error.
      const unpacked = zlib.createGunzip().on('error', () => {});
      try {
        if (response.statusCode !== 200) throw new Error(describeStatus(response.statusCode ?? 0));
        response.on('error', () => unpacked.destroy(new Error('it broke off'))).pipe(unpacked);
        response.on('data', ({ length }: Buffer) => {
          this.tally.downloadedBytes += length;
          watch.progress();
        });
        return await use(bounded(unpacked, watch)).catch((error: unknown) => {
          throw new EntryTrouble(`a download failed (${messageOf(error)})`);
        });
      } finally {
        response.destroy();
        unpacked.destroy();
      }
    };
    return this.inTurn.read(() => this.breaker.run('read', request));
  }

  /** Packs to a file first, as many servers want the length in advance. Gives that length. */
  private async upload(entry: NewEntry, packed: string, watch: Watch): Promise<number> {
    fs.mkdirSync(this.options.scratch, { recursive: true });
    const gzip = zlib.createGzip({ level: zlib.constants.Z_BEST_SPEED, chunkSize: 2 ** 18 });
    const source = fs.createReadStream(entry.file).on('data', watch.progress);
    await pipeline(source, gzip, fs.createWriteStream(packed), { signal: watch.signal });
    const { fingerprint, durationMs } = entry.manifest;
    const headers = {
      'content-type': 'application/octet-stream',
      'x-artifact-duration': String(durationMs),
    };
    const response = await send({ ...this.address(fingerprint), upload: packed, headers }, watch);
    const { statusCode: status = 0 } = response;
    if (response.complete && status < 300) response.resume();
    else response.destroy();
    const { size } = fs.statSync(packed);
    if (status === 413) throw new EntryTrouble(`it takes no entry of ${formatBytes(size)} (413)`);
    // A server that never overwrites answers 409 to the slower of two jobs.
    if (status >= 300 && status !== 409) throw new Error(describeStatus(status));
    return size;
  }
}

async function* bounded(chunks: Chunks, { progress }: Watch): Chunks {
  let room = PREAMBLE_BYTES + limits.manifestBytes + limits.entryBytes;
  for await (const chunk of chunks) {
    if ((room -= chunk.length) < 0) throw new Error('it unpacks to more than an entry may hold');
    progress();
    yield chunk;
  }
}

async function takeHead(chunks: Chunks): Promise<Buffer> {
  const taken: Buffer[] = [];
  let size = 0;
  let length: number | undefined;
  for await (const chunk of chunks) {
    taken.push(chunk);
    size += chunk.length;
    if (size >= PREAMBLE_BYTES) length ??= headLength(Buffer.concat(taken));
    if (length !== undefined && size >= length) return Buffer.concat(taken, length);
  }
  throw new Error('it is cut short');
}
