import { nativeClass } from '../declare/class.ts';
import { bool, float } from '../declare/pins.ts';
import { editable } from './property-options.ts';
import { SceneComponent } from './scene-component.ts';

export const MIN_FIELD_OF_VIEW = 5;
export const MAX_FIELD_OF_VIEW = 170;

export class Camera extends nativeClass('Camera', SceneComponent, {
  description: 'Looks along its X axis. The player sees through the first active camera in the level.',
  unreal: 'CameraComponent',
  category: 'Camera',
  properties: [
    float(
      'FieldOfView',
      90,
      editable('Camera', 'The horizontal angle, in degrees.', { min: MIN_FIELD_OF_VIEW, max: MAX_FIELD_OF_VIEW }),
    ),
    bool('Active', true, editable('Camera', 'Whether the player may see through it.')),
  ],
}) {
  override register(): void {
    this.world.state.cameras.add(this);
  }

  override unregister(): void {
    this.world.state.cameras.delete(this);
  }
}
