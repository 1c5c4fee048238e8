import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { replaceAsset } from '#authoring/assets/asset-edits.ts';
import { loadProject } from '#host/project/load.ts';
import { RecoveryCopies } from '#host/project/recovery.ts';
import { saveProject } from '#host/project/save.ts';
import { pngOf } from '#host/testing/images.ts';
import { GAME, scratchFolder } from '#host/testing/scratch-folder.ts';
import { readTexture } from '#runtime/project/image.ts';
import { apply, loadDocument } from '../state/document.ts';
import { replaceParts, unsavedWork } from './unsaved-work.ts';

test('a texture that was replaced and never saved is restored after a crash', () => {
  const [old, larger] = [pngOf(2, 3), pngOf(5, 4)];
  const json = '{"kind":"texture","mediaType":"image/png"}';
  const path = scratchFolder({ ...GAME, 'content/T_Coin.texture.json': json, 'content/T_Coin.png': old });
  const [location, dataFolder] = [{ kind: 'folder', path }, scratchFolder()];
  const onDisk = () => readFileSync(join(path, 'content/T_Coin.png'));
  loadDocument(loadProject(location).project);
  apply(replaceAsset('T_Coin', readTexture(larger, 'T_Coin.png').value));
  new RecoveryCopies(location, dataFolder).write(randomUUID(), unsavedWork());
  expect(onDisk()).toEqual(old);

  loadDocument(loadProject(location).project);
  const [{ work }] = new RecoveryCopies(location, dataFolder).list();
  apply(replaceParts('Restore', work.changes));
  saveProject(location, unsavedWork());
  expect(onDisk()).toEqual(larger);
});
