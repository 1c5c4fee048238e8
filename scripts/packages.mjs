import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, stop } from './processes.mjs';

/** Whether every package that the lock file requires is there, in its locked version. */
export function packagesAreInstalled(folder) {
  const readJson = (path) => JSON.parse(readFileSync(join(folder, path), 'utf8'));
  return Object.entries(readJson('package-lock.json').packages).every(([path, locked]) => {
    if (path === '' || locked.optional || locked.devOptional) return true;
    const manifest = join(path, 'package.json');
    return existsSync(join(folder, manifest)) && readJson(manifest).version.replace(/^v/, '') === locked.version;
  });
}

export function ensurePackages() {
  if (packagesAreInstalled(root)) return;
  console.error('Installing packages...');
  // On Windows npm is a batch file, which only a shell can start. Its report goes to standard error.
  const installed = run('npm ci --include=dev --no-audit --no-fund --loglevel=error', [], {
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (!installed) stop('The packages could not be installed. See what npm says above.');
}
