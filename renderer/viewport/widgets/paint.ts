// Colours, brushes and fonts as CSS.
import { mapColor } from '#runtime/math/color.ts';
import type { Color } from '#runtime/math/types.ts';
import type { TextureAsset } from '#runtime/project/data-schema.ts';
import type { Brush, Font } from '#runtime/ui/style-types.ts';
import { emOf, isBold, LINE_HEIGHT } from '#runtime/ui/text-layout.ts';
import type { Program } from '#runtime/vm/program.ts';
import { cssColor } from '../css-color.ts';
import { px, type Settings } from './parts.ts';

const urls = new WeakMap<TextureAsset, string>();
const revoking = new FinalizationRegistry<string>((url) => URL.revokeObjectURL(url));

export function tinted(color: Color, tint: Color): Color {
  return mapColor(color, (value, channel) => value * tint[channel]);
}

/** A short address, so that styles do not carry the whole image. Data that is not Base64 shows as nothing. */
function urlOf(texture: TextureAsset): string {
  if (!urls.has(texture)) {
    const url = URL.createObjectURL(new Blob([bytesOf(texture.data)], { type: texture.mediaType }));
    urls.set(texture, url);
    revoking.register(texture, url);
  }
  return `url("${urls.get(texture)}")`;
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  try {
    return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  } catch {
    return new Uint8Array();
  }
}

/** A colour, or the texture of that name multiplied by it. */
export function fillStyle({ assets }: Program, textureName: string, color: Color): Settings {
  const texture = assets.get(textureName);
  if (texture?.kind !== 'texture') return { 'background-color': cssColor(color) };
  const image = urlOf(texture);
  const style = { 'background-image': image, opacity: `${color.A}` };
  if (color.R >= 1 && color.G >= 1 && color.B >= 1) return style;
  // The mask keeps the colour out of the clear parts of the image.
  return { ...style, 'background-color': cssColor({ ...color, A: 1 }), 'mask-image': image };
}

export function brushStyle(program: Program, { Image, Tint, CornerRadius }: Brush, tint: Color): Settings {
  return { ...fillStyle(program, Image, tinted(Tint, tint)), 'border-radius': px(CornerRadius) };
}

export function fontStyle(font: Pick<Font, 'Size' | 'Typeface'> & Partial<Font>, color: Color): Settings {
  const { Typeface, OutlineSize = 0, OutlineColor = color } = font;
  return {
    color: cssColor(color),
    'font-size': px(emOf(font)),
    'font-weight': isBold(font) ? '600' : '400',
    'font-style': Typeface.endsWith('Italic') ? 'italic' : undefined,
    'line-height': `${LINE_HEIGHT}`,
    '-webkit-text-stroke':
      OutlineSize > 0
        ? `${px(2 * OutlineSize)} ${cssColor({ ...OutlineColor, A: OutlineColor.A * color.A })}`
        : undefined,
  };
}
