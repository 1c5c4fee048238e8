import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import { bool, classOf, float } from '../declare/pins.ts';
import { ZERO_ROTATOR } from '../math/rotator.ts';
import type { Rotator, Vector } from '../math/types.ts';
import { addVectors, scaleVector, ZERO_VECTOR } from '../math/vector.ts';
import { Actor, autoReceiveInput } from '../world/actor.ts';
import { Camera } from '../world/camera.ts';
import { spawnActor } from '../world/lifecycle.ts';
import { editable } from '../world/property-options.ts';
import type { Controller } from './controller.ts';

export const autoPossessAI = nativeEnum('AutoPossessAI', {
  description: 'When a pawn that no player has taken is given an AI controller.',
  unreal: 'EAutoPossessAI',
  entries: ['Disabled', 'PlacedInWorld', 'Spawned', 'PlacedInWorldOrSpawned'],
});

const follows = (axis: string): ReturnType<typeof editable> =>
  editable('Pawn', `Whether the pawn takes its ${axis} from the control rotation.`);

export class Pawn extends nativeClass('Pawn', Actor, {
  description: 'An actor that a player or an AI can possess.',
  unreal: 'Pawn',
  category: 'Basic',
  blueprintable: true,
  properties: [
    bool('UseControllerRotationPitch', false, follows('pitch')),
    bool('UseControllerRotationYaw', false, follows('yaw')),
    bool('UseControllerRotationRoll', false, follows('roll')),
    float('BaseEyeHeight', 64, editable('Camera', 'How far above its origin a pawn without a camera sees from.')),
    autoReceiveInput('AutoPossessPlayer', 'Disabled', editable('Pawn', 'The player who takes it when it enters play.')),
    autoPossessAI('AutoPossessAI', 'PlacedInWorld', editable('Pawn', 'When it is given an AI controller.')),
    classOf('Controller')('AIControllerClass', undefined, editable('Pawn', 'Its AI. None is a plain AIController.')),
  ],
  defaults: { SpawnCollisionHandlingMethod: 'AdjustIfPossibleButDontSpawnIfColliding' },
}) {
  controller: Controller | null = null;
  /** Added up since the movement component last took it. */
  pendingMovementInput: Vector = ZERO_VECTOR;
  lastMovementInput: Vector = ZERO_VECTOR;

  get controlRotation(): Rotator {
    return this.controller?.controlRotation ?? ZERO_ROTATOR;
  }

  /** Where it looks: the control rotation, or its own while it has no controller. */
  get viewRotation(): Rotator {
    return this.controller?.controlRotation ?? this.root.worldRotation;
  }

  get playerControlled(): boolean {
    return this.controller?.isA('PlayerController') ?? false;
  }

  addMovementInput(direction: Vector, scale = 1, force = false): void {
    if (!force && this.controller?.ignoreMoveInput) return;
    const input = addVectors(this.pendingMovementInput, scaleVector(direction, scale));
    if (Number.isFinite(input.X + input.Y + input.Z)) this.pendingMovementInput = input;
  }

  consumeMovementInput(): Vector {
    this.lastMovementInput = this.pendingMovementInput;
    this.pendingMovementInput = ZERO_VECTOR;
    return this.lastMovementInput;
  }

  /** Turns to the control rotation, on the axes that follow it. */
  faceRotation({ Roll, Pitch, Yaw }: Rotator): void {
    const own = this.root.worldRotation;
    const turned = {
      Roll: this.UseControllerRotationRoll ? Roll : own.Roll,
      Pitch: this.UseControllerRotationPitch ? Pitch : own.Pitch,
      Yaw: this.UseControllerRotationYaw ? Yaw : own.Yaw,
    };
    if (turned.Roll !== own.Roll || turned.Pitch !== own.Pitch || turned.Yaw !== own.Yaw)
      this.root.setWorldRotation(turned);
    for (const camera of this.components) if (camera instanceof Camera) camera.followControlRotation();
  }

  spawnDefaultController(): void {
    const className = this.AIControllerClass ?? 'AIController';
    if (this.controller || !this.world.program.classes.has(className)) return;
    const controller = spawnActor(this.world, className) as Controller;
    controller.madeForPawn = true;
    controller.possess(this);
  }

  override enterPlay(placed: boolean): void {
    this.Instigator ??= this;
    if (this.controller) return;
    const { players, simulating } = this.world.state.game;
    if (this.AutoPossessPlayer !== 'Disabled') {
      if (!simulating) players[0]?.possess(this);
    } else if (this.AutoPossessAI.includes(placed ? 'PlacedInWorld' : 'Spawned')) this.spawnDefaultController();
  }

  override leaveWorld(): void {
    this.controller?.losePawn();
  }
}
