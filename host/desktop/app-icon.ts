// Turns one picture into the square PNGs, and the containers of them, that each system wants for an icon.
import { decode as decodeJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';

interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha. */
  readonly data: Uint8Array;
}

/** Gives a PNG with sides of this many pixels. */
export type AppIcon = (size: number) => Buffer;

const PNG_FIRST_BYTE = 0x89;
const ICNS_TYPES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512 };

/** Takes a PNG or a JPEG. One that is not square is centred, with nothing cut off. */
export function appIcon(image: Uint8Array): AppIcon {
  const source: Pixels = image[0] === PNG_FIRST_BYTE ? PNG.sync.read(Buffer.from(image)) : decodeJpeg(image);
  return (size) =>
    PNG.sync.write(Object.assign(new PNG({ width: size, height: size }), { data: fitted(source, size) }));
}

/** Each pixel is the mean of those that it covers, weighted by alpha so that edges gain no dark fringe. */
function fitted({ width, height, data }: Pixels, size: number): Buffer {
  const side = Math.max(width, height);
  const covered = (index: number, length: number): readonly [from: number, to: number] => {
    const edge = (at: number): number => Math.floor((at * side) / size) - Math.floor((side - length) / 2);
    return [edge(index), Math.max(edge(index + 1), edge(index) + 1)];
  };
  const result = Buffer.alloc(size * size * 4);
  for (let row = 0; row < size; row++) {
    const [top, bottom] = covered(row, height);
    for (let column = 0; column < size; column++) {
      const [left, right] = covered(column, width);
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (let y = Math.max(top, 0); y < Math.min(bottom, height); y++) {
        for (let x = Math.max(left, 0); x < Math.min(right, width); x++) {
          const at = (y * width + x) * 4;
          const weight = data[at + 3]!;
          red += data[at]! * weight;
          green += data[at + 1]! * weight;
          blue += data[at + 2]! * weight;
          alpha += weight;
        }
      }
      const area = (bottom - top) * (right - left);
      if (alpha > 0) result.set([red / alpha, green / alpha, blue / alpha, alpha / area], (row * size + column) * 4);
    }
  }
  return result;
}

/** The icon file of macOS: blocks of a type, a length and a PNG, within one block of the same form. */
export function icnsOf(icon: AppIcon): Buffer {
  const block = (type: string, body: Buffer): Buffer => {
    const head = Buffer.alloc(8, type);
    head.writeUInt32BE(head.length + body.length, 4);
    return Buffer.concat([head, body]);
  };
  return block('icns', Buffer.concat(Object.entries(ICNS_TYPES).map(([type, size]) => block(type, icon(size)))));
}
