import type { Parser } from '../parser.js';
import { eslint } from './eslint.js';
import { gcc } from './gcc.js';
import { goPanic } from './go-panic.js';
import { goTest } from './go-test.js';
import { javac } from './javac.js';
import { jest } from './jest.js';
import { launchers } from './launchers.js';
import { make } from './make.js';
import { nodeTestComment, nodeTestSpec, nodeTestTap } from './node-test.js';
import { node } from './node.js';
import { nushell } from './nushell.js';
import { pytest } from './pytest.js';
import { python } from './python.js';
import { rustPanic } from './rust-panic.js';
import { rustc } from './rustc.js';
import { sanitizer } from './sanitizer.js';
import { tsc } from './tsc.js';
import { vitest } from './vitest.js';

/** The first parser to accept a line gets it, so the general formats come last. */
export const PARSERS: readonly Parser[] = [
  launchers,
  make,
  sanitizer,
  rustc,
  rustPanic,
  tsc,
  eslint,
  vitest,
  jest,
  nodeTestTap,
  nodeTestComment,
  nodeTestSpec,
  node,
  pytest,
  python,
  goTest,
  goPanic,
  nushell,
  javac,
  gcc,
];
