// The collision and physics settings that every shape has.
import { bool, float, mapOf, type PinOptions } from '../declare/pins.ts';
import { editable, SET_BY_NODE } from '../world/property-options.ts';
import { collisionChannel, collisionEnabled, collisionProfile, collisionResponse, objectChannel } from './profiles.ts';

const collision = (tooltip: string, more?: PinOptions): PinOptions => editable('Collision', tooltip, more);
const physics = (tooltip: string, more?: PinOptions): PinOptions => editable('Physics', tooltip, more);
const lock = (verb: string, axis: string): PinOptions =>
  editable('Physics|Constraints', `Simulation does not ${verb} the world's ${axis} axis.`);

export const PRIMITIVE_PROPERTIES = [
  bool('SimulatePhysics', false, physics('Lets it fall, bounce and be pushed.', SET_BY_NODE)),
  bool('OverrideMass', false, physics('When off, its mass comes from its size.', SET_BY_NODE)),
  float('MassInKg', 100, physics('Its mass.', { ...SET_BY_NODE, editCondition: 'OverrideMass', min: 0.001 })),
  float('LinearDamping', 0.01, physics('Drag that slows its movement.', { ...SET_BY_NODE, min: 0 })),
  float('AngularDamping', 0, physics('Drag that slows its spin.', { ...SET_BY_NODE, min: 0 })),
  bool('EnableGravity', true, physics('Whether it falls while it simulates.', SET_BY_NODE)),
  float('Friction', 0.7, physics('Its grip. Two shapes that meet use their average.', { min: 0 })),
  float(
    'Restitution',
    0.3,
    physics('The share of speed that a bounce keeps. Two shapes use their average.', { min: 0, max: 1 }),
  ),
  bool('LockPositionX', false, lock('move it along', 'X')),
  bool('LockPositionY', false, lock('move it along', 'Y')),
  bool('LockPositionZ', false, lock('move it along', 'Z')),
  bool('LockRotationX', false, lock('turn it about', 'X')),
  bool('LockRotationY', false, lock('turn it about', 'Y')),
  bool('LockRotationZ', false, lock('turn it about', 'Z')),
  bool(
    'SimulationGeneratesHitEvents',
    false,
    collision('Whether the contacts of simulated bodies fire its hit events.', SET_BY_NODE),
  ),
  bool('GenerateOverlapEvents', true, collision('Overlap events fire only when both shapes have this on.')),
  bool('CanCharacterStepUpOn', true, collision('When off, it is a wall to a walking character, however low it is.')),
  bool('UseCCD', false, collision('Keeps a fast simulated body from passing through others.', SET_BY_NODE)),
  collisionProfile(
    'CollisionProfile',
    'BlockAllDynamic',
    collision('The preset that says what it blocks, overlaps and ignores.'),
  ),
  collisionEnabled(
    'CustomCollisionEnabled',
    'QueryAndPhysics',
    collision('What it takes part in, under the Custom preset.', SET_BY_NODE),
  ),
  objectChannel(
    'CustomObjectType',
    'WorldDynamic',
    collision('What kind of thing it is, under the Custom preset.', SET_BY_NODE),
  ),
  mapOf(collisionChannel, collisionResponse)(
    'CustomResponses',
    undefined,
    collision("Its responses under the Custom preset, where they differ from a channel's default.", SET_BY_NODE),
  ),
] as const;
