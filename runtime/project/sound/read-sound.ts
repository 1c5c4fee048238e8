// Reads what a sound needs from the headers of its file, so that a world without speakers knows when it ends.
import { toBase64 } from '../base64.ts';
import type { SoundAsset } from '../data-schema.ts';
import { refusal, type Parsed } from '../decode.ts';
import type { HeaderOrFault, SoundHeader } from './header.ts';
import { isMp3, readMp3 } from './mp3.ts';
import { isOgg, readOgg } from './ogg.ts';
import { isWav, readWav } from './wav.ts';

export const MAX_SOUND_BYTES = 16 * 1024 * 1024;
/** A sound is decoded whole, and ten minutes of stereo take over 200 MB. */
export const MAX_SOUND_MINUTES = 10;
const MAX_CHANNELS = 8;
const SAMPLE_RATES = { min: 3000, max: 384_000 };

interface Format {
  readonly mediaType: SoundAsset['mediaType'];
  recognises(view: DataView): boolean;
  read(view: DataView): HeaderOrFault;
}

const FORMATS: readonly Format[] = [
  { mediaType: 'audio/wav', recognises: isWav, read: readWav },
  { mediaType: 'audio/ogg', recognises: isOgg, read: readOgg },
  { mediaType: 'audio/mpeg', recognises: isMp3, read: readMp3 },
];

export function readSound(bytes: Uint8Array, file: string): Parsed<SoundAsset> {
  if (bytes.length > MAX_SOUND_BYTES)
    return refusal(
      { file },
      `The sound is larger than the limit of ${MAX_SOUND_BYTES / 1024 / 1024} MB. Shorten it, or save it as OGG or MP3.`,
    );
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const format = FORMATS.find(({ recognises }) => recognises(view));
  if (!format) return refusal({ file }, 'This is not a WAV, OGG or MP3 sound. Save it as one of those.');
  const header = format.read(view);
  if (typeof header === 'string') return refusal({ file }, header);
  const fault = faultOf(header);
  if (fault) return refusal({ file }, fault);
  return { value: { kind: 'sound', ...header, mediaType: format.mediaType, data: toBase64(bytes) }, problems: [] };
}

function faultOf({ duration, channels, sampleRate }: SoundHeader): string | undefined {
  if (channels < 1 || channels > MAX_CHANNELS)
    return `The sound has ${channels} channels, and may have 1 to ${MAX_CHANNELS}.`;
  if (sampleRate < SAMPLE_RATES.min || sampleRate > SAMPLE_RATES.max)
    return `The sound has a sample rate of ${sampleRate} Hz, and may have ${SAMPLE_RATES.min} to ${SAMPLE_RATES.max}.`;
  if (duration <= 0) return 'The sound holds no samples.';
  return duration > MAX_SOUND_MINUTES * 60
    ? `The sound is longer than the limit of ${MAX_SOUND_MINUTES} minutes.`
    : undefined;
}
