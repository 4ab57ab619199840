import crypto from 'node:crypto';
import fs from 'node:fs';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import zlib from 'node:zlib';
import { limiter } from '../../support/async.js';
import { remember } from '../../support/collections.js';
import { inFolder, removeQuietly, uniqueName } from '../../support/disk.js';
import { Fault, messageOf } from '../../support/fault.js';
import { limits } from '../../support/limits.js';
import { formatBytes } from '../../support/words.js';
import { headLength, PREAMBLE_BYTES } from '../entry/head.js';
import {
  Breaker,
  describeStatus,
  EntryTrouble,
  type Deadlines,
  type Watch,
} from './remote/breaker.js';
import { send, type HttpRequest } from './remote/http.js';
import { headOf } from './slice.js';
import { acceptAny, type EntryKey, type NewEntry, type Store, type StoreReport } from './store.js';
import { decodeList, encodeList, listLimits, type Listed } from './variant-list.js';

export interface TurborepoOptions extends Deadlines {
  url: string;
  token?: string;
  team?: string;
  /** A private folder. */
  scratch: string;
}

type Chunks = AsyncIterable<Buffer>;

const DEFAULT_TEAM = 'quake';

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
  // Self-hosted servers refuse a request without a team. Vercel would look for a team of that name.
  const team = options.team || (/(^|\.)vercel\.com$/.test(url.hostname) ? '' : DEFAULT_TEAM);
  if (team) url.searchParams.set(team.startsWith('team_') ? 'teamId' : 'slug', team);
  return new TurborepoStore(url, { ...options, token });
}

class TurborepoStore implements Store {
  readonly name = 'the remote cache';
  readonly isRemote = true;
  private readonly breaker: Breaker;
  private readonly inTurn = { read: limiter(16), write: limiter(4) };
  private readonly uploads: Promise<void>[] = [];
  private readonly listWriters = new Map<string, ReturnType<typeof limiter>>();
  private readonly discarded = new Set<string>();
  private readonly tally = { downloadedBytes: 0, uploadedBytes: 0, unsaved: [] as string[] };

  constructor(
    private readonly server: URL,
    private readonly options: TurborepoOptions,
  ) {
    this.breaker = new Breaker(options);
  }

  async fetch(key: EntryKey, temporary: string, accepts = acceptAny): Promise<string | undefined> {
    const { fingerprint } = key;
    try {
      for (const { variant, isWhole, bytes } of await this.readList(fingerprint)) {
        if (!(await accepts(bytes, variant))) continue;
        if (isWhole) inFolder(temporary, () => fs.writeFileSync(temporary, bytes));
        if (isWhole || (await this.downloadTo(temporary, nameOf(fingerprint, variant))))
          return temporary;
      }
      const isThere = await this.downloadTo(temporary, fingerprint);
      if (isThere && (await accepts(headOf(temporary), undefined))) return temporary;
    } catch (error) {
      this.breaker.problem ??= messageOf(error);
    }
    removeQuietly(temporary);
    return undefined;
  }

  async peek({ fingerprint }: EntryKey, accepts = acceptAny): Promise<Buffer | undefined> {
    for (const { variant, isWhole, bytes } of await this.readList(fingerprint)) {
      if (!(await accepts(bytes, variant))) continue;
      // A list may outlive an entry that it names.
      const head = isWhole ? bytes : await this.download(nameOf(fingerprint, variant), takeHead);
      if (head) return head;
    }
    const head = await this.download(fingerprint, takeHead);
    return head && (await accepts(head, undefined)) ? head : undefined;
  }

  save(entry: NewEntry): void {
    const { fingerprint, variant } = entry.manifest;
    const upload = this.inTurn.write(async () => {
      const isSaved = await (
        variant === undefined
          ? this.upload(fingerprint, entry, () => fs.createReadStream(entry.file))
          : this.saveVariant(entry, variant)
      ).catch((error: unknown) => void (this.breaker.problem ??= messageOf(error)));
      if (!isSaved) this.tally.unsaved.push(entry.label);
    });
    this.uploads.push(upload);
  }

  discard({ fingerprint, variant }: EntryKey): void {
    // The next upload overwrites the entry, or leaves it out of the list.
    if (variant !== undefined) this.discarded.add(nameOf(fingerprint, variant));
  }

  async close(signal: AbortSignal): Promise<StoreReport> {
    await this.breaker.finish(signal, Promise.all(this.uploads));
    return { name: this.name, problem: this.breaker.problem, ...this.tally };
  }

  private async request(
    name: string,
    watch: Watch,
    content?: Pick<HttpRequest, 'upload' | 'headers'>,
  ): Promise<IncomingMessage> {
    const url = new URL(this.server);
    url.pathname = `${url.pathname.replace(/(\/v8)?\/*$/, '')}/v8/artifacts/${name}`;
    const response = await send({ url, token: this.options.token, ...content }, watch);
    const isOurTeam = !this.options.team && url.searchParams.has('slug');
    if (response.statusCode !== 403 || !isOurTeam || content) return response;
    // A server with real teams, under whatever name, forbids a read for the one that we made up.
    response.destroy();
    this.server.searchParams.delete('slug');
    return this.request(name, watch);
  }

  /** The connection is dropped if `use` returns before the end. */
  private download<T>(name: string, use: (chunks: Chunks) => Promise<T>): Promise<T | undefined> {
    const request = async (watch: Watch): Promise<T | undefined> => {
      const response = await this.request(name, watch);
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

  private async downloadTo(file: string, name: string): Promise<boolean | undefined> {
    return this.download(name, async (chunks) => {
      await fs.promises.mkdir(path.dirname(file), { recursive: true });
      await fs.promises.writeFile(file, chunks);
      return true;
    });
  }

  private async readList(fingerprint: string): Promise<Listed[]> {
    const list = await this.download(nameOf(fingerprint, 'variants'), takeList);
    return (list ?? []).filter(({ variant }) => !this.discarded.has(nameOf(fingerprint, variant)));
  }

  private async saveVariant(entry: NewEntry, variant: string): Promise<boolean> {
    const { file, size, manifest } = entry;
    const name = nameOf(manifest.fingerprint, variant);
    const head = headOf(file);
    const isWhole = size - head.length <= listLimits.payloadBytes;
    if (!isWhole && !(await this.upload(name, entry, () => fs.createReadStream(file))))
      return false;
    const added = { variant, isWhole, bytes: isWhole ? fs.readFileSync(file) : head };
    const inTurn = remember(this.listWriters, manifest.fingerprint, () => limiter(1));
    return inTurn(async () => {
      // Read again, as another checkout may have added to the list while the task ran.
      const others = (await this.readList(manifest.fingerprint)).filter(
        (each) => each.variant !== variant,
      );
      const list = (): Readable => Readable.from(encodeList([added, ...others]));
      this.discarded.delete(name);
      return this.upload(nameOf(manifest.fingerprint, 'variants'), entry, list, others.length > 0);
    });
  }

  /** Says whether the server now has the artifact. */
  private async upload(
    name: string,
    { manifest }: NewEntry,
    open: () => Readable,
    mustReplace = false,
  ): Promise<boolean> {
    const packed = path.join(this.options.scratch, `${uniqueName()}.gz`);
    const isSaved = await this.breaker.run('write', async (watch) => {
      // Packed to a file first, as many servers want the length in advance.
      fs.mkdirSync(this.options.scratch, { recursive: true });
      const gzip = zlib.createGzip({ level: zlib.constants.Z_BEST_SPEED, chunkSize: 2 ** 18 });
      const source = open().on('data', watch.progress);
      await pipeline(source, gzip, fs.createWriteStream(packed), { signal: watch.signal });
      const headers = {
        'content-type': 'application/octet-stream',
        'x-artifact-duration': String(manifest.durationMs),
      };
      const response = await this.request(name, watch, { upload: packed, headers });
      const { statusCode: status = 0 } = response;
      if (response.complete && status < 300) response.resume();
      else response.destroy();
      const { size } = fs.statSync(packed);
      if (status === 413) throw new EntryTrouble(`it takes no entry of ${formatBytes(size)} (413)`);
      // A server that never overwrites answers 409, also to the slower of two jobs.
      if (status === 409 && mustReplace)
        throw new EntryTrouble('it does not replace an artifact (409)');
      if (status >= 300 && status !== 409) throw new Error(describeStatus(status));
      this.tally.uploadedBytes += size;
      return true;
    });
    removeQuietly(packed);
    return isSaved ?? false;
  }
}

/** The name of a fingerprint's list of variants, or of one variant. Servers expect hex digits. */
function nameOf(fingerprint: string, part: string): string {
  return crypto.createHash('sha256').update(`${fingerprint} ${part}`).digest('hex');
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

async function takeList(chunks: Chunks): Promise<Listed[]> {
  const taken: Buffer[] = [];
  let room = listLimits.bytes + limits.manifestBytes;
  for await (const chunk of chunks) {
    if ((room -= chunk.length) < 0) throw new Error('it unpacks to more than a list may hold');
    taken.push(chunk);
  }
  return decodeList(Buffer.concat(taken));
}
