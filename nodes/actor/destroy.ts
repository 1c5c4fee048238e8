import { target } from '#runtime/declare/pins.ts';
import { impureNode } from '#runtime/declare/simple-nodes.ts';
import { Actor } from '#runtime/world/actor.ts';
import { destroyActor } from '#runtime/world/lifecycle.ts';

export const destroy = impureNode('Actor.Destroy', {
  title: 'Destroy Actor',
  description:
    'Runs End Play and removes the actor. Its delays and timers are cancelled, and references to it become None.',
  keywords: 'delete remove kill',
  unreal: 'Actor.K2_DestroyActor',
  inputs: [target(Actor)],
  run: destroyActor,
});
