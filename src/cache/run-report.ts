import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Workspace } from '../files/workspace.js';
import { platform } from '../support/platform.js';
import type { Secrets } from '../support/secrets.js';
import type { Manifest } from './entry/manifest.js';

/** What a body's run gave besides files, or what was stored of one. */
export type RunReport = Pick<Manifest, 'durationMs' | 'log' | 'diagnostics' | 'stepFiles'>;

/** A run's report as it may be stored: without secrets, and true in any checkout. */
export function toStored(run: RunReport, workspace: Workspace, secrets: Secrets): RunReport {
  const hide = (text: string): string => workspace.location.hide(text);
  const clean = (text: string): string => secrets.redactLog(hide(text));
  return convert(run, clean, hide, (file) => platform.relative(workspace.root, file));
}

export function fromStored(run: RunReport, workspace: Workspace): RunReport {
  const show = (text: string): string => workspace.location.show(text);
  return convert(run, show, show, (file) =>
    [path.resolve(workspace.root, file)].find(fs.existsSync),
  );
}

function convert(
  { durationMs, log, diagnostics, stepFiles }: RunReport,
  text: (text: string) => string,
  stepText: (text: string) => string,
  fileFor: (file: string) => string | undefined,
): RunReport {
  const diagnostic = ({ severity, message, title, place }: Diagnostic): Diagnostic => {
    const file = place && fileFor(place.file);
    return {
      severity,
      message: text(message),
      title: title && text(title),
      place: file === undefined ? undefined : { ...place, file },
    };
  };
  return {
    durationMs: Math.round(durationMs),
    log: text(log),
    diagnostics: diagnostics.map(diagnostic),
    stepFiles:
      stepFiles &&
      Object.fromEntries(Object.entries(stepFiles).map(([name, each]) => [name, stepText(each)])),
  };
}
