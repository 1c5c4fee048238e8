// Everything that `npm run lint` and `npm test` do, under one count.
import { lint, test } from './checks.mjs';
import { ensurePackages } from './packages.mjs';
import { finish } from './tally.mjs';

ensurePackages();
finish([...lint(), ...test()]);
