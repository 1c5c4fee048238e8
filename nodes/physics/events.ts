import { bool, objectOf, vector } from '#runtime/declare/pins.ts';
import { eventNode } from '#runtime/declare/simple-nodes.ts';
import { hitResult } from '#runtime/physics/trace.ts';
import { Actor } from '#runtime/world/actor.ts';
import { PrimitiveComponent } from '#runtime/world/primitives.ts';

const classes = ['Actor'];

export const hit = eventNode('Event.Hit', {
  description:
    'Fires when the actor blocks or is blocked: in a swept move, or with Simulation Generates Hit Events on.',
  keywords: 'collision collide bump',
  unreal: 'Actor.ReceiveHit',
  classes,
  outputs: [
    objectOf(PrimitiveComponent)('MyComp'),
    objectOf(Actor)('Other'),
    objectOf(PrimitiveComponent)('OtherComp'),
    bool('SelfMoved'),
    vector('HitLocation'),
    vector('HitNormal'),
    vector('NormalImpulse'),
    hitResult('Hit'),
  ],
});

export const beginOverlap = eventNode('Event.ActorBeginOverlap', {
  description: 'Fires when the actor begins to overlap another. Both need Generate Overlap Events.',
  keywords: 'collision trigger enter touch',
  unreal: 'Actor.ReceiveActorBeginOverlap',
  classes,
  outputs: [objectOf(Actor)('OtherActor')],
});

export const endOverlap = eventNode('Event.ActorEndOverlap', {
  description: 'Fires when no part of the actor overlaps the other any more.',
  keywords: 'collision trigger leave exit',
  unreal: 'Actor.ReceiveActorEndOverlap',
  classes,
  outputs: [objectOf(Actor)('OtherActor')],
});
