// Installs what is missing, a browser included, and runs the unit and browser tests.
import { test } from './checks.mjs';
import { ensurePackages } from './packages.mjs';
import { finish } from './tally.mjs';

ensurePackages();
finish(test());
