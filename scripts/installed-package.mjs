// Installs the npm package in an empty folder and uses it as its manual says. Anything wrong throws.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { runTool } from './processes.mjs';

const SCRIPT = `
import { loadProject } from 'wirework';
const world = (await loadProject('game')).play({ seed: 1, onLog: (message) => console.log(message) });
world.step(30);
console.log(world.hash());
`;

const TYPED_SCRIPT = `${SCRIPT}
import { mountPlayer, type Player } from 'wirework/player';
const player: Player = await mountPlayer(document.body, '', { shipping: true });
// @ts-expect-error The engine's own objects are not a part of the library.
console.log(player.frame, world.state);
`;

/** Commands go through a shell, since on Windows npm and its shims are batch files. */
export async function checkInstalledPackage(folder, source) {
  const env = { ...process.env, WIREWORK_HOME: join(folder, 'home') };
  const sh = (command) => execSync(command, { cwd: folder, env, encoding: 'utf8' });
  const write = (file, text) => writeFileSync(join(folder, file), text);
  write('package.json', JSON.stringify({ type: 'module', dependencies: { wirework: source } }));
  sh('npm install --no-audit --no-fund');

  const installed = join(folder, 'node_modules', 'wirework');
  const packages = readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(packages, ['wirework'], 'It depends on nothing, Electron included.');
  assert.deepEqual(
    readdirSync(installed).filter((name) => !/^(README|LICENSE)/.test(name)),
    ['dist', 'package.json'],
  );
  const files = readdirSync(join(installed, 'dist'), { recursive: true });
  assert.deepEqual(
    files.filter((file) => /\.map$|(?<!\.d)\.tsx?$|test-results/.test(file)),
    [],
  );

  const wirework = (args) => sh(`${join('node_modules', '.bin', 'wirework')} ${args}`);
  wirework('new game --template first-person');
  assert.match(wirework('export game --web site'), /site\.zip/);
  assert.match(await editorPage(join(installed, 'dist', 'cli.js'), folder, env), /<script type="module"/);
  write('use.js', SCRIPT);
  assert.equal(sh('node use.js'), wirework('run game --frames 30 --seed 1 --hash'));

  write('typed.ts', TYPED_SCRIPT);
  const compilerOptions = { strict: true, module: 'nodenext', noEmit: true, types: [] };
  write('tsconfig.json', JSON.stringify({ compilerOptions, files: ['typed.ts'] }));
  assert.ok(runTool('typescript', 'tsc', ['-p', folder]), 'Its types fit a strict project.');
}

async function editorPage(cli, cwd, env) {
  const host = spawn(process.execPath, [cli, 'edit', 'game', '--no-open'], { cwd, env });
  const closed = once(host, 'close');
  try {
    for await (const address of createInterface(host.stdout)) return await (await fetch(address)).text();
    return '';
  } finally {
    host.kill();
    await closed;
  }
}
