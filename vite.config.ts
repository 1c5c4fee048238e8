import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { inlineOpcodes } from './scripts/inline-opcodes.ts';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: fromRoot('renderer/editor'),
  // The page is served below a secret path in a browser, and from its own scheme in Electron.
  base: './',
  plugins: [react(), inlineOpcodes()],
  resolve: { alias: [{ find: /^zod$/, replacement: fromRoot('scripts/zod-jitless.mjs') }] },
  build: {
    outDir: fromRoot('dist/editor'),
    emptyOutDir: true,
    sourcemap: true,
    // The Content Security Policy allows fonts only as files.
    assetsInlineLimit: 0,
    // The editor loads from the local disk, and physics alone is several megabytes.
    chunkSizeWarningLimit: 8000,
    reportCompressedSize: false,
    rolldownOptions: {
      onLog(level, log, report) {
        // React libraries mark their files with "use client", which means nothing without a server.
        if (log.code !== 'MODULE_LEVEL_DIRECTIVE') report(level, log);
      },
    },
  },
});
