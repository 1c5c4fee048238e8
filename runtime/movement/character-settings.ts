// The properties of CharacterMovement.
import { nativeEnum } from '../declare/data-types.ts';
import { bool, float, rotator } from '../declare/pins.ts';
import { editable, KEPT_BY_ENGINE } from '../world/property-options.ts';
import { amount } from './movement-component.ts';

export const movementMode = nativeEnum('MovementMode', {
  description: 'How a character is moving.',
  unreal: 'EMovementMode',
  entries: ['None', 'Walking', 'Falling', 'Flying'],
});

const [GENERAL, WALKING, FALLING, FLYING, ROTATION, PHYSICS] = [
  'Character Movement',
  'Walking',
  'Jumping and Falling',
  'Flying',
  'Rotation Settings',
  'Physics Interaction',
];

export const CHARACTER_SETTINGS = [
  movementMode('MovementMode', 'Walking', editable(GENERAL, 'How it is moving now.', KEPT_BY_ENGINE)),
  movementMode('DefaultLandMovementMode', 'Walking', editable(GENERAL, 'The mode that it starts in.')),
  float('GravityScale', 1, editable(GENERAL, "Multiplies the level's gravity.")),
  amount('MaxAcceleration', 2048, GENERAL, 'How quickly full input gains speed.'),
  amount('BrakingFrictionFactor', 2, GENERAL, 'Multiplies friction while it is slowing down.'),
  amount('Mass', 100, GENERAL, 'Kilograms, for Add Impulse and Add Force.'),
  bool('CanCrouch', false, editable(GENERAL, 'Whether Crouch does anything.')),
  amount('CrouchedHalfHeight', 40, GENERAL, 'The half height of the capsule while crouched.'),
  bool(
    'RunPhysicsWithNoController',
    false,
    editable(GENERAL, 'Whether it moves and falls while nothing possesses it.'),
  ),

  amount('MaxWalkSpeed', 600, WALKING, 'Top speed on the ground, and sideways in the air.'),
  amount('MaxWalkSpeedCrouched', 300, WALKING, 'Top speed on the ground while crouched.'),
  amount('MinAnalogWalkSpeed', 0, WALKING, 'The speed that the slightest input gives.'),
  amount('GroundFriction', 8, WALKING, 'Grip, for turning and for stopping. Ice is near 0.'),
  amount('BrakingDecelerationWalking', 2048, WALKING, 'Steady slowing while there is no input.'),
  amount('MaxStepHeight', 45, WALKING, 'The highest step that it walks up or down.'),
  float('WalkableFloorAngle', 44.765, editable(WALKING, 'The steepest slope that it stands on.', { min: 0, max: 90 })),
  bool('CanWalkOffLedges', true, editable(WALKING, 'When off, it stops at the edge of a drop.')),
  bool('IgnoreBaseRotation', false, editable(WALKING, 'When on, a turning floor carries it without turning it.')),

  amount('JumpZVelocity', 420, FALLING, 'The upward speed of a jump.'),
  amount('AirControl', 0.05, FALLING, 'The share of its acceleration that it has in the air, from 0 to 1.'),
  amount('FallingLateralFriction', 0, FALLING, 'Sideways friction in the air.'),
  amount('BrakingDecelerationFalling', 0, FALLING, 'Steady sideways slowing in the air while there is no input.'),

  amount('MaxFlySpeed', 600, FLYING, 'Top speed while flying.'),
  amount('BrakingDecelerationFlying', 0, FLYING, 'Steady slowing in flight while there is no input.'),

  rotator(
    'RotationRate',
    { Roll: 0, Pitch: 0, Yaw: 360 },
    editable(ROTATION, 'Degrees a second. Below 0 turns at once.'),
  ),
  bool(
    'OrientRotationToMovement',
    false,
    editable(ROTATION, 'Turns to face its input. Turn off Use Controller Rotation Yaw on the pawn.'),
  ),
  bool(
    'UseControllerDesiredRotation',
    false,
    editable(ROTATION, 'Turns to the control rotation. Turn off Use Controller Rotation Yaw on the pawn.'),
  ),

  bool(
    'EnablePhysicsInteraction',
    true,
    editable(PHYSICS, 'Whether it pushes the simulated bodies that it walks into.'),
  ),
  amount('PushForceFactor', 750000, PHYSICS, 'The most force that it pushes with.'),
] as const;
