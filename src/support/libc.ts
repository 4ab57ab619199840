import { readFileSync } from 'node:fs';
import { attempt } from './fault.js';

/** This machine's C library, as `glibc 2.36` or `musl`; empty on systems other than Linux. */
export function cLibrary(): string {
  if (process.platform !== 'linux') return '';
  // `ldd` is a script that names its library. Node's own report is the slow way to ask.
  const ldd = attempt(() => readFileSync('/usr/bin/ldd', 'latin1')) ?? '';
  if (ldd.includes('musl')) return 'musl';
  const version = /ldd \(.*\) (\d+\.\d+)/.exec(ldd)?.[1] ?? reportedGlibc();
  return version ? `glibc ${version}` : 'musl';
}

function reportedGlibc(): string | undefined {
  const report = process.report.getReport() as { header?: { glibcVersionRuntime?: string } };
  return report.header?.glibcVersionRuntime;
}
