import { existsSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { Failure, STATUS } from './failure.ts';
import { isFolder, pathInside } from './files.ts';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.woff2': 'font/woff2',
};

/** Serves a file of the built editor, or of an exported game. */
export function editorFile(editorFolder: string, file: string): Response {
  const path = pathInside(editorFolder, file || 'index.html');
  if (!existsSync(path) || isFolder(path)) {
    throw new Failure(`The editor has no file "${file || 'index.html'}".`, { status: STATUS.notFound });
  }
  const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
  return new Response(readFileSync(path), { headers: { 'Content-Type': type } });
}
