import { existsSync, readFileSync } from 'node:fs';
import { findChromium } from './chromium-binary.mjs';
import { run, runTool } from './processes.mjs';

/** Uses a browser on this machine, else installs Debian's, else has Playwright download its own. */
export function ensureBrowser() {
  if (findChromium()) return true;
  if (isRootOnDebian() && installFromDebian()) return true;
  return runTool('@playwright/test', 'playwright', ['install', '--only-shell', 'chromium']);
}

/** Ubuntu does not count: its package of that name only points to a snap. */
function isRootOnDebian() {
  const release = '/etc/os-release';
  return process.getuid?.() === 0 && existsSync(release) && /^ID="?debian"?$/m.test(readFileSync(release, 'utf8'));
}

function installFromDebian() {
  console.error("Installing Debian's chromium...");
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  // One unreachable source fails the update, and the install may still work.
  run('apt-get', ['update', '-qq'], options);
  return run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], options);
}
