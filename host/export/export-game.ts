import { realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { ExportedGame } from '#authoring/host-protocol.ts';
import { CONTENT_FOLDER, fileNameKey, LOCAL_FOLDER } from '#runtime/project/paths.ts';
import type { LoadedProject } from '#runtime/project/read.ts';
import { Failure } from '../failure.ts';
import { nearestExistingFolder } from '../folder-listing.ts';
import type { Installation } from '../installation.ts';
import type { ProjectLocation } from '../project/locate.ts';
import { prepareGame } from './game.ts';
import { publish } from './publish.ts';
import type { Target } from './target.ts';
import { partOf, type Advance } from './task.ts';

export interface ExportOrder {
  /** What to export, which may be newer than what lies at `location`. */
  readonly loaded: Pick<LoadedProject, 'project' | 'problems'>;
  readonly location: ProjectLocation;
  readonly target: Target;
  readonly folder: string;
  readonly shipping: boolean;
  readonly installation: Installation;
}

/** The part of the progress bar that compiling takes. */
const COMPILING = 0.1;

/** Whatever it throws, the disk is as it was. */
export async function exportGame(order: ExportOrder, advance: Advance): Promise<ExportedGame> {
  const folder = checkedFolder(order);
  await advance('Compiling', 0);
  const game = prepareGame(order.loaded, order.shipping);
  const { outputs, advice, page } = await order.target(game, folder, order.installation);
  await publish(outputs, partOf(advance, COMPILING, 1));
  return { paths: outputs.map(({ path }) => path), advice, page, leftOut: game.leftOut, warnings: game.warnings };
}

function checkedFolder({ folder, location }: ExportOrder): string {
  const path = resolve(folder);
  const existing = nearestExistingFolder(path);
  const real = join(realpathSync(existing), relative(existing, path));
  const [topName = ''] = relative(location.path, real).split(sep);
  if (![CONTENT_FOLDER, LOCAL_FOLDER].includes(fileNameKey(topName))) return path;
  throw new Failure(`${path} is among the project's own files. Choose another place.`);
}
