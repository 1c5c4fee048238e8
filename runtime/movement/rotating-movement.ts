import { nativeClass } from '../declare/class.ts';
import { bool, rotator, vector } from '../declare/pins.ts';
import { combineRotators, mapRotator, rotateVector } from '../math/rotator.ts';
import { subtractVectors, vectorLength } from '../math/vector.ts';
import { ActorComponent } from '../world/actor-component.ts';
import { editable } from '../world/property-options.ts';

const category = 'Rotating Component';

export class RotatingMovement extends nativeClass('RotatingMovement', ActorComponent, {
  description: 'Turns its actor at a steady rate. Nothing blocks it.',
  unreal: 'RotatingMovementComponent',
  category: 'Movement',
  properties: [
    rotator('RotationRate', { Roll: 0, Pitch: 0, Yaw: 180 }, editable(category, 'Degrees a second.')),
    vector('PivotTranslation', undefined, editable(category, "The point that it circles, in the actor's own space.")),
    bool('RotationInLocalSpace', true, editable(category, "Whether it turns about its own axes or the world's.")),
  ],
}) {
  override update(seconds: number): void {
    const { root } = this.actor!;
    const turn = mapRotator(this.RotationRate, (rate) => (Number.isFinite(rate) ? rate * seconds : 0));
    const before = root.worldRotation;
    const after = this.RotationInLocalSpace ? combineRotators(turn, before) : combineRotators(before, turn);
    const pivot = this.PivotTranslation;
    root.setWorldRotation(after);
    if (vectorLength(pivot) > 0)
      root.addWorldOffset(subtractVectors(rotateVector(before, pivot), rotateVector(after, pivot)));
  }
}
