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

/** The digest of the files below a folder, one after another in the order of their paths. */
export function digestOfFolder(folder) {
  const hash = createHash('sha256');
  for (const name of fs.readdirSync(folder, { recursive: true }).sort()) {
    const file = path.join(folder, name);
    if (fs.statSync(file).isFile()) hash.update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}
