import { CUT_SHORT, hasText, type HeaderOrFault } from './header.ts';

const PAGE_HEADER = 27;
const LAST_PAGE = 0b100;
/** Enough of the first packet to hold the fields of either codec. */
const CODEC_HEADER = 16;
const OPUS_RATE = 48_000;

export function isOgg(view: DataView): boolean {
  return hasText(view, 0, 'OggS');
}

/** The first page names the codec, and the last tells how many samples there have been. */
export function readOgg(view: DataView): HeaderOrFault {
  let firstPacket: number | undefined;
  for (let at = 0; at + PAGE_HEADER <= view.byteLength;) {
    if (!hasText(view, at, 'OggS')) return `The sound is damaged at byte ${at}. Copy or export it again.`;
    const body = at + PAGE_HEADER + view.getUint8(at + PAGE_HEADER - 1);
    if (body > view.byteLength) break;
    let end = body;
    for (let segment = at + PAGE_HEADER; segment < body; segment++) end += view.getUint8(segment);
    if (end > view.byteLength) break;
    firstPacket ??= body;
    if (view.getUint8(at + 5) & LAST_PAGE || (at > 0 && end === view.byteLength))
      return describe(view, firstPacket, Number(view.getBigInt64(at + 6, true)));
    at = end;
  }
  return CUT_SHORT;
}

function describe(view: DataView, packet: number, samples: number): HeaderOrFault {
  if (packet + CODEC_HEADER > view.byteLength) return CUT_SHORT;
  if (hasText(view, packet, '\x01vorbis')) {
    const sampleRate = view.getUint32(packet + 12, true);
    return { duration: samples / sampleRate, channels: view.getUint8(packet + 11), sampleRate };
  }
  if (!hasText(view, packet, 'OpusHead'))
    return 'The OGG file has an unsupported compression. Save it as Ogg Vorbis or Opus.';
  const skipped = view.getUint16(packet + 10, true);
  return { duration: (samples - skipped) / OPUS_RATE, channels: view.getUint8(packet + 9), sampleRate: OPUS_RATE };
}
