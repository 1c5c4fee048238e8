// Shows lights, cameras, collision boxes and empty actors, and lets them be clicked.
import { BufferGeometry, Color, Float32BufferAttribute, LineBasicMaterial, LineSegments, type Ray } from 'three';
import { toSceneVector } from '#renderer/viewport/space.ts';
import { transformLocation } from '#runtime/math/transform.ts';
import type { Vector } from '#runtime/math/types.ts';
import { multiplyVectors, ONE_VECTOR } from '#runtime/math/vector.ts';
import type { ActorComponent } from '#runtime/world/actor-component.ts';
import type { Actor } from '#runtime/world/actor.ts';
import { Camera } from '#runtime/world/camera.ts';
import { DirectionalLight, PointLight } from '#runtime/world/lights.ts';
import { BoxCollision, StaticMesh } from '#runtime/world/primitives.ts';
import type { SceneComponent } from '#runtime/world/scene-component.ts';
import { markerPoints, type MarkerKind } from './marker-shapes.ts';
import { SELECTION_COLOR } from './outline.ts';

interface Marker {
  readonly component: SceneComponent;
  readonly kind: MarkerKind;
  /** In the world. */
  readonly points: readonly Vector[];
}

const COLORS: Record<MarkerKind, number> = {
  sun: 0xfff3b0,
  bulb: 0xfff3b0,
  camera: 0x9fd8ff,
  empty: 0xffffff,
  handle: 0xb79cff,
  box: 0x7dffa8,
};

/** How near a click must come to a line, as a share of its distance. */
const PICK_ANGLE = 0.01;
const ICON_RADIUS = 25;

function markerOf(component: SceneComponent, kind: MarkerKind): Marker {
  const { worldTransform } = component;
  const Scale =
    component instanceof BoxCollision ? multiplyVectors(worldTransform.Scale, component.extent) : ONE_VECTOR;
  const transform = { ...worldTransform, Scale };
  return { component, kind, points: markerPoints(kind).map((point) => transformLocation(transform, point)) };
}

function markersOf(actor: Actor): Marker[] {
  if (actor.isA('LevelScriptActor')) return [];
  const markers = actor.components.flatMap((component) => {
    if (component instanceof DirectionalLight) return [markerOf(component, 'sun')];
    if (component instanceof PointLight) return [markerOf(component, 'bulb')];
    if (component instanceof Camera) return [markerOf(component, 'camera')];
    return component instanceof BoxCollision ? [markerOf(component, 'box')] : [];
  });
  const seen = markers.length > 0 || actor.components.some((part) => part instanceof StaticMesh && part.Visible);
  return seen ? markers : [markerOf(actor.root, 'empty')];
}

export class Markers {
  readonly object = new LineSegments(
    new BufferGeometry(),
    new LineBasicMaterial({ vertexColors: true, toneMapped: false }),
  );
  #markers: readonly Marker[] = [];

  show(actors: Iterable<Actor>, selected: ReadonlySet<ActorComponent>, points: readonly SceneComponent[]): void {
    this.#markers = [...[...actors].flatMap(markersOf), ...points.map((point) => markerOf(point, 'handle'))];
    const positions = this.#markers.flatMap(({ points }) => points.map((point) => toSceneVector(point)));
    const colors = this.#markers.flatMap(({ component, kind, points }) => {
      const color = new Color(selected.has(component) ? SELECTION_COLOR : COLORS[kind]).toArray();
      return points.flatMap(() => color);
    });
    this.object.geometry.dispose();
    this.object.geometry = new BufferGeometry()
      .setFromPoints(positions)
      .setAttribute('color', new Float32BufferAttribute(colors, 3));
  }

  /** A box is hit only on its edges, so that what is inside it can be clicked too. */
  hit(ray: Ray, only?: MarkerKind): { readonly component: SceneComponent; readonly distance: number } | undefined {
    const hits = this.#markers
      .filter(({ kind }) => kind === (only ?? kind))
      .flatMap(({ component, kind, points }) => {
        const centre = toSceneVector(component.worldLocation);
        const distances =
          kind !== 'box' && ray.distanceToPoint(centre) < ICON_RADIUS ? [ray.origin.distanceTo(centre)] : [];
        for (let index = 0; index < points.length; index += 2) {
          const [start, end] = [toSceneVector(points[index]!), toSceneVector(points[index + 1]!)];
          const miss = Math.sqrt(ray.distanceSqToSegment(start, end, undefined, centre));
          const distance = ray.origin.distanceTo(centre);
          if (miss < PICK_ANGLE * distance) distances.push(distance);
        }
        // The camera may stand inside a marker, which must not then take every click.
        return distances.filter((distance) => distance > ICON_RADIUS).map((distance) => ({ component, distance }));
      });
    return hits.toSorted((a, b) => a.distance - b.distance)[0];
  }

  dispose(): void {
    this.object.geometry.dispose();
    this.object.material.dispose();
  }
}
