import { Spline } from 'lucide-react';
import { createCurve } from '#authoring/curves/curve-edits.ts';
import type { CurveAsset } from '#runtime/project/curve-schema.ts';
import type { Command } from '../commands/command.ts';
import { newAsset } from '../content/NewAssetDialog.tsx';

function newCurve(type: CurveAsset['type'], title: string): Command {
  return {
    id: `asset.new-${type}-curve`,
    title,
    icon: Spline,
    menu: ['Asset', 'new'],
    run: () => newAsset({ title, suggestedName: 'C_New', create: (name) => createCurve(name, type) }),
  };
}

export const CURVE_COMMANDS: readonly Command[] = [
  newCurve('float', 'New Float Curve'),
  newCurve('vector', 'New Vector Curve'),
  newCurve('color', 'New Color Curve'),
];
