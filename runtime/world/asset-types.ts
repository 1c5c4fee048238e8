import { assetType } from '../declare/asset-type.ts';
import type { CurveAsset } from '../project/curve-schema.ts';

function curveType(name: string, type: CurveAsset['type'], gives: string): ReturnType<typeof assetType> {
  return assetType(name, {
    description: `A curve asset that gives ${gives} for a time.`,
    unreal: name,
    accepts: (asset) => asset.kind === 'curve' && asset.type === type,
  });
}

export const curveFloat = curveType('CurveFloat', 'float', 'a float');
export const curveVector = curveType('CurveVector', 'vector', 'a vector');
export const curveColor = curveType('CurveLinearColor', 'color', 'a colour');

export const dataTable = assetType('DataTable', {
  description: 'A table asset: named rows of one struct.',
  unreal: 'DataTable',
  accepts: ({ kind }) => kind === 'table',
  holds: (asset) => (asset.kind === 'table' ? asset.struct : undefined),
});

export const texture = assetType('Texture2D', {
  description: 'An imported image.',
  unreal: 'Texture2D',
  accepts: ({ kind }) => kind === 'texture',
});

export const sound = assetType('SoundBase', {
  description: 'An imported sound.',
  unreal: 'SoundBase',
  accepts: ({ kind }) => kind === 'sound',
});
