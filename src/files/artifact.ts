import { digestOf } from './digest.js';

/** A file, link or folder as a run left it. The path is relative to the project, with `/`. */
export type Artifact =
  /** `order` counts up from the oldest file of a result to the newest. */
  | { type: 'file'; path: string; mode: number; size: number; digest: string; order?: number }
  | { type: 'link'; path: string; target: string }
  | { type: 'folder'; path: string; mode: number };

export type FileArtifact = Extract<Artifact, { type: 'file' }>;

export function isSameArtifact(left: Artifact, right: Artifact): boolean {
  if (left.type === 'link') return right.type === 'link' && left.target === right.target;
  if (left.type === 'folder') return right.type === 'folder' && left.mode === right.mode;
  return right.type === 'file' && left.mode === right.mode && left.digest === right.digest;
}

/** What a fingerprint takes of it. Of the mode only the executable bit counts, as the rest varies by umask. */
export function contentOf(artifact: Artifact): string {
  if (artifact.type === 'file') return artifact.digest + (artifact.mode & 0o100 ? '+x' : '');
  return artifact.type === 'link' ? `link ${digestOf(artifact.target)}` : 'folder';
}
