import { CUT_SHORT, hasText, type HeaderOrFault } from './header.ts';

/** The sizes of a sample that browsers play, by encoding: integers, floats, A-law and µ-law. */
const SAMPLE_BITS = new Map([
  [1, [8, 16, 24, 32]],
  [3, [32]],
  [6, [8]],
  [7, [8]],
]);
/** The real encoding follows further on. */
const EXTENSIBLE = 0xfffe;
/** Written by programs that cannot go back to fill in the size. */
const UNKNOWN_SIZE = 0xffffffff;

export function isWav(view: DataView): boolean {
  return hasText(view, 0, 'RIFF') && hasText(view, 8, 'WAVE');
}

/** Each chunk is a name, a size and its data, padded to an even length. */
export function readWav(view: DataView): HeaderOrFault {
  let format: DataView | undefined;
  for (let at = 12; at + 8 <= view.byteLength;) {
    const left = view.byteLength - at - 8;
    const stated = view.getUint32(at + 4, true);
    const size = stated === UNKNOWN_SIZE ? left : stated;
    if (size > left) break;
    if (hasText(view, at, 'data')) return describe(format, size);
    if (hasText(view, at, 'fmt ')) format = new DataView(view.buffer, view.byteOffset + at + 8, size);
    at += 8 + size + (size % 2);
  }
  return CUT_SHORT;
}

function describe(format: DataView | undefined, dataBytes: number): HeaderOrFault {
  if (!format || format.byteLength < 16) return 'The sound is damaged: it does not tell the format of its samples.';
  const isExtensible = format.getUint16(0, true) === EXTENSIBLE && format.byteLength >= 26;
  const encoding = format.getUint16(isExtensible ? 24 : 0, true);
  const [channels, sampleRate, bits] = [
    format.getUint16(2, true),
    format.getUint32(4, true),
    format.getUint16(14, true),
  ];
  if (!SAMPLE_BITS.get(encoding)?.includes(bits))
    return `The WAV file has an unsupported compression (format ${encoding}, ${bits} bits). Save it as 16-bit PCM.`;
  return { duration: Math.floor(dataBytes / ((channels * bits) / 8)) / sampleRate, channels, sampleRate };
}
