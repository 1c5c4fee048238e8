import { CUT_SHORT, hasText, type HeaderOrFault } from './header.ts';

const MPEG_1 = 3;
const KILOBITS = {
  mpeg1: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  later: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
};
/** By the version field: MPEG 2.5, none, MPEG 2 and MPEG 1. */
const SAMPLE_RATES = [[11_025, 12_000, 8000], [], [22_050, 24_000, 16_000], [44_100, 48_000, 32_000]];
const MONO = 3;
/** How far past its tag a file's first frame may lie. */
const MAX_PADDING = 4096;

interface Frame {
  readonly at: number;
  readonly end: number;
  readonly samples: number;
  readonly channels: number;
  readonly sampleRate: number;
  /** Where an encoder's summary lies, if this frame holds one in place of samples. */
  readonly summary: number;
}

/** Only Layer III. */
function frameAt(view: DataView, at: number): Frame | undefined {
  if (at + 4 > view.byteLength || (view.getUint16(at) & 0xffe6) !== 0xffe2) return undefined;
  const bits = view.getUint32(at);
  const version = (bits >> 19) & 3;
  const isFirst = version === MPEG_1;
  const kilobits = (isFirst ? KILOBITS.mpeg1 : KILOBITS.later)[(bits >> 12) & 15];
  const sampleRate = SAMPLE_RATES[version]![(bits >> 10) & 3];
  if (!kilobits || !sampleRate) return undefined;
  const samples = isFirst ? 1152 : 576;
  const channels = ((bits >> 6) & 3) === MONO ? 1 : 2;
  const end = at + Math.floor((samples * kilobits * 125) / sampleRate) + ((bits >> 9) & 1);
  const sideBytes = (isFirst ? [17, 32] : [9, 17])[channels - 1]!;
  return { at, end, samples, channels, sampleRate, summary: at + 4 + sideBytes };
}

/** Any bytes may look like one frame, so another has to follow it. */
function findFrame(view: DataView, from: number, within = view.byteLength): Frame | undefined {
  for (let at = from; at < Math.min(from + within, view.byteLength); at++) {
    const frame = frameAt(view, at);
    if (frame && frameAt(view, frame.end)?.sampleRate === frame.sampleRate) return frame;
  }
  return undefined;
}

/** An ID3 tag's size has seven bits in each byte. */
function afterTags(view: DataView): number {
  let at = 0;
  while (at + 10 <= view.byteLength && hasText(view, at, 'ID3'))
    at += 10 + [6, 7, 8, 9].reduce((size, i) => size * 128 + view.getUint8(at + i), 0);
  return at;
}

export function isMp3(view: DataView): boolean {
  return hasText(view, 0, 'ID3') || findFrame(view, 0, MAX_PADDING) !== undefined;
}

/** Counts the frames, which is right for variable bit rates too. */
export function readMp3(view: DataView): HeaderOrFault {
  const first = findFrame(view, afterTags(view), MAX_PADDING);
  if (!first) return 'The sound is damaged: no MP3 samples follow its tag.';
  let frames = 0;
  let frame: Frame | undefined = first;
  for (; frame && frame.end <= view.byteLength; frames++)
    frame = frameAt(view, frame.end) ?? findFrame(view, frame.end);
  const summary = summaryIn(view, first);
  if (summary) frames--;
  // Encoders disagree on whether the summary counts itself.
  if (summary && frames < summary.frames - 1) return CUT_SHORT;
  const { samples, channels, sampleRate } = first;
  return { duration: (frames * samples - (summary?.silence ?? 0)) / sampleRate, channels, sampleRate };
}

/** `silence` is the samples that the encoder added at both ends, which browsers leave out. */
function summaryIn(view: DataView, { summary: at, end }: Frame): { frames: number; silence: number } | undefined {
  if (at + 12 > end || !['Xing', 'Info'].some((name) => hasText(view, at, name))) return undefined;
  const fields = view.getUint32(at + 4);
  const encoder = [4, 4, 100, 4].reduce((sum, size, field) => sum + ((fields >> field) & 1) * size, at + 8);
  const tellsSilence = encoder + 24 <= end && ['LAME', 'Lav'].some((name) => hasText(view, encoder, name));
  const added = tellsSilence ? view.getUint32(encoder + 20) : 0;
  return { frames: fields & 1 ? view.getUint32(at + 8) : 0, silence: ((added >> 12) & 0xfff) + (added & 0xfff) };
}
