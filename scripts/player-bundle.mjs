// Builds what every exported game holds, and what `wirework/player` is, into one flat folder.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NOTICES_FILE, noticesFor } from './notices.mjs';
import { root } from './processes.mjs';

const jitlessZod = {
  name: 'jitless-zod',
  setup: (build) => build.onResolve({ filter: /^zod$/ }, () => ({ path: join(root, 'scripts', 'zod-jitless.mjs') })),
};

const WASM_FILE = 'physics.wasm';
const WASM_AS_BASE64 = /\w+\.toByteArray\("(AGFzbQ[^"]+)"\)\.buffer/;
/** Not streamed, since that needs a server that knows the type of the file. */
const WASM_AS_FILE = `fetch(new URL('./${WASM_FILE}', import.meta.url)).then((response) => response.arrayBuffer())`;

/** Rapier carries its WebAssembly as Base64. As a file of its own it compresses to half a megabyte less. */
function physicsAsFile(outdir) {
  function load({ path }) {
    const source = readFileSync(path, 'utf8');
    const [, base64] = WASM_AS_BASE64.exec(source) ?? [];
    if (!base64) throw new Error('Rapier no longer holds its WebAssembly where the build looks for it.');
    writeFileSync(join(outdir, WASM_FILE), base64, 'base64');
    return { contents: source.replace(WASM_AS_BASE64, WASM_AS_FILE) };
  }
  return { name: 'physics-as-file', setup: (build) => build.onLoad({ filter: /rapier\.mjs$/ }, load) };
}

/** Gives the source files that went into it. */
export async function buildPlayer(esbuild, outdir) {
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  const forPage = {
    absWorkingDir: root,
    outdir,
    bundle: true,
    minify: true,
    target: 'es2023',
    metafile: true,
    logLevel: 'warning',
  };
  const builds = await Promise.all([
    esbuild.build({ ...forPage, entryPoints: ['renderer/player/boot.ts'], format: 'iife' }),
    esbuild.build({
      ...forPage,
      entryPoints: { player: 'renderer/player/index.ts' },
      format: 'esm',
      splitting: true,
      loader: { '.woff2': 'file' },
      plugins: [jitlessZod, physicsAsFile(outdir)],
    }),
  ]);
  const sources = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(join(outdir, NOTICES_FILE), noticesFor(sources));
  return sources;
}
