// A literal's colour is linear light. The picker works in sRGB, as screens and hex codes do.
import { linearToSrgb, srgbToLinear } from '#runtime/math/color.ts';
import type { Color } from '#runtime/math/types.ts';

/** Each from 0 to 1. */
export interface Hsv {
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
}

function screenChannels({ R, G, B }: Color): [number, number, number] {
  const shown = (channel: number): number => linearToSrgb(Math.min(Math.max(channel, 0), 1));
  return [shown(R), shown(G), shown(B)];
}

function fromScreen(channel: (index: number) => number, A: number): Color {
  const linear = (index: number): number => Number(srgbToLinear(channel(index)).toFixed(4));
  return { R: linear(0), G: linear(1), B: linear(2), A };
}

export function toHex(color: Color): string {
  const digits = screenChannels(color).map((channel) =>
    Math.round(channel * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${digits.join('').toUpperCase()}`;
}

/** Reads `#RRGGBB` or `#RRGGBBAA`, with or without the sign. */
export function fromHex(text: string, alpha: number): Color | undefined {
  const digits = /^#?([\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
  if (!digits) return undefined;
  const channel = (index: number): number => parseInt(digits.slice(index * 2, index * 2 + 2), 16) / 255;
  return fromScreen(channel, digits.length === 8 ? Number(channel(3).toFixed(4)) : alpha);
}

export function toHsv(color: Color): Hsv {
  const [r, g, b] = screenChannels(color);
  const brightness = Math.max(r, g, b);
  const spread = brightness - Math.min(r, g, b);
  if (spread === 0) return { hue: 0, saturation: 0, brightness };
  const sector = brightness === r ? (g - b) / spread : brightness === g ? 2 + (b - r) / spread : 4 + (r - g) / spread;
  return { hue: ((sector + 6) % 6) / 6, saturation: spread / brightness, brightness };
}

export function fromHsv({ hue, saturation, brightness }: Hsv, alpha: number): Color {
  return fromScreen((index) => {
    const sector = (5 - 2 * index + hue * 6) % 6;
    return brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  }, alpha);
}
