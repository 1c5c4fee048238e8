// Tweens of actors, components and splines.
import { bool, objectOf, target, transform, type Pin } from '../declare/pins.ts';
import type { Rotator, Transform, Vector } from '../math/types.ts';
import { ONE_VECTOR } from '../math/vector.ts';
import { moveComponent, sweepFault, SWEEP_INPUTS } from '../physics/move.ts';
import { Spline } from '../splines/spline.ts';
import { Actor } from '../world/actor.ts';
import { SceneComponent } from '../world/scene-component.ts';
import { channel, type Channel } from './channel.ts';
import { FLOATS, ROTATORS, VECTORS } from './kinds.ts';

const SWEEP_PINS = [
  { ...SWEEP_INPUTS[0], advanced: true },
  { ...SWEEP_INPUTS[1], advanced: true },
] as const;

interface Space {
  readonly words: string;
  of(component: SceneComponent): Transform;
  setLocation(component: SceneComponent, location: Vector): void;
  setRotation(component: SceneComponent, rotation: Rotator): void;
  setScale(component: SceneComponent, scale: Vector): void;
}

const WORLD: Space = {
  words: 'in the world',
  of: (component) => component.worldTransform,
  setLocation: (component, location) => component.setWorldLocation(location),
  setRotation: (component, rotation) => component.setWorldRotation(rotation),
  setScale: (component, scale) => component.setWorldScale(scale),
};

const RELATIVE: Space = {
  words: 'relative to its parent',
  of: (component) => component.relativeTransform,
  setLocation: (component, location) => component.setRelativeLocation(location),
  setRotation: (component, rotation) => component.setRelativeRotation(rotation),
  setScale: (component, scale) => component.setRelativeScale(scale),
};

interface Subject<T> {
  readonly group: string;
  readonly noun: string;
  readonly target: Pin<'Target', T>;
  readonly componentOf: (target: T) => SceneComponent;
}

const ACTOR: Subject<Actor> = {
  group: 'Actor',
  noun: 'an actor',
  target: target(Actor),
  componentOf: ({ root }) => root,
};
const COMPONENT: Subject<SceneComponent> = {
  group: 'Component',
  noun: 'a component',
  target: target(SceneComponent),
  componentOf: (component) => component,
};

function transformChannels<T>(prefix: string, subject: Subject<T>, space: Space): Record<string, Channel> {
  const { noun, componentOf, ...common } = subject;
  return {
    [`${prefix}Location`]: channel({
      ...common,
      title: `${prefix} Location`,
      description: `Moves ${noun} to a location ${space.words} over time, or by an offset.`,
      keywords: 'move position',
      kind: VECTORS,
      pins: SWEEP_PINS,
      read: (object) => space.of(componentOf(object)).Location,
      write(object, location, args) {
        const component = componentOf(object);
        moveComponent(component, args[0], args[1], () => space.setLocation(component, location));
      },
      fault: (object, [sweep]) => (sweep ? sweepFault(componentOf(object)) : undefined),
    }),
    [`${prefix}Rotation`]: channel({
      ...common,
      title: `${prefix} Rotation`,
      description: `Turns ${noun} to a rotation ${space.words} over time, or by any number of degrees.`,
      keywords: 'rotate turn spin',
      kind: ROTATORS,
      pins: [SWEEP_PINS[1]],
      read: (object) => space.of(componentOf(object)).Rotation,
      write(object, rotation, [teleport]) {
        const component = componentOf(object);
        moveComponent(component, false, teleport, () => space.setRotation(component, rotation));
      },
    }),
    [`${prefix}Scale`]: channel({
      ...common,
      title: `${prefix} Scale`,
      description: `Brings ${noun} to a scale ${space.words} over time, or adds to its scale.`,
      keywords: 'size grow shrink',
      kind: VECTORS,
      end: ONE_VECTOR,
      read: (object) => space.of(componentOf(object)).Scale,
      write: (object, scale) => space.setScale(componentOf(object), scale),
    }),
  };
}

function placeAlong(spline: Spline, part: number): Transform {
  const { path } = spline;
  return spline.transformAt(path.keyAtDistance(part * path.length), 'World', true);
}

const ALONG = 'Start and End are parts of its length, from 0 to 1.';

export const SCENE_CHANNELS: Readonly<Record<string, Channel>> = {
  ...transformChannels('Actor', ACTOR, WORLD),
  ...transformChannels('World', COMPONENT, WORLD),
  ...transformChannels('Relative', COMPONENT, RELATIVE),
  Spline: channel({
    title: 'Spline',
    group: 'Spline',
    description: `Travels along a spline, and gives On Update the world transform there. ${ALONG}`,
    keywords: 'path follow',
    kind: FLOATS,
    target: target(Spline),
    end: 1,
    output: { type: transform.type, of: placeAlong },
  }),
  ActorAlongSpline: channel({
    title: 'Actor Along Spline',
    group: 'Spline',
    description: `Carries an actor along a spline. ${ALONG}`,
    keywords: 'path follow move',
    kind: FLOATS,
    target: ACTOR.target,
    pins: [
      objectOf(Spline)('Spline'),
      bool('UpdateRotation', true, { tooltip: 'Turns the actor to face along the spline.' }),
      ...SWEEP_PINS,
    ],
    end: 1,
    write({ root }, part, [spline, turn, sweep, teleport]) {
      if (!spline) return;
      const { Location, Rotation } = placeAlong(spline, part);
      moveComponent(root, sweep, teleport, () => {
        root.setWorldLocation(Location);
        if (turn) root.setWorldRotation(Rotation);
      });
    },
    fault({ root }, [spline, , sweep]) {
      if (!spline) return 'Nothing moves: Spline is None. Wire it to a spline component.';
      return sweep ? sweepFault(root) : undefined;
    },
  }),
};
