import { nativeClass } from '../declare/class.ts';
import { bool, classOf, float, objectOf } from '../declare/pins.ts';
import { normalizeAxis } from '../math/angle.ts';
import { clamp } from '../math/scalar.ts';
import type { Rotator } from '../math/types.ts';
import type { Actor } from '../world/actor.ts';
import { editable, KEPT_BY_ENGINE } from '../world/property-options.ts';
import type { PlayerCameraManager } from './camera-manager.ts';
import { Controller } from './controller.ts';

export class PlayerController extends nativeClass('PlayerController', Controller, {
  description: 'Stands for one player: it receives input, possesses a pawn and chooses the view.',
  unreal: 'PlayerController',
  category: 'Game',
  blueprintable: true,
  properties: [
    bool('ShowMouseCursor', false, editable('Mouse Interface', 'Whether the cursor stays visible and free in play.')),
    float('InputYawScale', 2.5, editable('Player Controller', 'The degrees to the right for a yaw input of 1.')),
    float('InputPitchScale', -2.5, editable('Player Controller', 'The degrees upwards for a pitch input of 1.')),
    classOf('PlayerCameraManager')(
      'PlayerCameraManagerClass',
      'PlayerCameraManager',
      editable('Player Controller', 'Holds the limits of the view.', { readOnly: true }),
    ),
    objectOf<PlayerCameraManager>('PlayerCameraManager')('PlayerCameraManager', undefined, {
      ...KEPT_BY_ENGINE,
      category: 'Player Controller',
      tooltip: 'Works out what this player sees.',
    }),
  ],
  defaults: { TickEvenWhenPaused: true },
}) {
  hud: Actor | null = null;

  get cameraManager(): PlayerCameraManager {
    return this.PlayerCameraManager!;
  }

  /** Turns the view, by the input scales. As in Unreal, a positive pitch looks down. */
  addRotationInput({ Roll = 0, Pitch = 0, Yaw = 0 }: Partial<Rotator>): void {
    if (this.ignoreLookInput > 0 || this.world.paused || !this.PlayerCameraManager) return;
    const { ViewPitchMin, ViewPitchMax } = this.cameraManager;
    const from = this.controlRotation;
    this.setControlRotation({
      Roll: normalizeAxis(from.Roll + Roll),
      Pitch: clamp(normalizeAxis(from.Pitch) + Pitch * this.InputPitchScale, ViewPitchMin, ViewPitchMax),
      Yaw: normalizeAxis(from.Yaw + Yaw * this.InputYawScale),
    });
  }

  override leaveWorld(): void {
    super.leaveWorld();
    const { game } = this.world.state;
    game.players = game.players.filter((player) => player !== this);
  }

  protected override pawnChanged(): void {
    if (this.pawn) this.PlayerCameraManager?.setViewTarget(this.pawn);
  }
}
