import { Raycaster, Vector3 } from 'three';
import { boundsOf, cornersOf } from '#authoring/level/placement.ts';
import { roundTransform } from '#authoring/level/transform-literal.ts';
import type { MeshBatches } from '#renderer/viewport/mesh-batches.ts';
import { toSceneVector } from '#renderer/viewport/space.ts';
import { lerpVectors } from '#runtime/math/vector.ts';
import type { SceneComponent } from '#runtime/world/scene-component.ts';
import type { TransformChanges } from './gizmo.ts';

const DOWN = new Vector3(0, -1, 0);
/** Rays go down just inside a footprint, or they would catch on a neighbour that only touches it. */
const FOOTPRINT = [0.01, 0.5, 0.99];
/** Half the height of a character, which has to fit at a Player Start. */
const START_HEIGHT = 92;

function withAllBelow(component: SceneComponent): SceneComponent[] {
  return [component, ...component.children.flatMap(withAllBelow)];
}

/** Lowers each component, with what hangs from it, onto the highest mesh below it or else the ground at Z 0. */
export function dropToFloor(components: readonly SceneComponent[], meshes: MeshBatches): TransformChanges {
  return new Map(
    components.map((component) => {
      const corners = cornersOf(withAllBelow(component));
      const [low, high] = boundsOf(corners.length > 0 ? corners : [component.worldLocation]);
      // From its middle, so that something half sunk comes up.
      const { Z } = lerpVectors(low, high, 0.5);
      const starts = FOOTPRINT.flatMap((x) =>
        FOOTPRINT.map((y) => ({ X: lerpVectors(low, high, x).X, Y: lerpVectors(low, high, y).Y, Z })),
      );
      const floors = starts.flatMap(
        (start) =>
          meshes.hit(new Raycaster(toSceneVector(start), DOWN), (mesh) => !mesh.isWithin(component))?.location.Z ?? [],
      );
      const bottom = low.Z - (component.actor?.isA('PlayerStart') ? START_HEIGHT : 0);
      const fall = bottom - (floors.length > 0 ? Math.max(...floors) : 0);
      if (floors.length > 0 || Z > 0) component.addWorldOffset({ X: 0, Y: 0, Z: -fall });
      return [component, { Location: roundTransform(component.relativeTransform).Location }];
    }),
  );
}
