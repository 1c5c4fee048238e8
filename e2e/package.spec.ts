// It needs no browser, and stands here because these tests have a build.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkInstalledPackage } from '../scripts/installed-package.mjs';
import { root } from '../scripts/processes.mjs';
import { DIST, test } from './fixture.ts';

test("npm pack's tarball installs, and its command, library and types work", async ({ wirework: { home } }) => {
  const [source, user] = [join(home, 'source'), join(home, 'user')];
  cpSync(DIST, join(source, 'dist'), { recursive: true });
  // Without its scripts, npm packs this build and does not make another.
  const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
  const tarball = execSync('npm pack --silent', { cwd: source, encoding: 'utf8' }).trim();
  mkdirSync(user);
  await checkInstalledPackage(user, `file:../source/${tarball}`);
});
