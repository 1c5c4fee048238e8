import { saturate } from './scalar.ts';

/** What the two parameters mean is up to the curve. */
export type Curve = (alpha: number, first: number, second: number) => number;

export const sinusoidal: Curve = (alpha) => 1 - Math.cos((alpha * Math.PI) / 2);
const power: Curve = (alpha, exponent) => alpha ** Math.max(exponent, 0);
export const expo: Curve = (alpha) => (alpha === 0 ? 0 : 2 ** (10 * (alpha - 1)));
export const circular: Curve = (alpha) => 1 - Math.sqrt(1 - alpha * alpha);

export function outOf(curve: Curve): Curve {
  return (alpha, first, second) => 1 - curve(1 - alpha, first, second);
}

export function inOutOf(curve: Curve): Curve {
  return (alpha, first, second) =>
    alpha < 0.5 ? curve(2 * alpha, first, second) / 2 : 1 - curve(2 - 2 * alpha, first, second) / 2;
}

/** In the order of Unreal's enum. */
const CURVES = {
  Linear: (alpha) => alpha,
  Step: (alpha, _, steps) => (steps <= 1 ? 0 : saturate(Math.floor(alpha * steps) / (steps - 1))),
  SinusoidalIn: sinusoidal,
  SinusoidalOut: outOf(sinusoidal),
  SinusoidalInOut: inOutOf(sinusoidal),
  EaseIn: power,
  EaseOut: outOf(power),
  EaseInOut: inOutOf(power),
  ExpoIn: expo,
  ExpoOut: outOf(expo),
  ExpoInOut: inOutOf(expo),
  CircularIn: circular,
  CircularOut: outOf(circular),
  CircularInOut: inOutOf(circular),
} satisfies Record<string, Curve>;

export type Easing = keyof typeof CURVES;

export const EASINGS = Object.keys(CURVES) as Easing[];

/** Bends an alpha. Every curve but the straight one keeps it between 0 and 1. */
export function ease(easing: Easing, alpha: number, exponent = 2, steps = 2): number {
  return easing === 'Linear' ? alpha : CURVES[easing](saturate(alpha), exponent, steps);
}
