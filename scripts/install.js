// Installs the locked dependencies, unless they are there already.

import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');
const lock = fs.readFileSync(path.join(root, 'package-lock.json'));
const installed = path.join(root, 'node_modules/.installed-lock.json');

if (!fs.existsSync(installed) || !fs.readFileSync(installed).equals(lock)) {
  execSync('npm ci --no-audit --no-fund --include=dev', { cwd: root, stdio: 'inherit' });
  fs.writeFileSync(installed, lock);
}
