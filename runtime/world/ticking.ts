import type { Value } from '../types/value.ts';
import { STEP_SECONDS } from './clock.ts';
import { resumeDelaysOf } from './delays.ts';
import type { WorldObject } from './world-object.ts';
import type { World } from './world.ts';

export const TICK = 'Event.Tick';
const TICK_INPUTS: Value[] = [STEP_SECONDS];

export type TickGroup = 'actors' | 'components' | 'widgets';

/** Only objects whose class has a Tick event are ever listed, so the others cost nothing. */
export function updateTicking(object: WorldObject, group: TickGroup, enabled: boolean): void {
  const ticking = object.world.state.ticking[group];
  object.ticking = enabled && object.class.methods.has(TICK);
  if (object.ticking) ticking.add(object);
  else ticking.delete(object);
}

export function tickGroup(world: World, group: TickGroup): void {
  // A copy: what joins during the pass waits for the next frame, so that a Tick which spawns its own class ends.
  for (const object of Array.from(world.state.ticking[group])) {
    if (!object.ticking) continue;
    world.machine.invoke(object, object.class.methods.get(TICK)!, TICK_INPUTS);
    resumeDelaysOf(object);
  }
}
