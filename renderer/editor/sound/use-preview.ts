import { useEffect, useRef, useState } from 'react';
import { decodeSound } from '#renderer/viewport/audio/decode.ts';
import { Playback } from '#renderer/viewport/audio/playback.ts';

/** Undefined while it is being decoded. */
export function useDecoded(data: string): AudioBuffer | 'damaged' | undefined {
  const [decoded, setDecoded] = useState<{ data: string; buffer: AudioBuffer | undefined }>();
  useEffect(() => {
    let wanted = true;
    void decodeSound(data).then((buffer) => wanted && setDecoded({ data, buffer }));
    return () => void (wanted = false);
  }, [data]);
  return decoded?.data === data ? (decoded.buffer ?? 'damaged') : undefined;
}

export interface Preview {
  /** Seconds into the sound, while it plays. */
  readonly position: number | undefined;
  play(from: number): void;
  stop(): void;
}

export function usePreview(buffer: AudioBuffer | undefined, looping: boolean, gain: number): Preview {
  const [request, setRequest] = useState<{ from: number }>();
  const [position, setPosition] = useState(0);
  const playback = useRef<Playback>(undefined);

  useEffect(() => {
    if (!request || !buffer) return undefined;
    const context = new AudioContext();
    const onEnded = (): void => setRequest((current) => (current === request ? undefined : current));
    playback.current = new Playback(context, buffer, looping, request.from, { gain: 0, pan: 0, pitch: 1 }, onEnded);
    let frame = requestAnimationFrame(function follow() {
      const played = request.from + context.currentTime;
      setPosition(looping ? played % buffer.duration : Math.min(played, buffer.duration));
      frame = requestAnimationFrame(follow);
    });
    return () => {
      cancelAnimationFrame(frame);
      playback.current = undefined;
      void context.close();
    };
  }, [request, buffer, looping]);
  // Apart from the above, so that dragging the volume does not start the sound again.
  useEffect(() => playback.current?.adjust({ gain, pan: 0, pitch: 1 }), [request, buffer, looping, gain]);

  return { position: request && position, play: (from) => setRequest({ from }), stop: () => setRequest(undefined) };
}
