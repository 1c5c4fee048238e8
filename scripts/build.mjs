// Builds the editor's page, the command line and Electron's main process into one self-contained folder.
//   node scripts/build.mjs [--out DIR]
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { NODE_BUNDLE } from './node-bundle.mjs';
import { ensurePackages } from './packages.mjs';
import { root } from './processes.mjs';

const { values } = parseArgs({ options: { out: { type: 'string', default: join(root, 'dist') } } });
const out = resolve(values.out);

ensurePackages();
const [esbuild, vite] = await Promise.all([import('esbuild'), import('vite')]);

const forNode = { ...NODE_BUNDLE, outdir: out };

mkdirSync(out, { recursive: true });
for (const stale of ['chunks', 'samples']) rmSync(join(out, stale), { recursive: true, force: true });

const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const manifest = { name, productName: 'Wirework', version, type: 'module', main: 'electron.js' };
writeFileSync(join(out, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);

for (const sample of readdirSync(join(root, 'samples'))) {
  const folder = join(root, 'samples', sample);
  const filter = (path) => basename(path) !== '.wirework';
  if (existsSync(join(folder, 'wirework.json')))
    cpSync(folder, join(out, 'samples', sample), { recursive: true, filter });
}

const builds = await Promise.allSettled([
  // Each command loads only its own chunks, which keeps start-up quick.
  esbuild.build({ ...forNode, entryPoints: { cli: 'host/cli/main.ts' }, splitting: true, chunkNames: 'chunks/[hash]' }),
  esbuild.build({ ...forNode, entryPoints: { electron: 'electron/main.ts' }, external: ['electron'] }),
  vite.build({ configFile: join(root, 'vite.config.ts'), logLevel: 'warn', build: { outDir: join(out, 'editor') } }),
]);

for (const { status, reason } of builds) {
  if (status === 'fulfilled') continue;
  console.error(reason.message);
  process.exitCode = 1;
}
