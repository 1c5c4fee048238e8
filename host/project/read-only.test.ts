import { chmodSync, chownSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changesTo } from '#runtime/project/parts.ts';
import type { Project } from '#runtime/project/schema.ts';
import { filesIn, GAME, scratchFolder } from '../testing/scratch-folder.ts';
import { loadProject } from './load.ts';
import { locateProject } from './locate.ts';
import { saveProject } from './save.ts';

const NOBODY = 65534;
// Windows has read-only files, but ignores the mark on a folder.
const PLACES = ['content/Main.level.json', ...(process.platform === 'win32' ? [] : ['content', '.'])];

/** Permissions do not bind root. */
function asOrdinaryUser(folder: string, action: () => void) {
  if (process.geteuid?.() !== 0) return action();
  for (const file of ['.', ...readdirSync(folder, { recursive: true, encoding: 'utf8' })])
    chownSync(join(folder, file), NOBODY, NOBODY);
  process.seteuid!(NOBODY);
  try {
    action();
  } finally {
    process.seteuid!(0);
  }
}

test.each(PLACES)('with %s read-only, a save says so, changes nothing, and works once that is mended', (place) => {
  const folder = scratchFolder(GAME);
  const location = locateProject(folder);
  const { project } = loadProject(location);
  const edited: Project = {
    ...project,
    name: 'New',
    assets: { Main: { kind: 'level', actors: [{ name: 'A', class: 'Actor' }] } },
  };
  const parts = ['wirework.json', 'Main'];
  const save = () => saveProject(location, { changes: changesTo(edited, parts), base: changesTo(project, parts) });

  asOrdinaryUser(folder, () => {
    chmodSync(join(folder, place), 0o555);
    try {
      expect(save).toThrow(/Cannot write .*read-only.* No file was changed/);
      expect(filesIn(folder)).toEqual(GAME);
    } finally {
      chmodSync(join(folder, place), 0o755);
    }
    save();
  });
  expect(loadProject(location).project).toEqual(edited);
});
