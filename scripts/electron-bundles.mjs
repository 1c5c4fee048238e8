// Builds the main process and the preload script of the editor, and those of an exported game.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NODE_BUNDLE } from './node-bundle.mjs';
import { root } from './processes.mjs';

/** A game needs a few functions from modules that also declare the whole file format. This leaves the rest out. */
const onlyWhatIsUsed = {
  name: 'only-what-is-used',
  setup: (build) =>
    build.onResolve({ filter: /\.ts$/ }, ({ path, resolveDir, importer }) =>
      importer && !importer.includes('node_modules')
        ? { path: path.startsWith('#') ? join(root, path.slice(1)) : join(resolveDir, path), sideEffects: false }
        : undefined,
    ),
};

/** Gives the source files that went into them. */
export async function buildElectron(esbuild, outdir) {
  const main = { ...NODE_BUNDLE, outdir, external: [...NODE_BUNDLE.external, 'electron'], metafile: true };
  const builds = await Promise.all([
    esbuild.build({ ...main, entryPoints: { electron: 'electron/main.ts' } }),
    esbuild.build({ ...main, entryPoints: { 'game/main': 'electron/game/main.ts' }, plugins: [onlyWhatIsUsed] }),
    // A sandboxed preload script cannot be a module.
    esbuild.build({
      ...main,
      entryPoints: { preload: 'electron/preload.ts', 'game/preload': 'electron/game/preload.ts' },
      format: 'cjs',
      outExtension: { '.js': '.cjs' },
      banner: {},
    }),
  ]);

  copyFileSync(join(root, 'electron', 'icon.png'), join(outdir, 'icon.png'));
  // An exported electron-builder project asks for the versions that the editor is made with.
  const versionOf = (name) =>
    JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version;
  const tools = Object.fromEntries(['electron', 'electron-builder'].map((name) => [name, versionOf(name)]));
  writeFileSync(join(outdir, 'game', 'tools.json'), `${JSON.stringify(tools, null, 2)}\n`);
  return builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
