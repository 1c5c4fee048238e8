import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const SETTINGS = '{"format":1,"name":"Game","startLevel":"Main"}';
export const LEVEL = '{"kind":"level"}';
/** The files of the smallest project. */
export const GAME = { 'wirework.json': SETTINGS, 'content/Main.level.json': LEVEL };

/** A folder with these files, removed when the test ends. Its path has spaces and several scripts. */
export function scratchFolder(files: Readonly<Record<string, string | Uint8Array>> = {}): string {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'wirework игра 遊 ')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [file, contents] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, file)), { recursive: true });
    fs.writeFileSync(join(folder, file), contents);
  }
  return folder;
}

/** The text of every file in a folder, apart from `.wirework/`. */
export function filesIn(folder: string): Record<string, string> {
  const files = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => !file.startsWith('.wirework') && fs.lstatSync(join(folder, file)).isFile());
  return Object.fromEntries(files.map((at) => [at.replaceAll('\\', '/'), fs.readFileSync(join(folder, at), 'utf8')]));
}
