// An actor's transform is that of its root component.
import { bool, float, objectOf, rotator, target, transform, vector } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { forwardOf, rightOf, upOf } from '#runtime/math/rotator.ts';
import { distance, ONE_VECTOR } from '#runtime/math/vector.ts';
import { SWEEP_INPUTS } from '#runtime/physics/move.ts';
import { Actor } from '#runtime/world/actor.ts';
import { isValid } from '#runtime/world/world-object.ts';
import { move, SWEEP_HIT, withMoved } from '../physics/sweep-pins.ts';

const category = 'Transformation';
const self = target(Actor);

export const getLocation = pureNode('Actor.GetLocation', {
  title: 'Get Actor Location',
  category,
  description: 'Where the actor is in the world.',
  keywords: 'position',
  unreal: 'Actor.K2_GetActorLocation',
  inputs: [self],
  output: vector(),
  run: ({ root }) => root.worldLocation,
});

export const getRotation = pureNode('Actor.GetRotation', {
  title: 'Get Actor Rotation',
  category,
  description: 'How the actor is turned in the world.',
  unreal: 'Actor.K2_GetActorRotation',
  inputs: [self],
  output: rotator(),
  run: ({ root }) => root.worldRotation,
});

export const getScale = pureNode('Actor.GetScale3D', {
  title: 'Get Actor Scale 3D',
  category,
  description: 'The scale of the actor on each of its axes.',
  keywords: 'size',
  unreal: 'Actor.GetActorScale3D',
  inputs: [self],
  output: vector(),
  run: ({ root }) => root.worldTransform.Scale,
});

export const getTransform = pureNode('Actor.GetTransform', {
  title: 'Get Actor Transform',
  category,
  description: 'The location, rotation and scale of the actor in the world.',
  unreal: 'Actor.GetTransform',
  inputs: [self],
  output: transform(),
  run: ({ root }) => root.worldTransform,
});

export const directions = Object.entries({ Forward: forwardOf, Right: rightOf, Up: upOf }).map(([way, axisOf]) =>
  pureNode(`Actor.Get${way}Vector`, {
    title: `Get Actor ${way} Vector`,
    category,
    description: `The direction that is ${way.toLowerCase()} for the actor, with length 1.`,
    keywords: 'direction axis',
    unreal: `Actor.GetActor${way}Vector`,
    inputs: [self],
    output: vector(),
    run: ({ root }) => axisOf(root.worldRotation),
  }),
);

export const getDistanceTo = pureNode('Actor.GetDistanceTo', {
  category,
  description: 'Centimetres between two actors, or 0 when the other is None.',
  unreal: 'Actor.GetDistanceTo',
  inputs: [self, objectOf(Actor)('OtherActor')],
  output: float(),
  run: ({ root }, other) => (isValid(other) ? distance(root.worldLocation, other.root.worldLocation) : 0),
});

export const setLocation = impureNode('Actor.SetLocation', {
  title: 'Set Actor Location',
  category,
  description: 'Puts the actor at a point in the world.',
  keywords: 'position move teleport',
  unreal: 'Actor.K2_SetActorLocation',
  inputs: [self, vector('NewLocation'), ...SWEEP_INPUTS],
  outputs: [SWEEP_HIT, bool()],
  run: ({ root }, location, sweep, teleport) =>
    withMoved(move(root, sweep, teleport, () => root.setWorldLocation(location))),
});

export const setRotation = impureNode('Actor.SetRotation', {
  title: 'Set Actor Rotation',
  category,
  description: 'Turns the actor to a rotation in the world.',
  keywords: 'rotate turn',
  unreal: 'Actor.K2_SetActorRotation',
  inputs: [self, rotator('NewRotation')],
  run: ({ root }, rotation) => root.setWorldRotation(rotation),
});

export const setLocationAndRotation = impureNode('Actor.SetLocationAndRotation', {
  title: 'Set Actor Location And Rotation',
  category,
  description: 'Moves and turns the actor at once.',
  keywords: 'position teleport',
  unreal: 'Actor.K2_SetActorLocationAndRotation',
  inputs: [self, vector('NewLocation'), rotator('NewRotation'), ...SWEEP_INPUTS],
  outputs: [SWEEP_HIT, bool()],
  run: ({ root }, location, rotation, sweep, teleport) =>
    withMoved(
      move(root, sweep, teleport, () => {
        root.setWorldLocation(location);
        root.setWorldRotation(rotation);
      }),
    ),
});

export const setScale = impureNode('Actor.SetScale3D', {
  title: 'Set Actor Scale 3D',
  category,
  description: 'Scales the actor on each of its axes.',
  keywords: 'size resize',
  unreal: 'Actor.SetActorScale3D',
  inputs: [self, vector('NewScale3D', ONE_VECTOR)],
  run: ({ root }, scale) => root.setWorldScale(scale),
});

export const setTransform = impureNode('Actor.SetTransform', {
  title: 'Set Actor Transform',
  category,
  description: 'Sets the location, rotation and scale of the actor in the world.',
  unreal: 'Actor.K2_SetActorTransform',
  inputs: [self, transform('NewTransform'), ...SWEEP_INPUTS],
  outputs: [SWEEP_HIT, bool()],
  run: ({ root }, placement, sweep, teleport) =>
    withMoved(move(root, sweep, teleport, () => root.setWorldTransform(placement))),
});

export const addWorldOffset = impureNode('Actor.AddWorldOffset', {
  title: 'Add Actor World Offset',
  category,
  description: 'Moves the actor along the axes of the world.',
  keywords: 'location position move translate',
  unreal: 'Actor.K2_AddActorWorldOffset',
  inputs: [self, vector('DeltaLocation'), ...SWEEP_INPUTS],
  output: SWEEP_HIT,
  run: ({ root }, delta, sweep, teleport) => move(root, sweep, teleport, () => root.addWorldOffset(delta)),
});

export const addLocalOffset = impureNode('Actor.AddLocalOffset', {
  title: 'Add Actor Local Offset',
  category,
  description: 'Moves the actor along its own axes: X is the way that it faces.',
  keywords: 'location position move translate',
  unreal: 'Actor.K2_AddActorLocalOffset',
  inputs: [self, vector('DeltaLocation'), ...SWEEP_INPUTS],
  output: SWEEP_HIT,
  run: ({ root }, delta, sweep, teleport) => move(root, sweep, teleport, () => root.addLocalOffset(delta)),
});

export const addWorldRotation = impureNode('Actor.AddWorldRotation', {
  title: 'Add Actor World Rotation',
  category,
  description: 'Turns the actor about the axes of the world.',
  keywords: 'rotate spin turn',
  unreal: 'Actor.K2_AddActorWorldRotation',
  inputs: [self, rotator('DeltaRotation')],
  run: ({ root }, delta) => root.addWorldRotation(delta),
});

export const addLocalRotation = impureNode('Actor.AddLocalRotation', {
  title: 'Add Actor Local Rotation',
  category,
  description: 'Turns the actor about its own axes.',
  keywords: 'rotate spin turn',
  unreal: 'Actor.K2_AddActorLocalRotation',
  inputs: [self, rotator('DeltaRotation')],
  run: ({ root }, delta) => root.addLocalRotation(delta),
});
