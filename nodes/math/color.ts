import { bool, color, float, string } from '#runtime/declare/pins.ts';
import {
  BLACK,
  colorDistance,
  colorFromHex,
  colorFromHsv,
  colorToHex,
  colorToHsv,
  lerpColors,
  lerpColorsByHsv,
  luminance,
  mapColor,
  WHITE,
} from '#runtime/math/color.ts';
import { clamp, isNear, KINDA_SMALL_NUMBER } from '#runtime/math/scalar.ts';
import type { Color } from '#runtime/math/types.ts';
import { nodeGroup } from './node-group.ts';
import { componentWiseNodes } from './operator-families.ts';

const colors = { ...nodeGroup('Math|Color'), domain: 'Color', type: color, suffix: 'LinearColorLinearColor' };
const { pure, operator } = colors;
const COLOR = color('InColor');
const BLEND = [color('A'), color('B'), float('Alpha')] as const;

const near = (a: Color, b: Color, tolerance: number): boolean =>
  (['R', 'G', 'B', 'A'] as const).every((channel) => isNear(a[channel], b[channel], tolerance));
const grey = (level: number, A = 1): Color => ({ R: level, G: level, B: level, A });

const CONSTANTS = {
  White: WHITE,
  Gray: grey(0.5),
  Black: BLACK,
  Red: { ...BLACK, R: 1 },
  Green: { ...BLACK, G: 1 },
  Blue: { ...BLACK, B: 1 },
  Yellow: { ...WHITE, B: 0 },
  Transparent: grey(0, 0),
};

export const constants = Object.entries(CONSTANTS).map(([name, value]) =>
  pure(`Color.${name}`, {
    title: `${name} (Linear Color)`,
    category: 'Math|Color|Constants',
    description: `The colour (${Object.values(value).join(', ')}).`,
    unreal: `LinearColor_${name}`,
    output: color(),
    run: () => value,
  }),
);

export const operators = [
  ...componentWiseNodes(colors, {
    title: 'Linear Color',
    part: 'channel',
    ones: WHITE,
    map: mapColor,
    withSame: Object.fromEntries(
      ['Add', 'Subtract', 'Multiply', 'Divide'].map((name) => [name, `${name}_${colors.suffix}`]),
    ),
    withFloat: { Multiply: 'Multiply_LinearColorFloat' },
  }),
  operator('Color.Equal', {
    description: 'Whether A and B are exactly the same.',
    unreal: `EqualEqual_${colors.suffix}`,
    operator: 'Equal',
    symbol: '==',
    a: color,
    result: bool,
    run: (a, b) => near(a, b, 0),
  }),
  operator('Color.NotEqual', {
    description: 'Whether A and B differ at all.',
    unreal: `NotEqual_${colors.suffix}`,
    operator: 'NotEqual',
    symbol: '!=',
    a: color,
    result: bool,
    run: (a, b) => !near(a, b, 0),
  }),
  pure('Color.NearlyEqual', {
    title: 'Near Equal (Linear Color)',
    description: 'Whether no channel differs by more than Tolerance.',
    unreal: 'LinearColor_IsNearEqual',
    inputs: [color('A'), color('B'), float('Tolerance', KINDA_SMALL_NUMBER)],
    output: bool(),
    run: near,
  }),
  operator('Color.Distance', {
    title: 'Distance (Linear Color)',
    description: 'How far apart two colours are, opacity included.',
    unreal: 'LinearColor_Distance',
    a: color,
    result: float,
    run: colorDistance,
  }),
];

export const functions = [
  pure('Color.Lerp', {
    title: 'Lerp (Linear Color)',
    description: 'A when Alpha is 0, B when it is 1, and a mix between.',
    keywords: 'interpolate blend',
    unreal: 'LinearColorLerp',
    inputs: BLEND,
    output: color(),
    run: lerpColors,
  }),
  pure('Color.LerpUsingHSV', {
    title: 'Lerp Using HSV (Linear Color)',
    description: 'Mixes two colours by going the shorter way round the colour wheel.',
    unreal: 'LinearColorLerpUsingHSV',
    inputs: BLEND,
    output: color(),
    run: lerpColorsByHsv,
  }),
  pure('Color.FromHSV', {
    title: 'HSV to RGB',
    description: 'A colour from a hue in degrees, a saturation and a value.',
    unreal: 'HSVToRGB',
    inputs: [float('H'), float('S'), float('V'), float('A', 1)],
    output: color(),
    run: colorFromHsv,
  }),
  pure('Color.ToHSV', {
    title: 'RGB to HSV',
    description: "A colour's hue in degrees, its saturation and its value.",
    unreal: 'RGBToHSV',
    inputs: [COLOR],
    outputs: [float('H'), float('S'), float('V'), float('A')],
    run: colorToHsv,
  }),
  pure('Color.GetLuminance', {
    title: 'Luminance (Linear Color)',
    description: 'How bright a colour looks.',
    unreal: 'LinearColor_GetLuminance',
    inputs: [COLOR],
    output: float(),
    run: luminance,
  }),
  pure('Color.Desaturate', {
    title: 'Desaturate (Linear Color)',
    description: 'Fades a colour towards grey: fully at 1. Its opacity is unchanged.',
    unreal: 'LinearColor_Desaturated',
    inputs: [COLOR, float('InDesaturation')],
    output: color(),
    run: (c, amount) => lerpColors(c, grey(luminance(c), c.A), amount),
  }),
  pure('Color.WithOpacity', {
    title: 'New Opacity (Linear Color)',
    description: 'The same colour with another opacity.',
    keywords: 'alpha',
    unreal: 'LinearColor_ToNewOpacity',
    inputs: [COLOR, float('InOpacity', 1)],
    output: color(),
    run: (c, A) => ({ ...c, A }),
  }),
  pure('Color.GetMin', {
    title: 'Min (Linear Color)',
    description: 'The smallest of the four channels.',
    unreal: 'LinearColor_GetMin',
    inputs: [COLOR],
    output: float(),
    run: (c) => Math.min(...Object.values(c)),
  }),
  pure('Color.GetMax', {
    title: 'Max (Linear Color)',
    description: 'The largest of the four channels.',
    unreal: 'LinearColor_GetMax',
    inputs: [COLOR],
    output: float(),
    run: (c) => Math.max(...Object.values(c)),
  }),
  pure('Color.Clamp', {
    title: 'Clamp (Linear Color)',
    description: 'Keeps every channel between Min and Max.',
    inputs: [COLOR, float('Min'), float('Max', 1)],
    output: color(),
    run: (c, min, max) => mapColor(c, (value) => clamp(value, min, max)),
  }),
  pure('Color.ToHex', {
    description: 'A colour as RRGGBBAA in sRGB, as paint programs write it.',
    inputs: [COLOR],
    output: string(),
    run: colorToHex,
  }),
  pure('Color.FromHex', {
    title: 'Color from Hex',
    description: 'Reads RGB, RRGGBB or RRGGBBAA in sRGB, with or without a #. Anything else gives black.',
    inputs: [string('Hex')],
    outputs: [color(), bool('IsValid')],
    run(hex) {
      const found = colorFromHex(hex);
      return [found ?? BLACK, found !== undefined];
    },
  }),
];
