import type { Color } from './types.ts';

export const WHITE: Color = { R: 1, G: 1, B: 1, A: 1 };
export const BLACK: Color = { R: 0, G: 0, B: 0, A: 1 };

/** One channel of linear light as a screen's 0 to 1. */
export function linearToSrgb(channel: number): number {
  const clamped = Math.min(Math.max(channel, 0), 1);
  return clamped <= 0.0031308 ? clamped * 12.92 : 1.055 * clamped ** (1 / 2.4) - 0.055;
}

export function srgbToLinear(channel: number): number {
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}
