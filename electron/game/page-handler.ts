import { join } from 'node:path';
import { PAGE_FOLDER } from '#runtime/project/desktop-game.ts';
import { editorFile } from '#host/editor-files.ts';
import { STATUS } from '#host/failure.ts';
import type { Handler } from '#host/handler.ts';

/** Serves the files of the game's page, and nothing else. The page carries its own Content Security Policy. */
export function pageHandler(appFolder: string): Handler {
  return async ({ url }) => {
    try {
      return editorFile(join(appFolder, PAGE_FOLDER), decodeURIComponent(new URL(url).pathname.slice(1)));
    } catch {
      return new Response(null, { status: STATUS.notFound });
    }
  };
}
