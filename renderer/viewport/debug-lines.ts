import { BufferAttribute, BufferGeometry, LineBasicMaterial, LineSegments, Vector3 } from 'three';
import type { DebugLine } from '#runtime/world/debug-display.ts';
import { toSceneVector } from './space.ts';

const point = new Vector3();

function geometryFor(lineCount: number): BufferGeometry {
  const attribute = (): BufferAttribute => new BufferAttribute(new Float32Array(lineCount * 6), 3);
  return new BufferGeometry().setAttribute('position', attribute()).setAttribute('color', attribute());
}

export class DebugLines {
  readonly object = new LineSegments(geometryFor(64), new LineBasicMaterial({ vertexColors: true, toneMapped: false }));

  constructor() {
    this.object.frustumCulled = false;
  }

  show(lines: readonly DebugLine[]): void {
    const { object } = this;
    object.visible = lines.length > 0;
    if (!object.visible) return;
    if (object.geometry.getAttribute('position').count < 2 * lines.length) {
      object.geometry.dispose();
      object.geometry = geometryFor(2 * lines.length);
    }
    const positions = object.geometry.getAttribute('position');
    const colors = object.geometry.getAttribute('color');
    let vertex = 0;
    for (const { start, end, color } of lines) {
      for (const location of [start, end]) {
        toSceneVector(location, point);
        positions.setXYZ(vertex, point.x, point.y, point.z);
        colors.setXYZ(vertex++, color.R, color.G, color.B);
      }
    }
    object.geometry.setDrawRange(0, vertex);
    positions.needsUpdate = colors.needsUpdate = true;
  }

  dispose(): void {
    this.object.geometry.dispose();
    this.object.material.dispose();
  }
}
