// Bundles the benchmarks as the command line is bundled, and runs them.
//   npm run bench [-- SUITE...]
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { NODE_BUNDLE } from './node-bundle.mjs';
import { ensurePackages } from './packages.mjs';
import { root, runNode } from './processes.mjs';

ensurePackages();
const { build } = await import('esbuild');
const outfile = join(root, 'node_modules/.cache/wirework/bench.mjs');
mkdirSync(join(outfile, '..'), { recursive: true });
await build({ ...NODE_BUNDLE, entryPoints: ['bench/main.ts'], outfile });
process.exitCode = runNode('--expose-gc', [outfile, ...process.argv.slice(2)]) ? 0 : 1;
