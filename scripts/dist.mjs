// Builds the editor and makes this system's installers in release/. Other arguments go to electron-builder.
//   node scripts/dist.mjs [--no-build] [--linux --dir -c.electronDist=FOLDER ...]
import { join, relative, resolve } from 'node:path';
import { ensurePackages } from './packages.mjs';
import { root, runNode, runTool, stop } from './processes.mjs';

const given = process.argv.slice(2);
const app = resolve(process.env.WIREWORK_DIST ?? join(root, 'dist'));

ensurePackages();
if (!given.includes('--no-build') && !runNode('scripts/build.mjs', ['--out', app])) stop('The build failed.');

const args = ['--publish', 'never', `-c.directories.app=${app}`, ...given.filter((arg) => arg !== '--no-build')];
// electron-builder.yml reads the folder too, and only as a relative path.
const env = { ...process.env, WIREWORK_DIST: relative(root, app), NO_UPDATE_NOTIFIER: '1' };
if (!runTool('electron-builder', 'electron-builder', args, { env })) {
  stop('Packaging failed. electron-builder downloads Electron and its installer tools, so it needs a connection.');
}
