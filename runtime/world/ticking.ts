import type { Value } from '../types/value.ts';
import type { Widget } from '../ui/widget.ts';
import type { ActorComponent } from './actor-component.ts';
import type { Actor } from './actor.ts';
import { isDue, STEP_SECONDS } from './clock.ts';
import { resumeDelaysOf } from './delays.ts';
import type { WorldObject } from './world-object.ts';
import type { World } from './world.ts';

export const TICK = 'Event.Tick';

export type TickGroup = 'controllers' | 'actors' | 'components' | 'widgets';
export type UpdatePhase = 'update' | 'lateUpdate';

/** Each list as it was at its last pass. It is copied again only after a change. */
const passes = new WeakMap<Set<WorldObject>, readonly WorldObject[]>();

export function setListed<T extends WorldObject>(list: Set<T>, object: T, listed: boolean): void {
  if (list.has(object) === listed) return;
  if (listed) list.add(object);
  else list.delete(object);
  passes.delete(list);
}

/** What joins during a pass waits for the next frame, so that a Tick which spawns its own class ends. */
function passOver<T extends WorldObject>(list: Set<T>): readonly T[] {
  if (!passes.has(list)) passes.set(list, Array.from(list));
  return passes.get(list) as readonly T[];
}

/** Only objects whose class has a Tick event are ever listed, so the others cost nothing. */
export function updateTicking(object: WorldObject, group: TickGroup, enabled: boolean): void {
  object.ticking = enabled && object.class.methods.has(TICK);
  setListed(object.world.state.ticking[group], object, object.ticking);
}

export function tickGroup(world: World, group: TickGroup): void {
  const { machine, paused, deltaSeconds } = world;
  const inputs: Value[] = [STEP_SECONDS];
  for (const object of passOver(world.state.ticking[group])) {
    if (!object.ticking || (group === 'widgets' && !(object as Widget).onScreen)) continue;
    if (group !== 'widgets') {
      const actor = group === 'components' ? (object as ActorComponent).actor! : (object as Actor);
      if (paused && !actor.TickEvenWhenPaused) continue;
      let seconds = deltaSeconds;
      if (actor === object && actor.TickInterval > 0) {
        seconds = actor.sinceTick += seconds;
        if (!isDue(actor.TickInterval, seconds)) continue;
        actor.sinceTick = 0;
      }
      inputs[0] = seconds * actor.CustomTimeDilation;
    }
    machine.invoke(object, object.class.methods.get(TICK)!, inputs);
    resumeDelaysOf(object);
  }
}

export function updateComponents(world: World, phase: UpdatePhase): void {
  const list = world.state.updating[phase];
  const { paused, deltaSeconds } = world;
  for (const component of passOver(list)) {
    if (!list.has(component)) continue;
    const actor = component.actor!;
    const seconds = deltaSeconds * actor.CustomTimeDilation;
    if (seconds > 0 && (!paused || actor.TickEvenWhenPaused)) component[phase]!(seconds);
  }
}
