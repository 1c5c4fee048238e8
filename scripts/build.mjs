// Builds the editor's page, the player, the command line, the library and Electron's main process into one folder.
//   node scripts/build.mjs [--out DIR]
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildElectron } from './electron-bundles.mjs';
import { NODE_BUNDLE } from './node-bundle.mjs';
import { NOTICES_FILE, noticesFor } from './notices.mjs';
import { ensurePackages } from './packages.mjs';
import { buildPlayer } from './player-bundle.mjs';
import { root } from './processes.mjs';

const { values } = parseArgs({ options: { out: { type: 'string', default: join(root, 'dist') } } });
const out = resolve(values.out);

ensurePackages();
const [esbuild, vite] = await Promise.all([import('esbuild'), import('vite')]);

const forNode = { ...NODE_BUNDLE, outdir: out, metafile: true };

mkdirSync(out, { recursive: true });
for (const stale of ['chunks', 'samples']) rmSync(join(out, stale), { recursive: true, force: true });

const { name, version, description } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const manifest = { name, productName: 'Wirework', version, description, type: 'module', main: 'electron.js' };
writeFileSync(join(out, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);

for (const sample of readdirSync(join(root, 'samples'))) {
  const folder = join(root, 'samples', sample);
  const filter = (path) => basename(path) !== '.wirework';
  if (existsSync(join(folder, 'wirework.json')))
    cpSync(folder, join(out, 'samples', sample), { recursive: true, filter });
}

cpSync(join(root, 'host/library/api.d.ts'), join(out, 'library.d.ts'));
cpSync(join(root, 'renderer/player/api.d.ts'), join(out, 'player.d.ts'));

const entryPoints = { cli: 'host/cli/main.ts', library: 'host/library/index.ts' };
const editor = { configFile: join(root, 'vite.config.ts'), logLevel: 'warn', build: { outDir: join(out, 'editor') } };
const buildForNode = async (options) => Object.keys((await esbuild.build({ ...forNode, ...options })).metafile.inputs);

// Each gives the source files that went into it.
const builds = await Promise.allSettled([
  // Each command loads only its own chunks, which keeps start-up quick.
  buildForNode({ entryPoints, splitting: true, chunkNames: 'chunks/[hash]' }),
  buildElectron(esbuild, out),
  buildPlayer(esbuild, join(out, 'player')),
  vite
    .build(editor)
    .then(({ output }) =>
      output.flatMap(
        (file) => file.moduleIds ?? file.originalFileNames.map((name) => resolve(root, 'renderer/editor', name)),
      ),
    ),
]);

writeFileSync(join(out, NOTICES_FILE), noticesFor(builds.flatMap(({ value }) => value ?? [])));

for (const { status, reason } of builds) {
  if (status === 'fulfilled') continue;
  console.error(reason.message);
  process.exitCode = 1;
}
