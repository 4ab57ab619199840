import path from 'node:path';
import { contentOf, type Artifact } from '../files/artifact.js';
import { digestOf } from '../files/digest.js';
import { ancestorsOf, foldersAbove, parentOf } from '../files/paths.js';
import type { FileSet } from '../files/patterns.js';
import { byPath, type Workspace } from '../files/workspace.js';
import { remember } from '../support/collections.js';
import { throughPure, type Call } from '../tasks/call.js';

import type { Manifest } from './entry/manifest.js';

/** File systems' clocks tick this coarsely. */
const TICK_MS = 20;

/** What a finished call left. */
export interface Output {
  /** Stands in for the artifacts where there are none. */
  fingerprint: string;
  artifacts: Artifact[];
  /** Set where the artifacts were left in a store: the files that restoring them would remove. */
  obsolete?: string[];
}

/** What a finished call adds to the fingerprints of those that depend on it. */
export interface OutputDigest extends Omit<Output, 'artifacts'> {
  artifacts: Map<string, Artifact>;
  /** The digest of its own artifacts. */
  own: string;
  /** The digest of the artifacts of all that it depends on. */
  upstream: string;
  /** The digest of the names of both. */
  layout: string;
  /** When the artifacts were as described, in milliseconds since 1970. */
  checkedAt: number;
}

/** The output digests of the calls that have finished in this build. */
export class OutputDigests {
  private readonly digests = new Map<Call, OutputDigest>();
  /** Bodies that are not cached need not say what they write, and may rewrite others' artifacts. */
  private readonly undeclared = { running: new Set<Call>(), endedAt: 0 };

  /** The folders in which some artifacts lie. */
  private readonly folders = new Map<OutputDigest['artifacts'], Set<string>>();
  private readonly autoMakers = new Map<string, Call>();
  /** For each folder, the names in it that a result in a store decides, and whose result that is. */
  private readonly deferred = {
    unindexed: [] as Call[],
    names: new Map<string, Map<string, Call>>(),
  };

  constructor(private readonly workspace: Workspace) {}

  get(call: Call): OutputDigest | undefined {
    return this.digests.get(call);
  }

  set(call: Call, output: Output): OutputDigest {
    const known = this.digests.get(call);
    const own = ownDigest(output);
    const artifacts = byPath(output.artifacts);
    const digest = this.chain(call, { ...output, own, artifacts, checkedAt: Date.now() });
    this.digests.set(call, digest);
    if (call.task.auto) for (const file of artifacts.keys()) this.autoMakers.set(file, call);
    if (output.obsolete) this.deferred.unindexed.push(call);
    // A result that had to be made again can differ from the one that the store described.
    if (known && known.own !== own)
      for (const [each, other] of this.digests) this.digests.set(each, this.chain(each, other));
    return digest;
  }

  /** The `--auto` call that has made a path, as a list like that of the calls that declare it. */
  autoMakersOf(file: string): Call[] {
    const maker = this.autoMakers.get(file);
    return maker && this.digests.get(maker)?.artifacts.get(file)?.type !== 'folder' ? [maker] : [];
  }

  /** Whether a set matches one of a finished call's artifacts. Most lie far apart. */
  hasArtifactIn(call: Call, set: FileSet): boolean {
    const artifacts = this.digests.get(call)?.artifacts;
    if (!artifacts) return false;
    const folders = remember(this.folders, artifacts, () => foldersAbove([...artifacts.keys()]));
    const isNear = set.bases.some((base) => artifacts.has(base) || folders.has(base));
    return isNear && [...artifacts.keys()].some((file) => set.matches(file));
  }

  /** What is at a path once the results that were left in stores are restored, if they bear on it. */
  deferredAt(file: string): Artifact | 'removed' | undefined {
    const names = this.deferredNames();
    if (names.size === 0) return undefined;
    const maker = names.get(parentOf(file))?.get(path.posix.basename(file));
    const digest = maker && this.digests.get(maker);
    if (!digest?.obsolete) return undefined;
    return (
      digest.artifacts.get(file) ??
      (names.has(file) ? { type: 'folder', path: file, mode: 0 } : 'removed')
    );
  }

  deferredIn(folder: string): string[] {
    const names = [...(this.deferredNames().get(folder) ?? [])];
    return names.filter(([, maker]) => this.digests.get(maker)?.obsolete).map(([name]) => name);
  }

  noteUncachedBody(call: Call, isRunning: boolean): void {
    if (isRunning) this.undeclared.running.add(call);
    else if (this.undeclared.running.delete(call)) this.undeclared.endedAt = Date.now();
  }

  /** The digests of a call's dependencies, corrected for what uncached bodies have done since. */
  async ofDependencies(call: Call): Promise<Map<Call, string | undefined>> {
    const current = new Map<Call, string | undefined>();
    for (const dependency of throughPure(call.dependencies)) {
      await this.correct(dependency);
      current.set(dependency, this.digests.get(dependency)?.own);
    }
    return current;
  }

  private deferredNames(): Map<string, Map<string, Call>> {
    const { unindexed, names } = this.deferred;
    for (const call of unindexed.splice(0)) {
      const { artifacts = new Map<string, Artifact>(), obsolete = [] } =
        this.digests.get(call) ?? {};
      const add = (file: string): unknown =>
        remember(names, parentOf(file), () => new Map()).set(path.posix.basename(file), call);
      obsolete.forEach(add);
      for (const file of artifacts.keys()) {
        if (!artifacts.has(parentOf(file))) ancestorsOf(file).forEach(add);
        add(file);
      }
    }
    return names;
  }

  private async correct(call: Call): Promise<void> {
    const { running, endedAt } = this.undeclared;
    const digest = this.digests.get(call);
    if (!digest || digest.obsolete || (running.size === 0 && endedAt < digest.checkedAt)) return;
    const { artifacts, fingerprint } = digest;
    const checkedAt = running.size === 0 ? Date.now() : digest.checkedAt;
    const left = this.workspace.adding([], [...artifacts.keys()]);
    const recent = left.filter(({ ctimeMs }) => ctimeMs > digest.checkedAt - TICK_MS);
    const rewritten = byPath(
      (await this.workspace.describe(recent)).filter(
        (each) => contentOf(each) !== contentOf(artifacts.get(each.path) ?? each),
      ),
    );
    if (left.length === artifacts.size && rewritten.size === 0)
      return void (digest.checkedAt = checkedAt);
    const now = left.flatMap(({ path }) => rewritten.get(path) ?? artifacts.get(path) ?? []);
    this.set(call, { fingerprint, artifacts: now });
  }

  private chain(call: Call, digest: Omit<OutputDigest, 'upstream' | 'layout'>): OutputDigest {
    const above = call.dependencies.flatMap((each) => this.digests.get(each) ?? []);
    const layouts = [...digest.artifacts.keys(), ...above.map(({ layout }) => layout).sort()];
    const upstream = above.map(({ own, upstream }) => own + upstream).sort();
    return { ...digest, upstream: digestOf(upstream.join()), layout: digestOf(layouts.join('\0')) };
  }
}

/** Without artifacts, a result is known by all of its inputs, the observed ones too. */
export function outputOf({ fingerprint, variant, artifacts, kept }: Manifest): Output {
  const isBare = artifacts.length + kept.length === 0 && variant !== undefined;
  return {
    fingerprint: isBare ? digestOf(fingerprint + variant) : fingerprint,
    artifacts: [...artifacts, ...kept],
  };
}

/** What lies behind a link out of the artifacts is known only through the call's own inputs. */
export function ownDigest({ fingerprint, artifacts }: Output): string {
  if (artifacts.length === 0) return fingerprint;
  const lines = artifacts.map((artifact) => `${artifact.path}\0${contentOf(artifact)}`).sort();
  const escapes = artifacts.some(({ type }) => type === 'link') && hasLinkOut(artifacts);
  return digestOf([...lines, escapes ? fingerprint : ''].join('\0'));
}

function hasLinkOut(artifacts: Artifact[]): boolean {
  const paths = byPath(artifacts);
  return artifacts.some((artifact) => {
    if (artifact.type !== 'link') return false;
    const pointee = path.posix.join(artifact.path, '..', artifact.target).replace(/\/$/, '');
    const isInside =
      paths.has(pointee) || ancestorsOf(pointee).some((each) => paths.get(each)?.type === 'link');
    return path.isAbsolute(artifact.target) || !isInside;
  });
}
