import { curveNamed, floatAt } from '#runtime/curves/curve.ts';
import { float } from '#runtime/declare/pins.ts';
import { pureNode } from '#runtime/declare/simple-nodes.ts';
import { lerp, saturate } from '#runtime/math/scalar.ts';
import { easeTween, tweenEasing } from '#runtime/tweens/easings.ts';
import { curveFloat } from '#runtime/world/asset-types.ts';

export const EASING = tweenEasing('Easing', 'OutQuad');

export const EASING_OPTIONS = [
  float('EaseParam1', 0, {
    advanced: true,
    label: 'Ease Param 1',
    tooltip:
      'Elastic: amplitude (1). Back: overshoot (1.70158). Bounce: the height that a bounce keeps (0.25). Stepped: steps (10). Smoothstep: where it begins (0). 0 stands for the default.',
  }),
  float('EaseParam2', 0, {
    advanced: true,
    label: 'Ease Param 2',
    tooltip: 'Elastic: period (0.2). Bounce: bounces (3). Smoothstep: where it ends (1). 0 stands for the default.',
  }),
  curveFloat('Curve', undefined, {
    advanced: true,
    tooltip: 'Takes the place of Easing. It is read from time 0 to 1, and gives 0 for the start and 1 for the end.',
  }),
] as const;

export const ease = pureNode('Tween.Ease', {
  title: 'Ease (Tween)',
  description: 'Blends from A to B as Alpha goes from 0 to 1, along any easing of a tween or along a curve.',
  keywords: 'easing interpolate elastic bounce back',
  inputs: [EASING, float('Alpha'), float('A'), float('B', 1), ...EASING_OPTIONS],
  output: float(),
  run(easing, alpha, a, b, first, second, curveName, call) {
    const curve = curveNamed(call.world.program, curveName, 'float');
    return lerp(a, b, curve ? floatAt(curve, saturate(alpha)) : easeTween(easing, alpha, first, second));
  },
});
