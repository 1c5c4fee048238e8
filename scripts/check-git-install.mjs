// Installs the last commit by its git URL, and tries it. npm fetches the build tools for that, so no test does it.
//   node scripts/check-git-install.mjs
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkInstalledPackage } from './installed-package.mjs';
import { root } from './processes.mjs';

const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
const folder = mkdtempSync(join(tmpdir(), 'wirework-git-'));
try {
  await checkInstalledPackage(folder, `git+${pathToFileURL(resolve(root))}#${commit}`);
  console.log('The package installs from git, and works.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
