// Draws the selected splines over everything else, with dots that keep their size on screen.
import {
  BufferGeometry,
  Color,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Points,
  PointsMaterial,
} from 'three';
import { toSceneVector } from '#renderer/viewport/space.ts';
import type { Vector } from '#runtime/math/types.ts';
import { SELECTION_COLOR } from './outline.ts';

export interface Dot {
  readonly location: Vector;
  readonly picked: boolean;
  /** For the handle of a tangent: its point. */
  readonly from?: Vector;
}

type Vertex = readonly [location: Vector, color: number];

const COLORS = { point: 0xb79cff, tangent: 0x5ff0e0, edge: 0x101114 };
const OVER_ALL = { vertexColors: true, toneMapped: false, depthTest: false, transparent: true, fog: false };

function dotsOfSize(size: number): Points<BufferGeometry, PointsMaterial> {
  return new Points(new BufferGeometry(), new PointsMaterial({ ...OVER_ALL, size, sizeAttenuation: false }));
}

function fill(target: Points | LineSegments, vertices: readonly Vertex[]): void {
  const colors = vertices.flatMap(([, color]) => new Color(color).toArray());
  target.visible = vertices.length > 0;
  target.geometry.dispose();
  target.geometry = new BufferGeometry()
    .setFromPoints(vertices.map(([location]) => toSceneVector(location)))
    .setAttribute('color', new Float32BufferAttribute(colors, 3));
}

export class SplineDots {
  readonly object = new Group();
  readonly #lines = new LineSegments(new BufferGeometry(), new LineBasicMaterial(OVER_ALL));
  readonly #edges = dotsOfSize(13);
  readonly #faces = dotsOfSize(9);
  readonly #layers = [this.#lines, this.#edges, this.#faces];

  constructor() {
    this.#layers.forEach((layer, i) => this.object.add(Object.assign(layer, { renderOrder: i + 1, visible: false })));
  }

  /** `lines` holds the ends of each, in pairs. */
  show(dots: readonly Dot[], lines: readonly Vector[]): void {
    const stalks = dots.flatMap(({ from, location }) => (from ? [from, location] : []));
    const colorOf = ({ picked, from }: Dot): number =>
      picked ? SELECTION_COLOR : from ? COLORS.tangent : COLORS.point;
    fill(this.#lines, [
      ...lines.map((end): Vertex => [end, SELECTION_COLOR]),
      ...stalks.map((end): Vertex => [end, COLORS.tangent]),
    ]);
    fill(
      this.#edges,
      dots.map(({ location }) => [location, COLORS.edge]),
    );
    fill(
      this.#faces,
      dots.map((dot) => [dot.location, colorOf(dot)]),
    );
  }

  dispose(): void {
    for (const { geometry, material } of this.#layers) [geometry, material].forEach((part) => part.dispose());
  }
}
