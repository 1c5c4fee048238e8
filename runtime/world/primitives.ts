// The components that have a shape.
import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import { bool, color, vector, type ValueOf } from '../declare/pins.ts';
import type { Vector } from '../math/types.ts';
import { collisionProfile } from '../physics/profiles.ts';
import { editable } from './property-options.ts';
import { SceneComponent } from './scene-component.ts';

export const basicShape = nativeEnum('BasicShape', {
  description: 'A built-in mesh. Each spans 100 cm about its centre; the cylinder, cone and plane face up.',
  entries: ['Cube', 'Sphere', 'Cylinder', 'Cone', 'Plane'],
});
export type BasicShape = ValueOf<typeof basicShape>;

const BASIC_EXTENT: Vector = { X: 50, Y: 50, Z: 50 };
const PLANE_EXTENT: Vector = { X: 50, Y: 50, Z: 0 };

export class PrimitiveComponent extends nativeClass('PrimitiveComponent', SceneComponent, {
  description: 'A component with a shape that traces can hit.',
  unreal: 'PrimitiveComponent',
  abstract: true,
  properties: [
    collisionProfile('CollisionProfile', 'BlockAllDynamic', editable('Collision', 'Decides which traces it blocks.')),
  ],
}) {
  /** Whether the physics index has its present shape and place. Most moves of a moving thing stop at this flag. */
  indexed = false;

  get shape(): BasicShape {
    return 'Cube';
  }

  /** Half its size on each axis, before scaling. */
  get extent(): Vector {
    return BASIC_EXTENT;
  }

  override register(): void {
    this.world.physics.markStale(this);
  }

  override unregister(): void {
    this.world.physics.remove(this);
  }

  protected override moved(): void {
    super.moved();
    if (this.indexed) this.world.physics.markStale(this);
  }

  protected override propertyChanged(property: string): void {
    if (property === 'StaticMesh' || property === 'BoxExtent') this.moved();
    else super.propertyChanged(property);
  }
}

export class StaticMesh extends nativeClass('StaticMesh', PrimitiveComponent, {
  description: 'Draws a shape in a colour, and collides as that shape.',
  unreal: 'StaticMeshComponent',
  category: 'Rendering',
  properties: [
    basicShape('StaticMesh', 'Cube', editable('Static Mesh', 'The shape to draw.')),
    color('Color', { R: 0.6, G: 0.6, B: 0.6, A: 1 }, editable('Static Mesh', 'The colour of its surface.')),
    bool('CastShadow', true, editable('Lighting', 'Whether it casts a shadow.')),
  ],
}) {
  override get shape(): BasicShape {
    return this.StaticMesh;
  }

  override get extent(): Vector {
    return this.StaticMesh === 'Plane' ? PLANE_EXTENT : BASIC_EXTENT;
  }
}

export class BoxCollision extends nativeClass('BoxCollision', PrimitiveComponent, {
  description: 'An invisible box. Give it a blocking Collision Profile to make traces hit it.',
  unreal: 'BoxComponent',
  category: 'Collision',
  properties: [vector('BoxExtent', { X: 32, Y: 32, Z: 32 }, editable('Shape', 'Half the size of the box.'))],
  defaults: { CollisionProfile: 'OverlapAllDynamic' },
}) {
  override get extent(): Vector {
    return this.BoxExtent;
  }
}
