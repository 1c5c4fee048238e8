import { BoxGeometry, ConeGeometry, CylinderGeometry, PlaneGeometry, SphereGeometry, type BufferGeometry } from 'three';
import type { BasicShape } from '#runtime/world/primitives.ts';

const BUILDERS: Record<BasicShape, () => BufferGeometry> = {
  Cube: () => new BoxGeometry(100, 100, 100),
  Sphere: () => new SphereGeometry(50, 32, 16),
  Cylinder: () => new CylinderGeometry(50, 50, 100, 32),
  Cone: () => new ConeGeometry(50, 100, 32),
  Plane: () => new PlaneGeometry(100, 100).rotateX(-Math.PI / 2),
};

/** The geometry of each built-in mesh, made when it is first needed. */
export class Shapes {
  readonly #made = new Map<BasicShape, BufferGeometry>();

  get(shape: BasicShape): BufferGeometry {
    const geometry = this.#made.get(shape) ?? BUILDERS[shape]();
    this.#made.set(shape, geometry);
    return geometry;
  }

  dispose(): void {
    for (const geometry of this.#made.values()) geometry.dispose();
    this.#made.clear();
  }
}
