import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

/** Writes files by their paths below a folder. A content that is not text is written as JSON. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    const text = typeof content === 'string' ? content : JSON.stringify(content, null, 2);
    fs.writeFileSync(file, text);
  }
}

export function remove(...parts) {
  fs.rmSync(path.join(...parts), { recursive: true, force: true });
}

/** The digest of what `cat folder/*` prints. */
export function digestOfFolder(folder) {
  const hash = createHash('sha256');
  for (const name of fs.readdirSync(folder).sort()) {
    hash.update(fs.readFileSync(path.join(folder, name)));
  }
  return hash.digest('hex');
}
