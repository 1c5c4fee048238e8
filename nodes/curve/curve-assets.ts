// Reading curve assets.
import { colorAt, curveNamed, floatAt, keyRange, vectorAt, type Curve } from '#runtime/curves/curve.ts';
import { assetType } from '#runtime/declare/asset-type.ts';
import type { NodeDeclaration } from '#runtime/declare/node.ts';
import { color, float, vector } from '#runtime/declare/pins.ts';
import { pureNode } from '#runtime/declare/simple-nodes.ts';
import type { CurveAsset } from '#runtime/project/curve-schema.ts';
import type { Call } from '#runtime/vm/call.ts';
import { curveColor, curveFloat, curveVector } from '#runtime/world/asset-types.ts';

const category = 'Math|Curves';
const NO_KEYS: Curve = [[], [], [], []];

function read(name: string, type: CurveAsset['type'] | undefined, call: Call): Curve {
  const curve = curveNamed(call.world.program, name, type);
  if (!curve) call.warn('Accessed None trying to read a curve. Choose a curve asset for Target.');
  return curve ?? NO_KEYS;
}

export const getFloatValue = pureNode('Curve.GetFloatValue', {
  category,
  description: 'The value of a float curve at a time.',
  keywords: 'evaluate sample curve',
  unreal: 'CurveFloat.GetFloatValue',
  inputs: [curveFloat('Target'), float('InTime')],
  output: float(),
  run: (curve, time, call) => floatAt(read(curve, 'float', call), time),
});

export const getVectorValue = pureNode('Curve.GetVectorValue', {
  category,
  description: 'The value of a vector curve at a time.',
  keywords: 'evaluate sample curve',
  unreal: 'CurveVector.GetVectorValue',
  inputs: [curveVector('Target'), float('InTime')],
  output: vector(),
  run: (curve, time, call) => vectorAt(read(curve, 'vector', call), time),
});

export const getLinearColorValue = pureNode('Curve.GetLinearColorValue', {
  category,
  description: 'The value of a colour curve at a time.',
  keywords: 'evaluate sample curve gradient',
  unreal: 'CurveLinearColor.GetLinearColorValue',
  inputs: [curveColor('Target'), float('InTime')],
  output: color(),
  run: (curve, time, call) => colorAt(read(curve, 'color', call), time),
});

export const anyCurve = assetType('CurveBase', {
  description: 'A curve asset of any type.',
  unreal: 'CurveBase',
  subtypes: [curveFloat, curveVector, curveColor].map(({ type }) => type),
  accepts: ({ kind }) => kind === 'curve',
});

function rangeNode(part: 'time' | 'value', label: string): NodeDeclaration {
  return pureNode(`Curve.Get${label}Range`, {
    category,
    description: `The least and the greatest ${part} among the keys of a curve.`,
    keywords: 'curve min max',
    unreal: `CurveBase.Get${label}Range`,
    inputs: [anyCurve('Target')],
    outputs: [float(`Min${label}`), float(`Max${label}`)],
    run: (curve, call) => keyRange(read(curve, undefined, call), part),
  });
}

export const ranges = [rangeNode('time', 'Time'), rangeNode('value', 'Value')];
