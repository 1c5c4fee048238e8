import type { Heard } from '#runtime/audio/hearing.ts';

export interface Mix extends Heard {
  readonly pitch: number;
}

/** In seconds. A sudden change of volume would click. */
const SMOOTHING = 0.008;
const RELEASE = 6 * SMOOTHING;

/** One sound on its way to the speakers. It takes itself apart when it ends. */
export class Playback {
  readonly #source: AudioBufferSourceNode;
  readonly #gain: GainNode;
  readonly #panner: StereoPannerNode;
  #mix: Mix;

  constructor(
    context: AudioContext,
    buffer: AudioBuffer,
    loop: boolean,
    offset: number,
    mix: Mix,
    onEnded?: () => void,
  ) {
    this.#mix = mix;
    this.#source = new AudioBufferSourceNode(context, { buffer, loop, playbackRate: mix.pitch });
    this.#gain = new GainNode(context, { gain: mix.gain });
    this.#panner = new StereoPannerNode(context, { pan: mix.pan });
    this.#source.connect(this.#gain).connect(this.#panner).connect(context.destination);
    this.#source.addEventListener('ended', () => {
      this.#panner.disconnect();
      onEnded?.();
    });
    this.#source.start(0, offset);
  }

  adjust(mix: Mix): void {
    const now = this.#source.context.currentTime;
    if (mix.gain !== this.#mix.gain) this.#gain.gain.setTargetAtTime(mix.gain, now, SMOOTHING);
    if (mix.pan !== this.#mix.pan) this.#panner.pan.setTargetAtTime(mix.pan, now, SMOOTHING);
    this.#source.playbackRate.value = mix.pitch;
    this.#mix = mix;
  }

  stop(): void {
    this.adjust({ ...this.#mix, gain: 0 });
    this.#source.stop(this.#source.context.currentTime + RELEASE);
  }
}
