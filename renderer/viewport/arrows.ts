import {
  Color,
  ConeGeometry,
  CylinderGeometry,
  Group,
  InstancedMesh,
  Matrix4,
  MeshBasicMaterial,
  Vector3,
} from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import type { Arrow } from '#runtime/world/annotations.ts';
import type { Pose } from './motion.ts';
import { toSceneMatrix } from './space.ts';

const matrix = new Matrix4();
const scale = new Vector3();
const color = new Color();

/** Draws all arrows in one call. */
export class Arrows {
  readonly object = new Group();
  /** One centimetre long, and as thick as at size 1. */
  readonly #geometry = mergeGeometries([
    new CylinderGeometry(1.5, 1.5, 0.75, 8).translate(0, 0.375, 0),
    new ConeGeometry(6, 0.25, 12).translate(0, 0.875, 0),
  ]).rotateZ(-Math.PI / 2);
  readonly #material = new MeshBasicMaterial({ toneMapped: false });
  #instances: InstancedMesh | undefined;

  show(arrows: readonly Arrow[], pose: Pose): void {
    this.object.visible = arrows.length > 0;
    if (!this.object.visible) return;
    const instances = this.#withRoomFor(arrows.length);
    instances.count = arrows.length;
    arrows.forEach((arrow, index) => {
      const { ArrowColor, ArrowLength, ArrowSize } = arrow;
      scale.set(ArrowLength, 1, 1).multiplyScalar(ArrowSize);
      instances.setMatrixAt(index, toSceneMatrix(pose(arrow), matrix).scale(scale));
      instances.setColorAt(index, color.setRGB(ArrowColor.R, ArrowColor.G, ArrowColor.B));
    });
    instances.instanceMatrix.needsUpdate = instances.instanceColor!.needsUpdate = true;
  }

  dispose(): void {
    for (const part of [this.#instances, this.#geometry, this.#material]) part?.dispose();
  }

  #withRoomFor(count: number): InstancedMesh {
    if (this.#instances && this.#instances.instanceMatrix.count >= count) return this.#instances;
    this.#instances?.removeFromParent().dispose();
    this.#instances = new InstancedMesh(this.#geometry, this.#material, 2 * count);
    this.#instances.frustumCulled = false;
    this.object.add(this.#instances);
    return this.#instances;
  }
}
