// What overlaps what, as the overlap events have told it.
import { arrayOf, bool, classOf, objectOf, target } from '#runtime/declare/pins.ts';
import { pureNode } from '#runtime/declare/simple-nodes.ts';
import { actorsOverlap, overlapsOfActor } from '#runtime/physics/overlaps.ts';
import { Actor } from '#runtime/world/actor.ts';
import { PrimitiveComponent } from '#runtime/world/primitives.ts';

const category = 'Collision';
const classFilter = classOf(Actor)('ClassFilter', undefined, { tooltip: 'Leaves out actors of other classes.' });
const actors = arrayOf(objectOf(Actor))('OverlappingActors');
const components = arrayOf(objectOf(PrimitiveComponent));

export function actorsOf(primitives: readonly PrimitiveComponent[], className: string | null): Actor[] {
  return [...new Set(primitives.map(({ actor }) => actor!))].filter(
    (actor) => className === null || actor.isA(className),
  );
}

export const actorsOnActor = pureNode('Actor.GetOverlappingActors', {
  category,
  description: 'The actors that any part of this one overlaps.',
  unreal: 'Actor.GetOverlappingActors',
  inputs: [target(Actor), classFilter],
  output: actors,
  run: (actor, className) => actorsOf(overlapsOfActor(actor), className),
});

export const componentsOnActor = pureNode('Actor.GetOverlappingComponents', {
  category,
  description: 'The components that any part of this actor overlaps.',
  unreal: 'Actor.GetOverlappingComponents',
  inputs: [target(Actor)],
  output: components('OverlappingComponents'),
  run: (actor) => overlapsOfActor(actor),
});

export const actorIsOnActor = pureNode('Actor.IsOverlappingActor', {
  category,
  description: 'Whether any part of this actor overlaps any part of the other.',
  unreal: 'Actor.IsOverlappingActor',
  inputs: [target(Actor), objectOf(Actor)('Other')],
  output: bool(),
  run: (actor, other) => other !== null && actorsOverlap(actor, other),
});

export const actorsOnComponent = pureNode('Component.GetOverlappingActors', {
  category,
  description: 'The actors that the component overlaps.',
  unreal: 'PrimitiveComponent.GetOverlappingActors',
  inputs: [target(PrimitiveComponent), classFilter],
  output: actors,
  run: ({ overlapping }, className) => actorsOf(overlapping, className),
});

export const componentsOnComponent = pureNode('Component.GetOverlappingComponents', {
  category,
  description: 'The components that this one overlaps.',
  unreal: 'PrimitiveComponent.GetOverlappingComponents',
  inputs: [target(PrimitiveComponent)],
  output: components('OutOverlappingComponents'),
  run: ({ overlapping }) => [...overlapping],
});

export const actorIsOnComponent = pureNode('Component.IsOverlappingActor', {
  category,
  description: 'Whether the component overlaps any part of an actor.',
  unreal: 'PrimitiveComponent.IsOverlappingActor',
  inputs: [target(PrimitiveComponent), objectOf(Actor)('Other')],
  output: bool(),
  run: ({ overlapping }, other) => overlapping.some(({ actor }) => actor === other),
});

export const componentIsOnComponent = pureNode('Component.IsOverlappingComponent', {
  category,
  description: 'Whether the component overlaps another.',
  unreal: 'PrimitiveComponent.IsOverlappingComponent',
  inputs: [target(PrimitiveComponent), objectOf(PrimitiveComponent)('OtherComp')],
  output: bool(),
  run: ({ overlapping }, other) => other !== null && overlapping.includes(other),
});
