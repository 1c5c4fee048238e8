// Reads what a texture needs from the header of a PNG or JPEG file. The pixels are left to the screen.
import { toBase64 } from './base64.ts';
import type { TextureAsset } from './data-schema.ts';
import { refusal, type Parsed } from './decode.ts';

export const MAX_IMAGE_BYTES = 16 * 1024 * 1024;
export const MAX_IMAGE_SIDE = 8192;

type Size = readonly [width: number, height: number];

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const JPEG_SIGNATURE = [0xff, 0xd8, 0xff];
const PNG_CHUNK = { header: 0x49484452, end: 0x49454e44 };
const JPEG_MARKER = { scan: 0xda, end: 0xd9, padding: 0xff };
const JPEG_FRAMES = new Set([0xc0, 0xc1, 0xc2]);

export function imageFormatOf(bytes: Uint8Array): TextureAsset['mediaType'] | undefined {
  const startsWith = (signature: readonly number[]): boolean => signature.every((byte, i) => bytes[i] === byte);
  return startsWith(PNG_SIGNATURE) ? 'image/png' : startsWith(JPEG_SIGNATURE) ? 'image/jpeg' : undefined;
}

export function readTexture(bytes: Uint8Array, file: string): Parsed<TextureAsset> {
  if (bytes.length > MAX_IMAGE_BYTES)
    return refusal({ file }, `The image is larger than the limit of ${MAX_IMAGE_BYTES / 1024 / 1024} MB.`);
  const mediaType = imageFormatOf(bytes);
  if (!mediaType) return refusal({ file }, 'This is not a PNG or JPEG image. Save it as one of those.');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [width, height] = (mediaType === 'image/png' ? pngSize(view) : jpegSize(view)) ?? [];
  if (!width || !height) return refusal({ file }, 'The image is damaged or cut short.');
  if (Math.max(width, height) > MAX_IMAGE_SIDE)
    return refusal({ file }, `The image is ${width} × ${height}, and a side has at most ${MAX_IMAGE_SIDE} pixels.`);
  return { value: { kind: 'texture', width, height, mediaType, data: toBase64(bytes) }, problems: [] };
}

/** Each chunk is a length, a type, its data and a checksum. */
function pngSize(view: DataView): Size | undefined {
  let size: Size | undefined;
  for (let at = PNG_SIGNATURE.length; at + 12 <= view.byteLength; at += 12 + view.getUint32(at)) {
    const type = view.getUint32(at + 4);
    if (type === PNG_CHUNK.end) return size;
    if (type === PNG_CHUNK.header && at + 16 <= view.byteLength)
      size = [view.getUint32(at + 8), view.getUint32(at + 12)];
  }
  return undefined;
}

/** Each segment is a marker and a length, up to the pixels, which run on to the end marker. */
function jpegSize(view: DataView): Size | undefined {
  let size: Size | undefined;
  let at = 2;
  while (at + 9 <= view.byteLength && view.getUint8(at + 1) !== JPEG_MARKER.scan) {
    const marker = view.getUint8(at + 1);
    if (JPEG_FRAMES.has(marker)) size = [view.getUint16(at + 7), view.getUint16(at + 5)];
    at += marker === JPEG_MARKER.padding ? 1 : 2 + view.getUint16(at + 2);
  }
  for (let end = view.byteLength - 2; end > at; end--)
    if (view.getUint16(end) === 0xff00 + JPEG_MARKER.end) return size;
  return undefined;
}
