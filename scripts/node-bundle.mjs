import { root } from './processes.mjs';

/** The esbuild options of everything that is bundled to run in Node. */
export const NODE_BUNDLE = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20.19',
  // The main file of jsonc-parser loads its parts in a way that cannot be bundled.
  mainFields: ['module', 'main'],
  // Only Electron has this module, and only there is it asked for.
  external: ['original-fs'],
  // Bundled CommonJS packages call `require` for Node's own modules.
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  logLevel: 'warning',
};
