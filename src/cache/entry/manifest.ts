import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Artifact } from '../../files/artifact.js';
import { digestOf } from '../../files/digest.js';
import { isObservation, type Observation } from '../../observe/observation.js';
import { sum } from '../../support/collections.js';
import { attempt } from '../../support/fault.js';
import { limits } from '../../support/limits.js';
import { count, formatBytes } from '../../support/words.js';

export type Compression = 'zstd' | 'brotli';

/** Everything about a successful run but its files' bytes. It holds no secret and no checkout path. */
export interface Manifest {
  /** Stands for the call, whatever its inputs are. */
  call: string;
  fingerprint: string;
  /** Tells apart the results that share a fingerprint: 64 hex digits. */
  variant?: string;
  /** An artifact that holds the checkout's path, and that path's digest. The result is for that path only. */
  boundTo?: { file: string; checkout: string };
  /** The result holds only where these do. Absent for a run that was not observed. */
  observed?: Observation;
  /** The fingerprint's key lines, so that a later miss can be explained. */
  parts: string;
  /** Each folder comes before what is in it. */
  artifacts: Artifact[];
  /** Others' files that the run left alone. They are never restored, and must be there. */
  kept: Artifact[];
  durationMs: number;
  log: string;
  /** With paths relative to the project. */
  diagnostics: Diagnostic[];
  /** What the run appended to the runner's files, by the variable that names each. */
  stepFiles?: Record<string, string>;
  /** How the entry's payload is stored, if not as it is. */
  compression?: Compression;
}

/** An entry that must not be used. The message completes "The entry was refused: …". */
export class BadEntry extends Error {}

export function payloadBytes({ artifacts }: Pick<Manifest, 'artifacts'>): number {
  return sum(artifacts, (artifact) => (artifact.type === 'file' ? artifact.size : 0));
}

/** The same for two results of a fingerprint that leave and say the same. */
export function digestOfResult({ variant, artifacts, kept, log, stepFiles }: Manifest): string {
  return digestOf(JSON.stringify([variant, artifacts, kept, log, stepFiles]));
}

/** Says which limit a result passes, if any. */
export function excessOf(manifest: Pick<Manifest, 'artifacts'>): string | undefined {
  if (manifest.artifacts.length > limits.entryFiles) {
    return `it has more than ${count(limits.entryFiles, 'file')}`;
  }
  const isTooLarge = payloadBytes(manifest) > limits.entryBytes;
  return isTooLarge ? `its files come to more than ${formatBytes(limits.entryBytes)}` : undefined;
}

/** Reads a manifest that may have come from anywhere. */
export function parseManifest(text: string): Manifest {
  const manifest = attempt((): unknown => JSON.parse(text));
  if (!isManifest(manifest)) throw new BadEntry('its manifest is malformed');
  const excess = excessOf(manifest);
  if (excess) throw new BadEntry(excess);
  if (manifest.compression === 'zstd' && !process.versions.zstd)
    throw new BadEntry('it is compressed with zstd, which needs Node 22.15 or later');
  return manifest;
}

export function isManifest(value: unknown): value is Manifest {
  const { call, fingerprint, parts, log, durationMs, artifacts, kept, diagnostics } = fields(value);
  const { variant, boundTo, observed, compression, stepFiles = {} } = fields(value);
  return (
    (boundTo === undefined || [fields(boundTo).file, fields(boundTo).checkout].every(isText)) &&
    (observed === undefined || isObservation(observed)) &&
    (compression === undefined || compression === 'zstd' || compression === 'brotli') &&
    Object.values(fields(stepFiles)).every(isText) &&
    (variant === undefined || (isText(variant) && /^[0-9a-f]{64}$/.test(variant))) &&
    [call, fingerprint, parts, log].every(isText) &&
    isCount(durationMs) &&
    [artifacts, kept].every((list) => Array.isArray(list) && list.every(isArtifact)) &&
    Array.isArray(diagnostics) &&
    diagnostics.every(isDiagnostic)
  );
}

function isArtifact(value: unknown): boolean {
  const { type, path, mode, size, digest, target, order = 0 } = fields(value);
  if (!isText(path) || !isCount(order) || order > limits.entryFiles) return false;
  if (type === 'link') return isText(target) && target !== '';
  const hasMode = isCount(mode) && mode <= 0o777;
  return hasMode && (type === 'folder' || (type === 'file' && isCount(size) && isText(digest)));
}

function isDiagnostic(value: unknown): boolean {
  const { severity, message, title = '', help = '', place = { file: '' } } = fields(value);
  const { file, ...position } = fields(place);
  return (
    (severity === 'error' || severity === 'warning' || severity === 'notice') &&
    [message, title, help, file].every(isText) &&
    Object.values(position).every(isCount)
  );
}

function fields(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}
