import { bool, objectOf, target } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { Actor } from '#runtime/world/actor.ts';
import { primitivesOf } from '#runtime/world/primitives.ts';

export const getOwner = pureNode('Actor.GetOwner', {
  description: 'The actor that was given as Owner when this one was spawned.',
  unreal: 'Actor.GetOwner',
  inputs: [target(Actor)],
  output: objectOf(Actor)(),
  run: (actor) => actor.owner as Actor | null,
});

export const setHiddenInGame = impureNode('Actor.SetHiddenInGame', {
  title: 'Set Actor Hidden In Game',
  category: 'Rendering',
  description: 'Hides or shows all of an actor. Its collision is not affected.',
  keywords: 'visibility visible show hide',
  unreal: 'Actor.SetActorHiddenInGame',
  inputs: [target(Actor), bool('NewHidden')],
  run: (actor, hidden) => {
    actor.HiddenInGame = hidden;
  },
});

export const setEnableCollision = impureNode('Actor.SetEnableCollision', {
  title: 'Set Actor Enable Collision',
  category: 'Collision',
  description: 'Turns the collision of all the components of an actor on or off.',
  unreal: 'Actor.SetActorEnableCollision',
  inputs: [target(Actor), bool('NewActorEnableCollision')],
  run: (actor, enabled) => {
    actor.EnableCollision = enabled;
    for (const primitive of primitivesOf(actor)) primitive.collisionChanged();
  },
});

export const setTickEnabled = impureNode('Actor.SetTickEnabled', {
  title: 'Set Actor Tick Enabled',
  description: 'Starts or stops Event Tick for an actor. Its components go on ticking.',
  unreal: 'Actor.SetActorTickEnabled',
  inputs: [target(Actor), bool('Enabled')],
  run: (actor, enabled) => actor.setTickEnabled(enabled),
});
