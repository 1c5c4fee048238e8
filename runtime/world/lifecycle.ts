// The life of an actor: create, set values, construct, begin play, end play.
import type { Transform } from '../math/types.ts';
import { CONSTRUCTION_SCRIPT } from '../project/schema.ts';
import type { ActorComponent } from './actor-component.ts';
import type { Actor, EndPlayReason } from './actor.ts';
import { cancelDelaysOf } from './delays.ts';
import { applyAutoReceiveInput, setInputEnabled } from './input.ts';
import { createParts } from './parts.ts';
import { SceneComponent } from './scene-component.ts';
import { updateTicking } from './ticking.ts';
import { clearTimersOf } from './timers.ts';
import type { WorldObject } from './world-object.ts';
import type { CreateOptions, World } from './world.ts';

const BEGIN_PLAY = 'Event.BeginPlay';
const END_PLAY = 'Event.EndPlay';

/** Makes an actor with its components, and runs none of its graphs. Set its values, then call `finishSpawn`. */
export function createActor(world: World, className: string, transform: Transform, options?: CreateOptions): Actor {
  const actor = world.create(className, options) as Actor;
  const root = world.create('SceneComponent', { name: 'DefaultSceneRoot', owner: actor }) as SceneComponent;
  root.setRelativeTransform(transform);
  actor.RootComponent = root;
  actor.components.push(root);
  createParts<ActorComponent>(actor, (component, parent) => {
    if (component instanceof SceneComponent) component.attachTo(parent instanceof SceneComponent ? parent : root);
    actor.components.push(component);
    component.register();
  });
  world.state.actors.add(actor);
  return actor;
}

export function constructActor(actor: Actor): void {
  if (actor.destroyed) return;
  const { state } = actor.world;
  state.constructing++;
  actor.call(CONSTRUCTION_SCRIPT);
  state.constructing--;
  if (actor.destroyed) return;
  actor.stage = 'constructed';
  actor.bindEvents();
  for (const component of actor.components) component.bindEvents();
}

export function beginPlay(actor: Actor): void {
  if (actor.stage !== 'constructed') return;
  actor.stage = 'playing';
  applyAutoReceiveInput(actor);
  updateTicking(actor, 'actors', actor.TickEnabled);
  for (const component of actor.components) {
    if (actor.destroyed) return;
    component.playing = true;
    updateTicking(component, 'components', true);
    component.call(BEGIN_PLAY);
  }
  if (!actor.destroyed) actor.call(BEGIN_PLAY);
}

export function finishSpawn(actor: Actor): void {
  constructActor(actor);
  if (actor.world.state.phase === 'playing') beginPlay(actor);
}

export function endPlay(actor: Actor, reason: EndPlayReason): void {
  const wasPlaying = actor.stage === 'playing';
  actor.stage = 'ending';
  if (!wasPlaying) return;
  actor.call(END_PLAY, reason);
  for (const component of actor.components) {
    if (!component.playing) continue;
    component.playing = false;
    component.call(END_PLAY, reason);
  }
}

export function destroyActor(actor: Actor): void {
  if (actor.stage === 'ending') return;
  endPlay(actor, 'Destroyed');
  actor.call('Event.Destroyed');
  actor.broadcast('OnDestroyed', actor);

  for (const component of actor.components) {
    component.unregister();
    updateTicking(component, 'components', false);
    retire(component);
  }
  updateTicking(actor, 'actors', false);
  setInputEnabled(actor, false);
  actor.world.state.actors.delete(actor);
  retire(actor);
}

function retire(object: WorldObject): void {
  object.destroyed = true;
  // Or a chain of actors, each spawned by the last, would stay in memory and in every snapshot.
  object.owner = null;
  cancelDelaysOf(object);
  clearTimersOf(object);
}
