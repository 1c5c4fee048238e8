import { normalizeAxis, clampAxis } from './angle.ts';
import { lerp, saturate } from './scalar.ts';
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

export function mapColor(c: Color, change: (value: number, channel: keyof Color) => number): Color {
  return { R: change(c.R, 'R'), G: change(c.G, 'G'), B: change(c.B, 'B'), A: change(c.A, 'A') };
}

export function lerpColors(a: Color, b: Color, alpha: number): Color {
  return mapColor(a, (value, channel) => lerp(value, b[channel], alpha));
}

export function colorDistance(a: Color, b: Color): number {
  return Math.hypot(a.R - b.R, a.G - b.G, a.B - b.B, a.A - b.A);
}

/** With Unreal's weights. */
export function luminance({ R, G, B }: Color): number {
  return 0.3 * R + 0.59 * G + 0.11 * B;
}

/** The hue is in degrees. */
export function colorFromHsv(hue: number, saturation: number, value: number, A: number): Color {
  const channel = (ownHue: number): number =>
    value * (1 - saturation * saturate(Math.abs(normalizeAxis(hue - ownHue)) / 60 - 1));
  return { R: channel(0), G: channel(120), B: channel(240), A };
}

export function colorToHsv({ R, G, B, A }: Color): [hue: number, saturation: number, value: number, alpha: number] {
  const value = Math.max(R, G, B);
  const spread = value - Math.min(R, G, B);
  if (spread === 0) return [0, 0, value, A];
  const sixths = value === R ? (G - B) / spread : value === G ? 2 + (B - R) / spread : 4 + (R - G) / spread;
  return [clampAxis(sixths * 60), value === 0 ? 0 : spread / value, value, A];
}

/** The hue takes the shorter way round. */
export function lerpColorsByHsv(a: Color, b: Color, alpha: number): Color {
  const [from, to] = [colorToHsv(a), colorToHsv(b)];
  return colorFromHsv(
    from[0] + normalizeAxis(to[0] - from[0]) * alpha,
    lerp(from[1], to[1], alpha),
    lerp(from[2], to[2], alpha),
    lerp(a.A, b.A, alpha),
  );
}

/** `RRGGBBAA` in sRGB. */
export function colorToHex({ R, G, B, A }: Color): string {
  const pairs = [...[R, G, B].map(linearToSrgb), saturate(A)].map((part) =>
    (Math.round(part * 255) || 0).toString(16).padStart(2, '0'),
  );
  return pairs.join('').toUpperCase();
}

/** Reads `RGB`, `RRGGBB` or `RRGGBBAA` in sRGB, with or without a `#`. */
export function colorFromHex(hex: string): Color | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(hex)?.[1];
  if (!digits) return undefined;
  const full = (digits.length === 3 ? digits.replace(/./g, '$&$&') : digits).padEnd(8, 'f');
  const part = (at: number): number => parseInt(full.slice(at, at + 2), 16) / 255;
  return { R: srgbToLinear(part(0)), G: srgbToLinear(part(2)), B: srgbToLinear(part(4)), A: part(6) };
}
