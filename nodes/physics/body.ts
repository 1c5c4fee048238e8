// The settings and the state of a simulated body.
import { bool, float, target, vector } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import type { Vector } from '#runtime/math/types.ts';
import { addVectors, scaleVector, ZERO_VECTOR } from '#runtime/math/vector.ts';
import { bodyToPush } from '#runtime/physics/forces.ts';
import { fromRapier, isInWorld, toRapier } from '#runtime/physics/shapes.ts';
import { PrimitiveComponent } from '#runtime/world/primitives.ts';
import { ANGLE_UNITS } from './forces.ts';

const category = 'Physics';
const self = target(PrimitiveComponent);
const addToCurrent = bool('AddToCurrent');

const bodyOf = (primitive: PrimitiveComponent): ReturnType<typeof bodyToPush> =>
  primitive.world.physics.simulation.bodyOf(primitive);

const SETTERS = [
  [
    'SetSimulatePhysics',
    'SimulatePhysics',
    bool('Simulate'),
    'Starts or stops simulating. A component that starts leaves its parent.',
  ],
  ['SetEnableGravity', 'EnableGravity', bool('GravityEnabled'), 'Chooses whether the body falls.'],
  ['SetLinearDamping', 'LinearDamping', float('InDamping'), 'Sets the drag that slows the movement of the body.'],
  ['SetAngularDamping', 'AngularDamping', float('InDamping'), 'Sets the drag that slows the spin of the body.'],
  [
    'SetUseCCD',
    'UseCCD',
    bool('InUseCCD'),
    'Chooses whether the body is kept from passing through others when it is fast.',
  ],
  [
    'SetNotifyRigidBodyCollision',
    'SimulationGeneratesHitEvents',
    bool('NewNotifyRigidBodyCollision'),
    'Turns Simulation Generates Hit Events on or off.',
  ],
] as const;

export const setters = SETTERS.map(([name, property, pin, description]) =>
  impureNode(`Physics.${name}`, {
    category,
    description,
    unreal: `PrimitiveComponent.${name}`,
    inputs: [self, pin],
    run: (primitive, value) => primitive.setProperty(property, value),
  }),
);

export const isSimulating = pureNode('Physics.IsSimulatingPhysics', {
  category,
  description: 'Whether the simulation moves the component.',
  unreal: ['SceneComponent.IsSimulatingPhysics', 'PrimitiveComponent.IsSimulatingPhysics'],
  inputs: [self],
  output: bool(),
  run: (primitive) => primitive.simulating,
});

export const getMass = pureNode('Physics.GetMass', {
  category,
  description: 'Its mass in kilograms: the one that was set, or else one that suits its size.',
  keywords: 'weight',
  unreal: 'PrimitiveComponent.GetMass',
  inputs: [self],
  output: float(),
  run: (primitive) => primitive.mass,
});

export const setMass = impureNode('Physics.SetMassOverrideInKg', {
  title: 'Set Mass Override in Kg',
  category,
  description: 'Gives the body a mass, or with Override Mass off lets its size decide again.',
  keywords: 'weight',
  unreal: 'PrimitiveComponent.SetMassOverrideInKg',
  inputs: [self, float('MassInKg', 1), bool('OverrideMass', true)],
  run: (primitive, mass, override) => {
    primitive.setProperty('MassInKg', mass);
    primitive.setProperty('OverrideMass', override);
  },
});

export const getVelocity = pureNode('Physics.GetLinearVelocity', {
  title: 'Get Physics Linear Velocity',
  category,
  description: 'The velocity of the body, in centimetres a second.',
  keywords: 'speed',
  unreal: 'PrimitiveComponent.GetPhysicsLinearVelocity',
  inputs: [self],
  output: vector(),
  run: (primitive) => primitive.linearVelocity,
});

export const getVelocityAtPoint = pureNode('Physics.GetLinearVelocityAtPoint', {
  title: 'Get Physics Linear Velocity at Point',
  category,
  description: 'The velocity of a point in the world that moves and spins with the body.',
  unreal: 'PrimitiveComponent.GetPhysicsLinearVelocityAtPoint',
  inputs: [self, vector('Point')],
  output: vector(),
  run: (primitive, point) => {
    const body = bodyOf(primitive);
    return body && isInWorld(point) ? fromRapier(body.velocityAtPoint(toRapier(point))) : ZERO_VECTOR;
  },
});

export const setVelocity = impureNode('Physics.SetLinearVelocity', {
  title: 'Set Physics Linear Velocity',
  category,
  description: 'Sets the velocity of the body, in centimetres a second.',
  keywords: 'speed',
  unreal: 'PrimitiveComponent.SetPhysicsLinearVelocity',
  inputs: [self, vector('NewVel'), addToCurrent],
  run: (primitive, velocity, adds) =>
    bodyToPush(primitive, velocity)?.setLinvel(
      toRapier(adds ? addVectors(primitive.linearVelocity, velocity) : velocity),
      true,
    ),
});

function spinOf(primitive: PrimitiveComponent): Vector {
  const body = bodyOf(primitive);
  return body ? fromRapier(body.angvel()) : ZERO_VECTOR;
}

export const spins = ANGLE_UNITS.flatMap(([unit, radians]) => [
  pureNode(`Physics.GetAngularVelocityIn${unit}`, {
    title: `Get Physics Angular Velocity in ${unit}`,
    category,
    description: `How fast the body spins about each axis of the world, in ${unit.toLowerCase()} a second.`,
    unreal: `PrimitiveComponent.GetPhysicsAngularVelocityIn${unit}`,
    inputs: [self],
    output: vector(),
    run: (primitive) => scaleVector(spinOf(primitive), 1 / radians),
  }),
  impureNode(`Physics.SetAngularVelocityIn${unit}`, {
    title: `Set Physics Angular Velocity in ${unit}`,
    category,
    description: `Sets how fast the body spins about each axis of the world, in ${unit.toLowerCase()} a second.`,
    unreal: `PrimitiveComponent.SetPhysicsAngularVelocityIn${unit}`,
    inputs: [self, vector('NewAngVel'), addToCurrent],
    run: (primitive, velocity, adds) => {
      const spin = addVectors(adds ? spinOf(primitive) : ZERO_VECTOR, scaleVector(velocity, radians));
      bodyToPush(primitive, spin)?.setAngvel(toRapier(spin), true);
    },
  }),
]);

export const wake = impureNode('Physics.WakeRigidBody', {
  category,
  description: 'Makes a sleeping body simulate again.',
  unreal: 'PrimitiveComponent.WakeRigidBody',
  inputs: [self],
  run: (primitive) => bodyOf(primitive)?.wakeUp(),
});

export const sleep = impureNode('Physics.PutRigidBodyToSleep', {
  title: 'Put Rigid Body to Sleep',
  category,
  description: 'Stops the body where it is, until something touches, pushes or wakes it.',
  unreal: 'PrimitiveComponent.PutRigidBodyToSleep',
  inputs: [self],
  run: (primitive) => bodyOf(primitive)?.sleep(),
});

export const isAwake = pureNode('Physics.IsAnyRigidBodyAwake', {
  category,
  description: 'Whether the body simulates and has not come to rest.',
  keywords: 'sleeping',
  unreal: 'PrimitiveComponent.IsAnyRigidBodyAwake',
  inputs: [self],
  output: bool(),
  run: (primitive) => bodyOf(primitive)?.isSleeping() === false,
});
