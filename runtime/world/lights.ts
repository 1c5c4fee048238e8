import { nativeClass } from '../declare/class.ts';
import { bool, color, float } from '../declare/pins.ts';
import { WHITE } from '../math/color.ts';
import { editable } from './property-options.ts';
import { SceneComponent } from './scene-component.ts';

export class LightComponent extends nativeClass('LightComponent', SceneComponent, {
  description: 'A component that gives light.',
  unreal: 'LightComponent',
  abstract: true,
  properties: [
    float('Intensity', 5000, editable('Light', 'How bright it is.', { min: 0 })),
    color('LightColor', WHITE, editable('Light', 'The colour of its light.')),
  ],
}) {}

export class DirectionalLight extends nativeClass('DirectionalLight', LightComponent, {
  description: 'Shines along its X axis from far away, as the sun does. An intensity of 10 is daylight.',
  unreal: 'DirectionalLightComponent',
  category: 'Lights',
  properties: [bool('CastShadows', true, editable('Light', 'Whether meshes cast shadows in its light.'))],
  defaults: { Intensity: 10 },
}) {}

export class PointLight extends nativeClass('PointLight', LightComponent, {
  description: 'Shines in every direction, as a bulb does. An intensity of 5000 lights a room.',
  unreal: 'PointLightComponent',
  category: 'Lights',
  properties: [float('AttenuationRadius', 1000, editable('Light', 'How far its light reaches.', { min: 0 }))],
}) {}

export class SpotLight extends nativeClass('SpotLight', PointLight, {
  description: 'Shines a cone along its X axis, as a torch does.',
  unreal: 'SpotLightComponent',
  category: 'Lights',
  properties: [
    float(
      'InnerConeAngle',
      0,
      editable('Light', 'Degrees from its axis at which it starts to fade.', { min: 0, max: 89 }),
    ),
    float('OuterConeAngle', 44, editable('Light', 'Degrees from its axis at which it ends.', { min: 1, max: 89 })),
  ],
}) {
  /** The outer angle within its limits, which a graph can ignore. */
  get coneAngle(): number {
    return Math.min(Math.max(this.OuterConeAngle || 0, 1), 89);
  }
}
