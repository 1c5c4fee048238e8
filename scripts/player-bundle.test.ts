import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { buildPlayer } from './player-bundle.mjs';

const folder = mkdtempSync(join(tmpdir(), 'wirework-player-'));
const sources: string[] = await buildPlayer(esbuild, folder);
const read = (file) => readFileSync(join(folder, file));
afterAll(() => rmSync(folder, { recursive: true }));

test('the built player holds no code of the editor, and no library that only the editor needs', () => {
  expect(sources).toContain('renderer/viewport/game-loop.ts');
  const ours = sources.filter((file) => !file.includes('node_modules/'));
  expect(ours.filter((file) => !/^(runtime|nodes|renderer\/(viewport|player)|scripts\/zod)/.test(file))).toEqual([]);
  expect(sources.filter((file) => /node_modules\/(react|zustand|immer|elkjs|@xyflow|dockview)/.test(file))).toEqual([]);
});

test('the player, with three.js, physics and every font, is under 2.5 MB gzipped', () => {
  expect(readdirSync(folder)).toContain('physics.wasm');
  const bytes = readdirSync(folder).reduce((sum, file) => sum + gzipSync(read(file)).length, 0);
  expect(bytes).toBeLessThan(2_500_000);
});

test('the notices have the licence of each library', () => {
  const notices = String(read('THIRD-PARTY-NOTICES.txt'));
  for (const words of ['three.js authors', 'Apache License', 'SIL Open Font License', 'zod ', 'jsonc-parser '])
    expect(notices).toContain(words);
});
