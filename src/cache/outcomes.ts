import path from 'node:path';
import type { Artifact } from '../files/artifact.js';
import { digestOf } from '../files/digest.js';
import { ancestorsOf } from '../files/paths.js';
import { byPath } from '../files/workspace.js';
import type { Call } from '../tasks/call.js';

/** What a finished call means to the calls that depend on it. */
export interface Outcome {
  /** Stands for its artifacts, or is its fingerprint. */
  own: string;
  /** Stands for the outcomes of all that it depends on. */
  upstream: string;
  /** Stands for the names of its artifacts and of those upstream. */
  layout: string;
  fingerprint: string;
  artifacts: Map<string, Artifact>;
  /** When the artifacts were as described, in milliseconds since 1970. */
  settledAt: number;
  /** Whether the artifacts are in a cache rather than on disk. */
  isAbsent: boolean;
}

export class Outcomes {
  private readonly outcomes = new Map<Call, Outcome>();

  get(call: Call): Outcome | undefined {
    return this.outcomes.get(call);
  }

  set(call: Call, fingerprint: string, artifacts: Artifact[], isAbsent = false): void {
    const known = this.outcomes.get(call);
    const own = ownDigest(fingerprint, artifacts);
    this.outcomes.set(
      call,
      this.chain(call, {
        own,
        fingerprint,
        artifacts: byPath(artifacts),
        settledAt: Date.now(),
        isAbsent,
      }),
    );
    // A result that had to be made again can differ from the one that the cache promised.
    if (!known || known.own === own) return;
    for (const [each, outcome] of this.outcomes) this.outcomes.set(each, this.chain(each, outcome));
  }

  private chain(call: Call, outcome: Omit<Outcome, 'upstream' | 'layout'>): Outcome {
    const above = call.dependencies.flatMap((each) => this.outcomes.get(each) ?? []);
    const layouts = [...outcome.artifacts.keys(), ...above.map(({ layout }) => layout).sort()];
    return {
      ...outcome,
      upstream: digestOf(
        above
          .map(({ own, upstream }) => own + upstream)
          .sort()
          .join(),
      ),
      layout: digestOf(layouts.join('\0')),
    };
  }
}

/** An artifact's content. Of its mode only the executable bit counts, as the rest varies by umask. */
export function contentOf(artifact: Artifact): string {
  if (artifact.type === 'file') return artifact.digest + (artifact.mode & 0o100 ? '+x' : '');
  return artifact.type === 'link' ? `link ${digestOf(artifact.target)}` : 'folder';
}

/** What lies behind a link out of the artifacts is known only through the call's own inputs. */
export function ownDigest(fingerprint: string, artifacts: Artifact[]): string {
  if (artifacts.length === 0) return fingerprint;
  const lines = artifacts.map((artifact) => `${artifact.path}\0${contentOf(artifact)}`).sort();
  const escapes = artifacts.some(({ type }) => type === 'link') && linksOutOf(artifacts).length > 0;
  return digestOf([...lines, escapes ? fingerprint : ''].join('\0'));
}

/** The links that point to something that is not among the artifacts. */
function linksOutOf(artifacts: Artifact[]): Artifact[] {
  const paths = byPath(artifacts);
  return artifacts.filter((artifact) => {
    if (artifact.type !== 'link') return false;
    const pointee = path.posix.join(artifact.path, '..', artifact.target).replace(/\/$/, '');
    const isInside =
      paths.has(pointee) || ancestorsOf(pointee).some((each) => paths.get(each)?.type === 'link');
    return path.isAbsolute(artifact.target) || !isInside;
  });
}
