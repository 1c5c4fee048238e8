import { lint } from './checks.mjs';
import { ensurePackages } from './packages.mjs';

ensurePackages();
process.exitCode = lint().some(({ failed }) => failed > 0) ? 1 : 0;
