/** A file, link or folder as a run left it. The path is relative to the project, with `/`. */
export type Artifact =
  | { type: 'file'; path: string; mode: number; size: number; digest: string }
  | { type: 'link'; path: string; target: string }
  | { type: 'folder'; path: string; mode: number };

export function isSameArtifact(left: Artifact, right: Artifact): boolean {
  if (left.type === 'link') return right.type === 'link' && left.target === right.target;
  if (left.type === 'folder') return right.type === 'folder' && left.mode === right.mode;
  return right.type === 'file' && left.mode === right.mode && left.digest === right.digest;
}
