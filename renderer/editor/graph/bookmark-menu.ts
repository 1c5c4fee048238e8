import { BookmarkPlus } from 'lucide-react';
import type { MenuEntry } from '../controls/Menu.tsx';
import {
  addBookmark,
  bookmarksOf,
  freshBookmarkName,
  goToBookmark,
  removeBookmark,
  renameBookmark,
  type Bookmark,
} from './bookmarks.ts';
import type { Canvas } from './canvas.ts';

function askName(canvas: Canvas, value: string, commit: (name: string) => void): void {
  canvas.open({ kind: 'name', at: canvas.middle, label: 'Bookmark Name', value, commit });
}

export function nameNewBookmark(canvas: Canvas): void {
  askName(canvas, freshBookmarkName(canvas), (name) => addBookmark(canvas, name));
}

export function bookmarkMenu(canvas: Canvas): MenuEntry[] {
  const bookmarks = bookmarksOf(canvas);
  const each = (run: (bookmark: Bookmark) => void): MenuEntry[] =>
    bookmarks.map((bookmark) => ({ label: bookmark.name, run: () => run(bookmark) }));
  const rename = (bookmark: Bookmark): void =>
    askName(canvas, bookmark.name, (name) => name !== bookmark.name && renameBookmark(canvas, bookmark, name));
  const any = bookmarks.length > 0;
  return [
    ...bookmarks.map((bookmark) => ({
      label: bookmark.name,
      note: bookmark.graph === canvas.graph ? undefined : bookmark.graph,
      shortcut: bookmark.digit && `Shift+${bookmark.digit}`,
      run: () => goToBookmark(canvas, bookmark),
    })),
    any && 'separator',
    { label: 'Add Bookmark', icon: BookmarkPlus, shortcut: 'Ctrl+0–9', run: () => nameNewBookmark(canvas) },
    any && { label: 'Rename', items: each(rename) },
    any && { label: 'Remove', items: each((bookmark) => removeBookmark(canvas, bookmark)) },
  ];
}
