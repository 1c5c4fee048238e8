// The easings of tweens. A parameter of 0 stands for its default.
import { nativeEnum } from '../declare/data-types.ts';
import { circular, expo, inOutOf, outOf, sinusoidal, type Curve } from '../math/easing.ts';
import { clamp, saturate } from '../math/scalar.ts';

const OVERSHOOT = 1.70158;
/** Each half of In Out Back is half as high. This keeps its overshoot at the same tenth of the whole way. */
const IN_OUT_OVERSHOOT = 1.525;
const MAX_BOUNCES = 20;

const quad: Curve = (alpha) => alpha * alpha;
const cubic: Curve = (alpha) => alpha * alpha * alpha;
const quart: Curve = (alpha) => alpha * alpha * alpha * alpha;
const quint: Curve = (alpha) => alpha * alpha * alpha * alpha * alpha;

const smoothstep: Curve = (alpha, from, given) => {
  const to = given || 1;
  const part = to > from ? saturate((alpha - from) / (to - from)) : Number(alpha >= from);
  return part * part * (3 - 2 * part);
};

const stepped: Curve = (alpha, given) => {
  const steps = given >= 1 ? Math.floor(given) : 10;
  // A sum of frames may fall a hair short of a step's edge.
  return Math.floor(alpha * steps + 1e-9) / steps;
};

const back: Curve = (alpha, overshoot) => alpha * alpha * (alpha + (overshoot || OVERSHOOT) * (alpha - 1));
const backBothWays = inOutOf(back);

const elastic: Curve = (alpha, given, period) => {
  const amplitude = Math.max(given, 1);
  const angle = ((1 - alpha) * 2 * Math.PI) / (period > 0 ? period : 0.2) - Math.asin(1 / amplitude);
  return -amplitude * 2 ** (10 * (alpha - 1)) * Math.sin(angle);
};

/** A dropped ball. Time is measured in first falls, and heights in the height of that fall. */
const drop: Curve = (alpha, bounciness, count) => {
  const ratio = Math.sqrt(bounciness > 0 ? Math.min(bounciness, 1) : 0.25);
  const bounces = count >= 1 ? Math.min(Math.floor(count), MAX_BOUNCES) : 3;
  let total = 1;
  for (let i = 1; i <= bounces; i++) total += 2 * ratio ** i;
  let [sinceTop, rise] = [alpha * total, 1];
  for (let i = 0; i < bounces && sinceTop > rise; i++) {
    sinceTop -= rise + rise * ratio;
    rise *= ratio;
  }
  return 1 - (rise * rise - sinceTop * sinceTop);
};

function family<const Name extends string>(
  name: Name,
  curve: Curve,
): Record<`${'In' | 'Out' | 'InOut'}${Name}`, Curve> {
  const curves = { [`In${name}`]: curve, [`Out${name}`]: outOf(curve), [`InOut${name}`]: inOutOf(curve) };
  return curves as ReturnType<typeof family<Name>>;
}

const CURVES = {
  Linear: (alpha) => alpha,
  Smoothstep: smoothstep,
  Stepped: stepped,
  ...family('Sine', sinusoidal),
  ...family('Quad', quad),
  ...family('Cubic', cubic),
  ...family('Quart', quart),
  ...family('Quint', quint),
  ...family('Expo', expo),
  ...family('Circ', circular),
  ...family('Elastic', elastic),
  ...family('Bounce', outOf(drop)),
  ...family('Back', back),
  InOutBack: (alpha, overshoot) => backBothWays(alpha, (overshoot || OVERSHOOT) * IN_OUT_OVERSHOOT, 0),
} satisfies Record<string, Curve>;

export type TweenEasing = keyof typeof CURVES;

export const tweenEasing = nativeEnum('TweenEasing', {
  description: 'How a tween gathers and loses speed. In eases the start, and Out the end.',
  entries: Object.keys(CURVES) as TweenEasing[],
});

/** Exactly 0 at an alpha of 0 or less, and exactly 1 from 1 on. */
export function easeTween(easing: TweenEasing, alpha: number, first = 0, second = 0): number {
  return alpha > 0 && alpha < 1 ? CURVES[easing](alpha, first, second) : clamp(alpha, 0, 1);
}
