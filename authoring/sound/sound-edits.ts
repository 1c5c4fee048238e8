import { MAX_VOLUME } from '#runtime/project/data-schema.ts';
import { assetIn } from '../drafts.ts';
import { assignOrRemove, refuse, type Edit } from '../edit.ts';

export function setSoundLooping(asset: string, looping: boolean): Edit {
  return {
    label: 'Set Looping',
    place: { asset },
    change: (draft) => assignOrRemove(assetIn(draft, asset, 'sound'), { looping: looping || undefined }),
  };
}

export function setSoundVolume(asset: string, volume: number): Edit {
  return {
    label: 'Set Volume',
    place: { asset },
    change(draft) {
      if (!(volume >= 0 && volume <= MAX_VOLUME)) refuse(`A volume lies between 0 and ${MAX_VOLUME}.`);
      assignOrRemove(assetIn(draft, asset, 'sound'), { volume: volume === 1 ? undefined : volume });
    },
  };
}
