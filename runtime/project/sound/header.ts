export interface SoundHeader {
  /** In seconds. */
  readonly duration: number;
  readonly channels: number;
  readonly sampleRate: number;
}

/** What a file tells of itself, or why it cannot be played. */
export type HeaderOrFault = SoundHeader | string;

export const CUT_SHORT = 'The sound is cut short: the file ends before its samples do. Copy or export it again.';

export function hasText(view: DataView, at: number, text: string): boolean {
  return (
    at + text.length <= view.byteLength && [...text].every((sign, i) => view.getUint8(at + i) === sign.charCodeAt(0))
  );
}
