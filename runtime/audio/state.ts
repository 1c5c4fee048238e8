// What is playing. Speakers only mirror this, so sounds end in the same frame with or without them.
import { STEP_SECONDS } from '../world/clock.ts';
import type { World } from '../world/world.ts';
import type { AudioComponent } from './audio-component.ts';

export const MAX_VOICES = 32;

export interface AudioState {
  /** The components that have a voice, oldest first. */
  readonly sounding: Set<AudioComponent>;
  /** Those whose On Audio Finished is due. */
  readonly finished: Set<AudioComponent>;
}

export function emptyAudioState(): AudioState {
  return { sounding: new Set(), finished: new Set() };
}

/** Loops are spared while anything else can go, since music would never come back. */
export function makeRoomForVoice({ sounding }: AudioState): void {
  if (sounding.size < MAX_VOICES) return;
  const all = [...sounding];
  (all.find(({ asset }) => !asset?.looping) ?? all[0]!).stop();
}

/** Sounds keep real time, whatever the dilation. It comes first in a step, so a new sound is first seen at its start. */
export function stepAudio(world: World): void {
  const { sounding, finished } = world.state.audio;
  for (const component of sounding) component.advance(STEP_SECONDS);
  if (finished.size === 0) return;
  // What these events stop is told of in the next frame, so that two of them cannot go on for ever.
  for (const component of Array.from(finished)) if (finished.delete(component)) component.reportFinished();
}

export function endSoundsOfLevel(world: World): void {
  const { sounding, finished } = world.state.audio;
  for (const component of [...sounding, ...finished]) if (!component.outlivesLevel) component.discard();
}
