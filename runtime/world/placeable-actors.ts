// Ready-made actors, each around one component.
import { nativeClass } from '../declare/class.ts';
import { Actor } from './actor.ts';

export class StaticMeshActor extends nativeClass('StaticMeshActor', Actor, {
  description: 'A solid shape: a floor, a wall or a prop.',
  unreal: 'StaticMeshActor',
  category: 'Basic',
  blueprintable: true,
  components: [{ name: 'StaticMeshComponent', type: 'StaticMesh', values: { CollisionProfile: 'BlockAll' } }],
  root: 'StaticMeshComponent',
}) {}

export class DirectionalLightActor extends nativeClass('DirectionalLightActor', Actor, {
  description: 'Sunlight, which shines the way that the actor faces.',
  unreal: 'DirectionalLight',
  category: 'Lights',
  blueprintable: true,
  components: [{ name: 'LightComponent', type: 'DirectionalLight' }],
}) {}

export class PointLightActor extends nativeClass('PointLightActor', Actor, {
  description: 'A bulb, which shines in every direction.',
  unreal: 'PointLight',
  category: 'Lights',
  blueprintable: true,
  components: [{ name: 'LightComponent', type: 'PointLight' }],
}) {}

export class SpotLightActor extends nativeClass('SpotLightActor', Actor, {
  description: 'A cone of light, which shines the way that the actor faces.',
  unreal: 'SpotLight',
  category: 'Lights',
  blueprintable: true,
  components: [{ name: 'LightComponent', type: 'SpotLight' }],
}) {}

export class TextRenderActor extends nativeClass('TextRenderActor', Actor, {
  description: 'A sign: flat text in the level.',
  unreal: 'TextRenderActor',
  category: 'Basic',
  blueprintable: true,
  components: [{ name: 'TextRender', type: 'TextRender' }],
}) {}

export class CameraActor extends nativeClass('CameraActor', Actor, {
  description: 'A camera. A player without a pawn sees through the first active one in the level.',
  unreal: 'CameraActor',
  category: 'Camera',
  blueprintable: true,
  components: [{ name: 'CameraComponent', type: 'Camera' }],
}) {}

export class TriggerBox extends nativeClass('TriggerBox', Actor, {
  description: 'An invisible box that tells when something enters or leaves it.',
  unreal: 'TriggerBox',
  category: 'Triggers',
  blueprintable: true,
  components: [
    {
      name: 'CollisionComponent',
      type: 'BoxCollision',
      values: { CollisionProfile: 'Trigger', BoxExtent: { X: 40, Y: 40, Z: 40 } },
    },
  ],
  root: 'CollisionComponent',
}) {}

export class TriggerSphere extends nativeClass('TriggerSphere', Actor, {
  description: 'An invisible sphere that tells when something enters or leaves it.',
  unreal: 'TriggerSphere',
  category: 'Triggers',
  blueprintable: true,
  components: [
    { name: 'CollisionComponent', type: 'SphereCollision', values: { CollisionProfile: 'Trigger', SphereRadius: 40 } },
  ],
  root: 'CollisionComponent',
}) {}

export class TriggerCapsule extends nativeClass('TriggerCapsule', Actor, {
  description: 'An invisible capsule that tells when something enters or leaves it.',
  unreal: 'TriggerCapsule',
  category: 'Triggers',
  blueprintable: true,
  components: [
    {
      name: 'CollisionComponent',
      type: 'CapsuleCollision',
      values: { CollisionProfile: 'Trigger', CapsuleRadius: 40, CapsuleHalfHeight: 80 },
    },
  ],
  root: 'CollisionComponent',
}) {}
