// npm runs this before it packs, and when Wirework is installed from git, where there is no build yet.
import { runNode, stop } from './processes.mjs';

// The other scripts install with `npm ci`, and build by themselves if they need to.
if (process.env.npm_command !== 'ci' && !runNode('scripts/build.mjs')) stop('The build failed.');
