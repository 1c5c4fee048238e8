import { float, int, rotator, string, transform, vector } from '#runtime/declare/pins.ts';
import { normalizeAxis } from '#runtime/math/angle.ts';
import { nextRandom } from '#runtime/math/random.ts';
import { forwardOf, normalizeRotator } from '#runtime/math/rotator.ts';
import { clamp, lerp } from '#runtime/math/scalar.ts';
import { composeTransforms, transformLocation } from '#runtime/math/transform.ts';
import { nodeGroup } from './node-group.ts';

const { pure, operator } = nodeGroup('Math');

export const nodes = [
  pure('Random.FloatInRange', {
    description: 'A random number from Min up to Max.',
    unreal: 'RandomFloatInRange',
    inputs: [float('Min'), float('Max')],
    output: float(),
    run: (min, max, call) => lerp(min, max, nextRandom(call.world.random)),
  }),
  pure('Random.IntInRange', {
    description: 'A random integer from Min to Max.',
    unreal: 'RandomIntegerInRange',
    inputs: [int('Min'), int('Max')],
    output: int(),
    run: (min, max, call) => min + Math.floor(nextRandom(call.world.random) * Math.max(max - min + 1, 0)),
  }),
  operator('String.Append', {
    description: 'Joins strings.',
    unreal: 'KismetStringLibrary.Concat_StrStr',
    a: string,
    addPin: true,
    run: (a, b) => a + b,
  }),
  pure('Rotator.GetForwardVector', {
    description: 'Where the X axis points.',
    unreal: 'GetForwardVector',
    inputs: [rotator('Rotator')],
    output: vector(),
    run: forwardOf,
  }),
  pure('Rotator.InterpConstantTo', {
    description: 'Turns towards Target at a steady rate.',
    unreal: 'RInterpTo_Constant',
    inputs: [rotator('Current'), rotator('Target'), float('DeltaTime'), float('InterpSpeed')],
    output: rotator(),
    run(a, b, time, speed) {
      const turn = (from: number, to: number): number =>
        from + clamp(normalizeAxis(to - from), -time * speed, time * speed);
      return speed <= 0
        ? b
        : normalizeRotator({ Roll: turn(a.Roll, b.Roll), Pitch: turn(a.Pitch, b.Pitch), Yaw: turn(a.Yaw, b.Yaw) });
    },
  }),
  pure('Transform.TransformLocation', {
    description: 'Scales, rotates and moves a point.',
    unreal: 'TransformLocation',
    inputs: [transform('Transform'), vector('Location')],
    output: vector(),
    run: transformLocation,
  }),
  operator('Transform.Compose', {
    description: 'Applies A first, then B.',
    unreal: 'ComposeTransforms',
    a: transform,
    run: composeTransforms,
  }),
];
