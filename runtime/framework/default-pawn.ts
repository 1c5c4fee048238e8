// A flying camera that works with no graphs and no input settings.
import { nativeClass } from '../declare/class.ts';
import { bool } from '../declare/pins.ts';
import { keyValue } from '../input/devices.ts';
import { playerHeardBy } from '../input/receivers.ts';
import { forwardOf, rightOf } from '../math/rotator.ts';
import { UP } from '../math/vector.ts';
import { FloatingPawnMovement } from '../movement/floating-pawn-movement.ts';
import { editable } from '../world/property-options.ts';
import { Pawn } from './pawn.ts';

/** Yaw or pitch input for each second of a stick at its limit. */
const STICK_TURN_RATE = 45;

export class DefaultPawn extends nativeClass('DefaultPawn', Pawn, {
  description: 'Flies with W, A, S and D, rises with E or Space, sinks with Q or C, and looks with the mouse.',
  unreal: 'DefaultPawn',
  category: 'Basic',
  blueprintable: true,
  root: 'CollisionComponent',
  components: [
    { name: 'CollisionComponent', type: 'SphereCollision', values: { SphereRadius: 35, CollisionProfile: 'Pawn' } },
    { name: 'MovementComponent', type: 'DefaultPawnMovement' },
  ],
  properties: [bool('AddDefaultMovementBindings', true, editable('Pawn', 'Whether the built-in controls work.'))],
  defaults: { BaseEyeHeight: 0 },
}) {
  applyControls(seconds: number): void {
    const player = this.AddDefaultMovementBindings && playerHeardBy(this);
    if (!player) return;
    const sum = (...keys: string[]): number => keys.reduce((total, key) => total + keyValue(player, key), 0);
    const { controller } = player;
    controller.addRotationInput({
      Yaw: sum('MouseX') + (sum('Right', 'Gamepad_RightX') - sum('Left')) * STICK_TURN_RATE * seconds,
      Pitch: -sum('MouseY') - sum('Gamepad_RightY') * STICK_TURN_RATE * seconds,
    });
    this.addMovementInput(forwardOf(this.controlRotation), sum('W', 'Up', 'Gamepad_LeftY') - sum('S', 'Down'));
    this.addMovementInput(rightOf(this.controlRotation), sum('D', 'Gamepad_LeftX') - sum('A'));
    this.addMovementInput(UP, sum('E', 'SpaceBar') - sum('Q', 'C'));
  }
}

export class DefaultPawnMovement extends nativeClass('DefaultPawnMovement', FloatingPawnMovement, {
  description: 'Floating movement that also reads the built-in controls of a Default Pawn.',
  abstract: true,
}) {
  override update(seconds: number): void {
    if (this.actor instanceof DefaultPawn) this.actor.applyControls(seconds);
    super.update(seconds);
  }
}
