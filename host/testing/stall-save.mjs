// Loaded into a host with `node --import`, this freezes it in the middle of a save, so that a test can kill it there.
// The address's query gives the file operation (`call`), a pattern for its target (`on`), and a file to write (`signal`).
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { call, on, signal } = Object.fromEntries(new URL(import.meta.url).searchParams);
const original = fs[call];

fs[call] = (source, target, ...rest) => {
  original(source, target, ...rest);
  if (!new RegExp(on).test(target)) return;
  fs.writeFileSync(signal, '');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
};
syncBuiltinESMExports();
