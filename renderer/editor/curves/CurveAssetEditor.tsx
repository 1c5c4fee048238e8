import type { ReactElement } from 'react';
import { setCurveKeys } from '#authoring/curves/curve-edits.ts';
import { curveOf } from '#runtime/curves/curve.ts';
import { apply, useAsset } from '../state/document.ts';
import { curveStyle } from './curve-style.ts';
import { CurveEditor } from './CurveEditor.tsx';

export default function CurveAssetEditor({ asset }: { readonly asset: string }): ReactElement | undefined {
  const found = useAsset(asset);
  if (found?.kind !== 'curve') return undefined;
  return (
    <CurveEditor
      key={found.type}
      label={`Keys of ${asset}`}
      {...curveStyle(found.type)}
      curve={curveOf(found)}
      onChange={(curve, label, mergeKey) => apply(setCurveKeys(asset, curve, label), mergeKey)}
    />
  );
}
