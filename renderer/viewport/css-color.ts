import { linearToSrgb } from '#runtime/math/color.ts';
import type { Color } from '#runtime/math/types.ts';

export function cssColor({ R, G, B, A }: Color): string {
  return `rgb(${[R, G, B].map((channel) => Math.round(255 * linearToSrgb(channel))).join(' ')} / ${A})`;
}
