// Changes to curve assets.
import { CHANNELS, type Curve } from '#runtime/curves/curve.ts';
import type { CurveAsset, Track } from '#runtime/project/curve-schema.ts';
import { newAssetNameFault } from '../assets/asset-edits.ts';
import { assetIn } from '../drafts.ts';
import { assignOrRemove, refuse, type Edit } from '../edit.ts';

export function createCurve(name: string, type: CurveAsset['type']): Edit {
  return {
    label: 'Create Curve',
    place: { asset: name },
    change(draft, before) {
      const fault = newAssetNameFault(name, Object.keys(before.assets));
      if (fault) refuse(fault);
      draft.assets[name] = { kind: 'curve', type };
    },
  };
}

/** A curve as files hold it. Channels that it does not know stay, and those without keys are left out. */
export function storedKeys({ type, keys }: Pick<Track, 'type' | 'keys'>, curve: Curve): Track['keys'] {
  const numbers = curve.flat().flatMap(({ time, value, arrive = 0, leave = 0 }) => [time, value, arrive, leave]);
  if (!numbers.every(Number.isFinite)) refuse('The time, value and tangents of a key must be finite numbers.');
  const changed = Object.fromEntries(CHANNELS[type].map((name, i) => [name, [...(curve[i] ?? [])]]));
  const kept = Object.entries({ ...keys, ...changed }).filter(([, list]) => list.length > 0);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

export function setCurveKeys(asset: string, curve: Curve, label = 'Change Keys'): Edit {
  return {
    label,
    place: { asset },
    change: (draft, before) =>
      assignOrRemove(assetIn(draft, asset, 'curve'), { keys: storedKeys(assetIn(before, asset, 'curve'), curve) }),
  };
}
