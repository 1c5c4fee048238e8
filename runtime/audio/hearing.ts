import { unrotateVector } from '../math/rotator.ts';
import { saturate } from '../math/scalar.ts';
import { subtractVectors, vectorLength } from '../math/vector.ts';
import type { View } from '../world/view.ts';
import type { AudioComponent } from './audio-component.ts';

export interface Heard {
  readonly gain: number;
  /** From -1, left, to 1, right. */
  readonly pan: number;
}

/** Nearer than this, a sound moves to the middle, so that one at the listener does not jump from ear to ear. */
const CLOSE_BY = 100;

export function heardFrom({ location, rotation }: View, component: AudioComponent): Heard {
  const { volume, AllowSpatialization, InnerRadius, FalloffDistance } = component;
  if (!AllowSpatialization) return { gain: volume, pan: 0 };
  const offset = unrotateVector(rotation, subtractVectors(component.worldLocation, location));
  const distance = vectorLength(offset);
  if (!Number.isFinite(distance)) return { gain: 0, pan: 0 };
  const share = distance <= InnerRadius ? 1 : saturate(1 - (distance - InnerRadius) / Math.max(FalloffDistance, 0));
  return { gain: volume * (share || 0), pan: offset.Y / Math.max(distance, CLOSE_BY) };
}
