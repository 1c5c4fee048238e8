import { fromBase64 } from '#runtime/project/base64.ts';
import type { SoundAsset } from '#runtime/project/data-schema.ts';

const SAMPLE_RATE = 48_000;

/** Needs no gesture and makes no request. Gives nothing for a sound that the browser cannot decode. */
export async function decodeSound(data: SoundAsset['data']): Promise<AudioBuffer | undefined> {
  const bytes = fromBase64(data);
  const decoder = new OfflineAudioContext(1, 1, SAMPLE_RATE);
  return bytes && decoder.decodeAudioData(bytes.buffer as ArrayBuffer).catch(() => undefined);
}
