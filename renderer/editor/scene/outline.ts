// Outlines selected meshes: each marks its own pixels in the stencil, and a slightly larger copy fills those around them.
import { DoubleSide, Group, Mesh, MeshBasicMaterial, NotEqualStencilFunc, ReplaceStencilOp } from 'three';
import type { Pose } from '#renderer/viewport/motion.ts';
import type { Shapes } from '#renderer/viewport/shapes.ts';
import { placeObject } from '#renderer/viewport/space.ts';
import type { Vector } from '#runtime/math/types.ts';
import { distance } from '#runtime/math/vector.ts';
import type { StaticMesh } from '#runtime/world/primitives.ts';

export const SELECTION_COLOR = 0xf5a623;

const WIDTH_IN_PIXELS = 2.5;
const HALF_SIZE = 50;
const SHARED = {
  side: DoubleSide,
  forceSinglePass: true,
  transparent: true,
  depthTest: false,
  depthWrite: false,
  stencilWrite: true,
  stencilRef: 1,
  toneMapped: false,
};

export class Outline {
  readonly object = new Group();
  readonly #inside = new MeshBasicMaterial({ ...SHARED, colorWrite: false, stencilZPass: ReplaceStencilOp });
  readonly #rim = new MeshBasicMaterial({ ...SHARED, color: SELECTION_COLOR, stencilFunc: NotEqualStencilFunc });

  constructor(private readonly shapes: Shapes) {}

  /** `pixelAngle` is the size of a pixel at a distance of 1. */
  show(meshes: readonly StaticMesh[], pose: Pose, eye: Vector, pixelAngle: number): void {
    this.object.clear();
    for (const component of meshes) {
      const [shape, worldTransform] = [component.shape, pose(component)];
      const width = WIDTH_IN_PIXELS * pixelAngle * distance(eye, worldTransform.Location);
      [this.#inside, this.#rim].forEach((material, pass) => {
        const mesh = new Mesh(this.shapes.get(shape), material);
        placeObject(mesh, worldTransform);
        const grown = (scale: number): number => scale + ((scale < 0 ? -1 : 1) * pass * width) / HALF_SIZE;
        mesh.scale.set(grown(mesh.scale.x), grown(mesh.scale.y), grown(mesh.scale.z));
        mesh.renderOrder = 1 + pass;
        this.object.add(mesh);
      });
    }
  }

  dispose(): void {
    this.#inside.dispose();
    this.#rim.dispose();
  }
}
