import { byte, float, int } from '#runtime/declare/pins.ts';
import {
  clampAngle,
  clampAxis,
  compressAxis,
  decompressAxis,
  DEGREES_PER_RADIAN,
  normalizeAxis,
  RADIANS_PER_DEGREE,
} from '#runtime/math/angle.ts';
import { clamp } from '#runtime/math/scalar.ts';
import { nodeGroup } from './node-group.ts';

const { pure } = nodeGroup('Math|Trig');
const A = float('A');

const UNITS = [
  { unit: 'Radians', suffix: '', prefix: '', sign: '', toRadians: 1, fromRadians: 1 },
  {
    unit: 'Degrees',
    suffix: 'Degrees',
    prefix: 'Deg',
    sign: 'd',
    toRadians: RADIANS_PER_DEGREE,
    fromRadians: DEGREES_PER_RADIAN,
  },
];

const FUNCTIONS = [
  ['Sin', 'sine', Math.sin, (a: number): number => Math.asin(clamp(a, -1, 1))],
  ['Cos', 'cosine', Math.cos, (a: number): number => Math.acos(clamp(a, -1, 1))],
  ['Tan', 'tangent', Math.tan, Math.atan],
] as const;

export const functions = UNITS.flatMap(({ unit, suffix, prefix, sign, toRadians, fromRadians }) => [
  ...FUNCTIONS.flatMap(([name, word, apply, invert]) => {
    const inverse = `A${name.toLowerCase()}`;
    return [
      pure(`Float.${name}${suffix}`, {
        title: `${name} (${unit})`,
        description: `The ${word} of an angle in ${unit.toLowerCase()}.`,
        keywords: word,
        unreal: prefix + name,
        symbol: name.toUpperCase() + sign,
        inputs: [A],
        output: float(),
        run: (a) => apply(a * toRadians),
      }),
      pure(`Float.${inverse}${suffix}`, {
        title: `${inverse} (${unit})`,
        description: `The angle in ${unit.toLowerCase()} whose ${word} is A${name === 'Tan' ? '' : ', which is kept between -1 and 1'}.`,
        keywords: `arc inverse ${word}`,
        unreal: prefix + inverse,
        symbol: inverse.toUpperCase() + sign,
        inputs: [A],
        output: float(),
        run: (a) => invert(a) * fromRadians,
      }),
    ];
  }),
  pure(`Float.Atan2${suffix}`, {
    title: `Atan2 (${unit})`,
    description: `The angle in ${unit.toLowerCase()} from the X axis to the point (X, Y).`,
    keywords: 'arc inverse tangent',
    unreal: `${prefix}Atan2`,
    inputs: [float('Y'), float('X')],
    output: float(),
    run: (y, x) => Math.atan2(y + 0, x + 0) * fromRadians,
  }),
]);

export const angles = [
  pure('Float.Pi', {
    title: 'Get PI',
    description: 'Half a turn in radians.',
    unreal: 'GetPI',
    symbol: 'PI',
    output: float(),
    run: () => Math.PI,
  }),
  pure('Float.Tau', {
    title: 'Get TAU',
    description: 'A whole turn in radians.',
    unreal: 'GetTAU',
    symbol: 'TAU',
    output: float(),
    run: () => 2 * Math.PI,
  }),
  pure('Float.DegreesToRadians', {
    description: 'An angle in degrees as radians.',
    unreal: 'DegreesToRadians',
    symbol: 'D2R',
    inputs: [A],
    output: float(),
    run: (a) => a * RADIANS_PER_DEGREE,
  }),
  pure('Float.RadiansToDegrees', {
    description: 'An angle in radians as degrees.',
    unreal: 'RadiansToDegrees',
    symbol: 'R2D',
    inputs: [A],
    output: float(),
    run: (a) => a * DEGREES_PER_RADIAN,
  }),
  pure('Float.ClampAngle', {
    category: 'Math|Float',
    description:
      'Keeps an angle on the arc that runs clockwise from the minimum to the maximum. The result is from -180 to 180.',
    unreal: 'ClampAngle',
    inputs: [float('AngleDegrees'), float('MinAngleDegrees'), float('MaxAngleDegrees')],
    output: float(),
    run: clampAngle,
  }),
];

const axes = nodeGroup('Math|Rotator');
const ANGLE = float('Angle');

export const axisAngles = [
  axes.pure('Rotator.ClampAxis', {
    description: 'The same angle, from 0 up to 360.',
    unreal: 'ClampAxis',
    inputs: [ANGLE],
    output: float(),
    run: clampAxis,
  }),
  axes.pure('Rotator.NormalizeAxis', {
    description: 'The same angle, above -180 and up to 180.',
    keywords: 'unwind',
    unreal: 'NormalizeAxis',
    inputs: [ANGLE],
    output: float(),
    run: normalizeAxis,
  }),
  ...(
    [
      ['Byte', byte, 256],
      ['Short', int, 65_536],
    ] as const
  ).flatMap(([name, type, steps]) => [
    axes.pure(`Rotator.CompressAxisTo${name}`, {
      description: `An angle as the nearest of ${steps} steps of a turn.`,
      keywords: 'quantize network',
      inputs: [ANGLE],
      output: type(),
      run: (angle) => compressAxis(angle, steps),
    }),
    axes.pure(`Rotator.DecompressAxisFrom${name}`, {
      description: `One of ${steps} steps of a turn as an angle from 0 up to 360.`,
      inputs: [type('Angle')],
      output: float(),
      run: (step) => decompressAxis(step, steps),
    }),
  ]),
];
