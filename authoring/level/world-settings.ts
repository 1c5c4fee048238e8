import type { LevelAsset } from '#runtime/project/schema.ts';
import { assetIn } from '../drafts.ts';
import { assignOrRemove, refuse, type Edit } from '../edit.ts';

/** A setting that is given as undefined goes back to its default. */
export function updateWorldSettings(level: string, changes: Pick<LevelAsset, 'gameMode' | 'gravity' | 'killZ'>): Edit {
  return {
    label: 'Change World Settings',
    place: { asset: level },
    change(draft) {
      const { gravity = 0, killZ = 0 } = changes;
      if (![gravity, killZ].every(Number.isFinite)) refuse('Gravity Z and Kill Z must be finite numbers.');
      assignOrRemove<LevelAsset>(assetIn(draft, level, 'level'), changes);
    },
  };
}
