import { folderOutput, writeFiles } from './folder-output.ts';
import { pageFiles } from './game-page.ts';
import type { Target } from './target.ts';
import { zipOutput } from './zip-output.ts';

export const webTarget: Target = (game, folder, installation) => {
  const files = pageFiles(game, installation);
  return {
    outputs: [
      folderOutput(folder, (draft, advance) => writeFiles(draft, files, advance)),
      zipOutput(`${folder}.zip`, files),
    ],
    advice: 'Put the folder on any web server, or upload the zip to a game site.',
    page: folder,
  };
};
