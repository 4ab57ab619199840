// Compiles the tracer. The same source and the same compiler give the same bytes.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const FLAGS =
  `-std=gnu11 -O2 -Wall -Wextra -Wconversion -Wshadow -Werror -ffreestanding -nostdlib -static
  -fno-pie -no-pie -fno-stack-protector -fno-asynchronous-unwind-tables -fno-ident -fcf-protection=none
  -s -Wl,--build-id=none,-z,noexecstack`.split(/\s+/);

/**
 * Gives the binary, and a text that says what it was built from. With another compiler or on another
 * system, the committed binary is kept for as long as its source is unchanged.
 */
export function buildTracer(root) {
  const folder = path.join(root, 'src/observe/tracer');
  const hash = createHash('sha256').update(FLAGS.join(' '));
  for (const name of fs.readdirSync(folder).sort())
    hash.update(fs.readFileSync(path.join(folder, name)));
  const source = `source ${hash.digest('hex')}\n`;
  const read = (name) => fs.readFileSync(path.join(root, 'dist/tracer', name));
  const committed = fs.existsSync(path.join(root, 'dist/tracer'))
    ? { binary: read('linux-x64'), origin: String(read('built-from.txt')) }
    : undefined;
  const isCurrent = committed?.origin.startsWith(source);
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    if (isCurrent) return committed;
    throw new Error('The tracer has changed, and can be built only on Linux x64.');
  }

  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tracer-'));
  try {
    const file = path.join(scratch, 'tracer');
    execFileSync('cc', [...FLAGS, '-o', file, 'tracer.c'], { cwd: folder, stdio: 'inherit' });
    const versionOf = (tool) => `${String(execFileSync(tool, ['--version'])).split('\n')[0]}\n`;
    const origin = source + versionOf('cc') + versionOf('ld');
    return isCurrent && committed.origin !== origin
      ? committed
      : { binary: fs.readFileSync(file), origin };
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}
