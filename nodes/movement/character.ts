import { bool, float, target, vector } from '#runtime/declare/pins.ts';
import { eventNode, impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { CharacterMovement } from '#runtime/movement/character-movement.ts';
import { movementMode } from '#runtime/movement/character-settings.ts';
import { Character } from '#runtime/movement/character.ts';
import { addScaled } from '#runtime/movement/velocity.ts';
import { hitResult } from '#runtime/physics/trace.ts';

const category = 'Character';
const MOVEMENT = 'Pawn|Components|Character Movement';
const classes = ['Character'];

export const jump = impureNode('Character.Jump', {
  category,
  description: 'Makes the character jump in its next move, if it can.',
  unreal: 'Character.Jump',
  inputs: [target(Character)],
  run: (character) => character.jump(),
});

export const stopJumping = impureNode('Character.StopJumping', {
  category,
  description: 'Lets go of Jump, which cuts short a jump that Jump Max Hold Time is keeping up.',
  unreal: 'Character.StopJumping',
  inputs: [target(Character)],
  run: (character) => void (character.PressedJump = false),
});

export const canJump = pureNode('Character.CanJump', {
  category,
  description: 'Whether Jump would work now.',
  unreal: 'Character.CanJump',
  inputs: [target(Character)],
  output: bool(),
  run: (character) => character.movement.canJump(character),
});

export const crouch = impureNode('Character.Crouch', {
  category,
  description: 'Shrinks the capsule and slows the character. Its Character Movement must have Can Crouch on.',
  keywords: 'duck sneak',
  unreal: 'Character.Crouch',
  inputs: [target(Character)],
  run({ movement, name }, call) {
    movement.wantsToCrouch = movement.CanCrouch;
    if (!movement.CanCrouch) call.warn(`${name} cannot crouch. Turn on Can Crouch in its Character Movement.`);
  },
});

export const unCrouch = impureNode('Character.UnCrouch', {
  category,
  description: 'Stands the character up, as soon as there is room.',
  keywords: 'uncrouch stand',
  unreal: 'Character.UnCrouch',
  inputs: [target(Character)],
  run: ({ movement }) => void (movement.wantsToCrouch = false),
});

export const launch = impureNode('Character.LaunchCharacter', {
  category,
  description: 'Throws the character into the air. The velocity is added to its own, except where an override is on.',
  keywords: 'jump pad knockback dash',
  unreal: 'Character.LaunchCharacter',
  inputs: [target(Character), vector('LaunchVelocity'), bool('XYOverride'), bool('ZOverride')],
  run: ({ movement }, velocity, overrideXY, overrideZ) => movement.launch(velocity, overrideXY, overrideZ),
});

export const setMovementMode = impureNode('CharacterMovement.SetMovementMode', {
  category: MOVEMENT,
  description: 'Makes the character walk, fall, fly or stay still.',
  keywords: 'fly enable',
  unreal: 'CharacterMovementComponent.SetMovementMode',
  inputs: [target(CharacterMovement), movementMode('NewMovementMode')],
  run: (movement, mode) => movement.setMode(mode),
});

export const disableMovement = impureNode('CharacterMovement.DisableMovement', {
  category: MOVEMENT,
  description: 'Holds the character still, even in the air, until Set Movement Mode.',
  keywords: 'freeze',
  unreal: 'CharacterMovementComponent.DisableMovement',
  inputs: [target(CharacterMovement)],
  run: (movement) => movement.setMode('None'),
});

export const addImpulse = impureNode('CharacterMovement.AddImpulse', {
  category: MOVEMENT,
  description: "Gives the character one push. With Velocity Change on, the character's mass is ignored.",
  unreal: 'CharacterMovementComponent.AddImpulse',
  inputs: [target(CharacterMovement), vector('Impulse'), bool('VelocityChange')],
  run(movement, impulse, velocityChange) {
    if (movement.MovementMode === 'None') return;
    movement.pendingImpulse = addScaled(movement.pendingImpulse, impulse, velocityChange ? 1 : 1 / movement.Mass);
  },
});

export const addForce = impureNode('CharacterMovement.AddForce', {
  category: MOVEMENT,
  description: 'Pushes the character for one frame. Call it on every Tick for a steady push.',
  unreal: 'CharacterMovementComponent.AddForce',
  inputs: [target(CharacterMovement), vector('Force')],
  run(movement, force) {
    if (movement.MovementMode === 'None') return;
    movement.pendingForce = addScaled(movement.pendingForce, force, 1 / movement.Mass);
  },
});

export const getCurrentAcceleration = pureNode('CharacterMovement.GetCurrentAcceleration', {
  category: MOVEMENT,
  description: 'The acceleration that input asked for in the last move.',
  unreal: 'CharacterMovementComponent.GetCurrentAcceleration',
  inputs: [target(CharacterMovement)],
  output: vector(),
  run: (movement) => movement.acceleration,
});

export const isWalking = pureNode('CharacterMovement.IsWalking', {
  category: MOVEMENT,
  description: 'Whether the movement mode is Walking, even at a standstill.',
  unreal: 'CharacterMovementComponent.IsWalking',
  inputs: [target(CharacterMovement)],
  output: bool(),
  run: (movement) => movement.onGround,
});

const crouchOutputs = [float('HalfHeightAdjust'), float('ScaledHalfHeightAdjust')];

export const characterEvents = [
  eventNode('Event.OnLanded', {
    description: 'Fires when the character lands. Its velocity is still that of the fall.',
    keywords: 'on landed ground',
    unreal: 'Character.OnLanded',
    classes,
    outputs: [hitResult('Hit')],
  }),
  eventNode('Event.OnJumped', {
    description: 'Fires when the character starts a jump.',
    keywords: 'on jumped',
    unreal: 'Character.OnJumped',
    classes,
  }),
  eventNode('Event.OnLaunched', {
    description: 'Fires when Launch Character is called on the character.',
    unreal: 'Character.OnLaunched',
    classes,
    outputs: [vector('LaunchVelocity'), bool('XYOverride'), bool('ZOverride')],
  }),
  eventNode('Event.OnMovementModeChanged', {
    description: 'Fires when the character starts to walk, fall or fly, or is held still.',
    unreal: 'Character.K2_OnMovementModeChanged',
    classes,
    outputs: [movementMode('PrevMovementMode'), movementMode('NewMovementMode')],
  }),
  eventNode('Event.OnStartCrouch', {
    description: 'Fires when the capsule shrinks, with the half height that it has lost.',
    unreal: 'Character.K2_OnStartCrouch',
    classes,
    outputs: crouchOutputs,
  }),
  eventNode('Event.OnEndCrouch', {
    description: 'Fires when the character stands up, with the half height that it has gained.',
    unreal: 'Character.K2_OnEndCrouch',
    classes,
    outputs: crouchOutputs,
  }),
];
