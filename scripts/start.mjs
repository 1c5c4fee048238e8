// Installs what is missing, builds, and opens the editor. Arguments go to `wirework edit`.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { downloadElectron } from './electron-download.mjs';
import { ensurePackages } from './packages.mjs';
import { root, runNode, stop } from './processes.mjs';

const args = process.argv.slice(2);

ensurePackages();
if (!runNode('scripts/build.mjs')) stop('The build failed.');

// If this fails, `edit` says so and uses the browser.
if (!args.some((arg) => ['--browser', '--no-open', '--help', '-h'].includes(arg))) {
  const onDownload = () => console.error('Downloading Electron...');
  await downloadElectron(join(root, 'node_modules', 'electron'), { onDownload });
}

// npm runs scripts in the repository's root, but a project's path is meant from where the user stood.
process.chdir(process.env.INIT_CWD ?? '.');
const cli = join(root, 'dist', 'cli.js');
process.argv = [process.execPath, cli, 'edit', ...args];
await import(pathToFileURL(cli).href);
