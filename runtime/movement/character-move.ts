// What one move of a character reads and gives. All of it is plain data, so a move can be replayed.
import type { Vector } from '../math/types.ts';
import type { HitResult } from '../physics/trace.ts';

export type MovementMode = 'None' | 'Walking' | 'Falling' | 'Flying';

export interface Capsule {
  readonly radius: number;
  /** From the centre to the tip. */
  readonly halfHeight: number;
}

/** Questions about what blocks the character. Asking changes nothing. */
export interface Surroundings {
  sweep(capsule: Capsule, from: Vector, to: Vector): HitResult | undefined;
  ray(from: Vector, to: Vector): HitResult | undefined;
  /** For each thing that the capsule is inside, the shortest move out of it. */
  penetrations(capsule: Capsule, at: Vector): readonly Vector[];
}

export interface MoveState {
  readonly location: Vector;
  readonly velocity: Vector;
  readonly mode: MovementMode;
  readonly crouched: boolean;
  readonly jumpCount: number;
  /** For how much longer holding Jump keeps up the jump's speed. */
  readonly jumpTimeLeft: number;
}

export interface MoveInput {
  /** At most 1 long. */
  readonly direction: Vector;
  readonly jump: boolean;
  readonly crouch: boolean;
  /** Replaces the velocity and lifts the character off the ground. */
  readonly launch: Vector | null;
}

/** The properties of CharacterMovement that a move reads. */
export interface MoveTuning {
  readonly MaxAcceleration: number;
  readonly BrakingFrictionFactor: number;
  readonly MaxWalkSpeed: number;
  readonly MaxWalkSpeedCrouched: number;
  readonly MinAnalogWalkSpeed: number;
  readonly GroundFriction: number;
  readonly BrakingDecelerationWalking: number;
  readonly MaxStepHeight: number;
  readonly CanWalkOffLedges: boolean;
  readonly JumpZVelocity: number;
  readonly AirControl: number;
  readonly FallingLateralFriction: number;
  readonly BrakingDecelerationFalling: number;
  readonly MaxFlySpeed: number;
  readonly BrakingDecelerationFlying: number;
}

export interface MoveRules {
  readonly tuning: MoveTuning;
  readonly standing: Capsule;
  readonly crouching: Capsule;
  /** Along Z, with the gravity scale applied. */
  readonly gravity: number;
  /** The least Z of the normal of a floor. */
  readonly walkableZ: number;
  readonly jumpMaxCount: number;
  readonly jumpMaxHoldTime: number;
}

export interface Impact {
  readonly hit: HitResult;
  /** The character's, as it struck. */
  readonly velocity: Vector;
}

export interface MoveResult {
  readonly state: MoveState;
  readonly impacts: readonly Impact[];
  readonly jumped: boolean;
  readonly landing: Impact | null;
  /** What it stands on afterwards. */
  readonly floor: HitResult | null;
}

/** A move under way. */
export interface Move {
  readonly rules: MoveRules;
  readonly surroundings: Surroundings;
  capsule: Capsule;
  location: Vector;
  velocity: Vector;
  mode: MovementMode;
  readonly impacts: Impact[];
  landing: Impact | null;
  floor: HitResult | null;
}
