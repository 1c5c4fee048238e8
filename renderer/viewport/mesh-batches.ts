// Draws all meshes of one shape in one call, whatever their number and colours.
import {
  Color,
  DynamicDrawUsage,
  Group,
  InstancedMesh,
  Matrix4,
  MeshLambertMaterial,
  Vector3,
  type Raycaster,
} from 'three';
import type { Vector } from '#runtime/math/types.ts';
import type { StaticMesh } from '#runtime/world/primitives.ts';
import { gridMaterial } from './grid-material.ts';
import type { Pose } from './motion.ts';
import type { Shapes } from './shapes.ts';
import { fromSceneVector, toSceneMatrix } from './space.ts';

export interface MeshHit {
  readonly component: StaticMesh;
  readonly distance: number;
  readonly location: Vector;
  readonly normal: Vector;
}

interface Batch {
  members: StaticMesh[];
  instances: InstancedMesh | undefined;
}

const LEAST_CAPACITY = 16;
const MIRROR_X = new Vector3(-1, 1, 1);
const matrix = new Matrix4();
const color = new Color();

export class MeshBatches {
  readonly object = new Group();
  readonly #material = new MeshLambertMaterial();
  readonly #gridMaterial = gridMaterial();
  readonly #batches = new Map<string, Batch>();

  constructor(private readonly shapes: Shapes) {}

  show(meshes: readonly StaticMesh[], pose: Pose): void {
    for (const batch of this.#batches.values()) batch.members = [];
    for (const mesh of meshes) this.#batchOf(mesh).members.push(mesh);
    for (const batch of this.#batches.values()) this.#fill(batch, pose);
  }

  /** The nearest mesh along a ray, whether or not it collides. */
  hit(raycaster: Raycaster, accepts: (mesh: StaticMesh) => boolean = () => true): MeshHit | undefined {
    const hits = [...this.#batches.values()].flatMap(({ instances, members }): MeshHit[] => {
      if (!instances?.visible) return [];
      instances.computeBoundingSphere();
      const hit = raycaster.intersectObject(instances).find(({ instanceId }) => accepts(members[instanceId!]!));
      if (!hit?.face || hit.instanceId === undefined) return [];
      instances.getMatrixAt(hit.instanceId, matrix);
      const normal = fromSceneVector(hit.face.normal.clone().transformDirection(matrix.invert().transpose()));
      const component = members[hit.instanceId]!;
      return [{ component, distance: hit.distance, location: fromSceneVector(hit.point), normal }];
    });
    return hits.toSorted((a, b) => a.distance - b.distance)[0];
  }

  dispose(): void {
    for (const { instances } of this.#batches.values()) instances?.dispose();
    this.#batches.clear();
    this.object.clear();
    this.#material.dispose();
    this.#gridMaterial.dispose();
  }

  #batchOf({ StaticMesh: shape, CastShadow, GridPattern }: StaticMesh): Batch {
    const key = CastShadow && !GridPattern ? shape : `${shape} ${CastShadow} ${GridPattern}`;
    let batch = this.#batches.get(key);
    if (!batch) this.#batches.set(key, (batch = { members: [], instances: undefined }));
    return batch;
  }

  #fill(batch: Batch, pose: Pose): void {
    const { members } = batch;
    if (!batch.instances || batch.instances.instanceMatrix.count < members.length) this.#grow(batch);
    const instances = batch.instances!;
    instances.count = members.length;
    instances.visible = members.length > 0;
    members.forEach((mesh, index) => {
      const transform = pose(mesh);
      const { X, Y, Z } = transform.Scale;
      toSceneMatrix(transform, matrix);
      // A mirrored instance would be inside out. Every built-in shape is symmetric in X, so mirror it once more.
      if (X * Y * Z < 0) matrix.scale(MIRROR_X);
      instances.setMatrixAt(index, matrix);
      instances.setColorAt(index, color.setRGB(mesh.Color.R, mesh.Color.G, mesh.Color.B));
    });
    instances.instanceMatrix.needsUpdate = true;
    if (instances.instanceColor) instances.instanceColor.needsUpdate = true;
  }

  #grow(batch: Batch): void {
    const { StaticMesh: shape, CastShadow, GridPattern } = batch.members[0]!;
    batch.instances?.removeFromParent().dispose();
    const capacity = Math.max(LEAST_CAPACITY, 2 * batch.members.length);
    const instances = new InstancedMesh(
      this.shapes.get(shape),
      GridPattern ? this.#gridMaterial : this.#material,
      capacity,
    );
    instances.instanceMatrix.setUsage(DynamicDrawUsage);
    instances.castShadow = CastShadow;
    instances.receiveShadow = true;
    // Its bounds would have to be measured again in every frame.
    instances.frustumCulled = false;
    this.object.add(instances);
    batch.instances = instances;
  }
}
