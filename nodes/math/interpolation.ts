import { nativeEnum } from '#runtime/declare/data-types.ts';
import type { NodeDeclaration } from '#runtime/declare/node.ts';
import {
  bool,
  color,
  float,
  int,
  quat,
  rotator,
  transform,
  vector,
  vector2d,
  type PinType,
} from '#runtime/declare/pins.ts';
import { ease, EASINGS } from '#runtime/math/easing.ts';
import {
  interpColor,
  interpFloat,
  interpFloatConstant,
  interpQuat,
  interpQuatConstant,
  interpRotator,
  interpRotatorConstant,
  interpTransform,
  interpVector,
  interpVectorConstant,
  lerpRotators,
  type Interp,
} from '#runtime/math/interpolation.ts';
import { lerp } from '#runtime/math/scalar.ts';
import { blendTransforms } from '#runtime/math/transform-blend.ts';
import type { Vector, Vector2D } from '#runtime/math/types.ts';
import { lerpVectors } from '#runtime/math/vector.ts';
import { mapVector2D, toVector, toVector2D } from '#runtime/math/vector2d.ts';
import { nodeGroup } from './node-group.ts';

const { pure } = nodeGroup('Math|Interpolation');
const ALPHA = float('Alpha');

const EASED =
  'Moves Current a part of the way to Target, slowing as it nears. Call it every frame. An Interp Speed of 0 gives Target.';
const STEADY = 'Moves Current towards Target at a steady Interp Speed for each second. Call it every frame.';

function interpNode<T>(
  type: string,
  title: string,
  unreal: string | undefined,
  value: PinType<T>,
  run: Interp<T>,
  description = type.includes('Constant') ? STEADY : EASED,
): NodeDeclaration {
  return pure(type, {
    title,
    description,
    keywords: 'interpolate smooth follow towards',
    unreal,
    inputs: [value('Current'), value('Target'), float('DeltaTime'), float('InterpSpeed')],
    output: value(),
    run,
  });
}

function in2D(interp: Interp<Vector>): Interp<Vector2D> {
  return (current, target, deltaTime, speed) =>
    toVector2D(interp(toVector(current), toVector(target), deltaTime, speed));
}

export const interps = [
  interpNode('Float.InterpTo', 'FInterp To', 'FInterpTo', float, interpFloat),
  interpNode('Float.InterpConstantTo', 'FInterp To Constant', 'FInterpTo_Constant', float, interpFloatConstant),
  interpNode('Vector.InterpTo', 'VInterp To', 'VInterpTo', vector, interpVector),
  interpNode('Vector.InterpConstantTo', 'VInterp To Constant', 'VInterpTo_Constant', vector, interpVectorConstant),
  interpNode('Vector2D.InterpTo', 'Vector 2D Interp To', 'Vector2DInterpTo', vector2d, in2D(interpVector)),
  interpNode(
    'Vector2D.InterpConstantTo',
    'Vector 2D Interp To Constant',
    'Vector2DInterpTo_Constant',
    vector2d,
    in2D(interpVectorConstant),
  ),
  interpNode('Rotator.InterpTo', 'RInterp To', 'RInterpTo', rotator, interpRotator),
  interpNode(
    'Rotator.InterpConstantTo',
    'RInterp To Constant',
    'RInterpTo_Constant',
    rotator,
    interpRotatorConstant,
    'Turns each axis of Current towards Target by Interp Speed degrees a second, the shorter way round. An Interp Speed of 0 gives Target.',
  ),
  interpNode('Quat.InterpTo', 'QInterp To', undefined, quat, interpQuat),
  interpNode(
    'Quat.InterpConstantTo',
    'QInterp To Constant',
    undefined,
    quat,
    interpQuatConstant,
    'Turns Current towards Target by Interp Speed radians a second. Call it every frame.',
  ),
  interpNode('Transform.InterpTo', 'TInterp To', 'TInterpTo', transform, interpTransform),
  interpNode('Color.InterpTo', 'Interpolate (Linear Color)', 'CInterpTo', color, interpColor),
];

export const LERP = {
  description: 'A when Alpha is 0, B when it is 1, and in proportion between and beyond.',
  keywords: 'linear interpolate blend mix',
};
const SHORTEST_PATH = bool('ShortestPath', false, {
  tooltip: 'Turn the shorter way round, and not through the angles as they are written.',
});

export const lerps = [
  pure('Vector.Lerp', {
    ...LERP,
    title: 'Lerp (Vector)',
    category: 'Math|Vector',
    unreal: 'VLerp',
    inputs: [vector('A'), vector('B'), ALPHA],
    output: vector(),
    run: lerpVectors,
  }),
  pure('Vector2D.Lerp', {
    ...LERP,
    title: 'Lerp (Vector 2D)',
    category: 'Math|Vector 2D',
    inputs: [vector2d('A'), vector2d('B'), ALPHA],
    output: vector2d(),
    run: (a, b, alpha) => mapVector2D(a, (value, axis) => lerp(value, b[axis], alpha)),
  }),
  pure('Rotator.Lerp', {
    ...LERP,
    title: 'Lerp (Rotator)',
    category: 'Math|Rotator',
    unreal: 'RLerp',
    inputs: [rotator('A'), rotator('B'), ALPHA, SHORTEST_PATH],
    output: rotator(),
    run: lerpRotators,
  }),
  pure('Transform.Lerp', {
    ...LERP,
    title: 'Lerp (Transform)',
    category: 'Math|Transform',
    description: 'Blends from A when Alpha is 0 to B when it is 1, turning the shorter way round.',
    unreal: 'TLerp',
    inputs: [transform('A'), transform('B'), ALPHA],
    output: transform(),
    run: blendTransforms,
  }),
];

export const easingFunction = nativeEnum('EasingFunction', {
  description: 'The curve of an Ease node.',
  unreal: 'EEasingFunc',
  entries: EASINGS,
});

const CURVE = [easingFunction('Function'), ALPHA] as const;
const TUNING = [
  float('BlendExp', 2, { advanced: true, tooltip: 'The steepness of Ease In, Ease Out and Ease In Out.' }),
  int('Steps', 2, { advanced: true, tooltip: 'How many levels Step has.' }),
] as const;
const EASE = {
  description: 'Goes from A to B along a curve as Alpha goes from 0 to 1.',
  keywords: 'tween curve interpolate',
};

function easeNode<T>(
  domain: string,
  unreal: string[],
  value: PinType<T>,
  mix: (a: T, b: T, alpha: number) => T,
): NodeDeclaration {
  return pure(`${domain}.Ease`, {
    ...EASE,
    operator: 'Ease',
    unreal,
    inputs: [...CURVE, value('A'), value('B'), ...TUNING],
    output: value(),
    run: (easing, alpha, a, b, exponent, steps) => mix(a, b, ease(easing, alpha, exponent, steps)),
  });
}

export const eases = [
  easeNode('Float', ['Ease'], float, lerp),
  easeNode('Vector', ['VEase'], vector, lerpVectors),
  easeNode('Transform', ['TEase'], transform, blendTransforms),
  pure('Rotator.Ease', {
    ...EASE,
    title: 'Ease (Rotator)',
    unreal: 'REase',
    inputs: [...CURVE, rotator('A'), rotator('B'), { ...SHORTEST_PATH, default: true }, ...TUNING],
    output: rotator(),
    run: (easing, alpha, a, b, shortest, exponent, steps) =>
      lerpRotators(a, b, ease(easing, alpha, exponent, steps), shortest),
  }),
  pure('Float.InterpEaseInOut', {
    title: 'FInterp Ease in Out',
    description: 'Goes from A to B, starting and ending slowly. A higher Exponent is steeper in the middle.',
    unreal: 'FInterpEaseInOut',
    inputs: [float('A'), float('B'), ALPHA, float('Exponent', 2)],
    output: float(),
    run: (a, b, alpha, exponent) => lerp(a, b, ease('EaseInOut', alpha, exponent)),
  }),
];
