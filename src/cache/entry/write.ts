import fs from 'node:fs';
import { copyRange } from '../../files/digest.js';
import { locate } from '../../files/paths.js';
import { withFile } from '../../support/disk.js';
import { encodeHead } from './head.js';
import type { Manifest } from './manifest.js';

/** Writes a run's entry to a new file, and gives its size. */
export function writeEntry(
  file: string,
  manifest: Manifest,
  root: string,
  signingKey?: string,
): Promise<number> {
  const head = encodeHead(manifest, signingKey);
  return withFile(file, 'wx', async (entry) => {
    fs.writeFileSync(entry, head);
    let offset = head.length;
    for (const artifact of manifest.artifacts) {
      if (artifact.type !== 'file') continue;
      await withFile(locate(root, artifact.path), 'r', (fd) =>
        copyRange({ fd, offset: 0 }, artifact.size, { fd: entry, offset }),
      );
      offset += artifact.size;
    }
    return offset;
  });
}
