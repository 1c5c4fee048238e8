import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import { arrayOf, bool, float, vector, type ValueOf } from '../declare/pins.ts';
import { rotatorFromAxes } from '../math/basis.ts';
import { rotateByQuat, slerp } from '../math/quat.ts';
import { combineRotators, invertRotator, rotateVector, rotatorToQuat, unrotateVector } from '../math/rotator.ts';
import { inverseTransformLocation, transformLocation } from '../math/transform.ts';
import type { Rotator, Transform, Vector } from '../math/types.ts';
import {
  divideVectors,
  lerpVectors,
  multiplyVectors,
  normalizeVector,
  ONE_VECTOR,
  sameVector,
  subtractVectors,
  UP,
  vectorLength,
  ZERO_VECTOR,
} from '../math/vector.ts';
import { editable, SET_BY_NODE } from '../world/property-options.ts';
import { SceneComponent } from '../world/scene-component.ts';
import { SplinePath } from './path.ts';
import { controlPoint, pointAt, type ControlPoint } from './points.ts';

export const MAX_SPLINE_POINTS = 10_000;

export const splineSpace = nativeEnum('SplineCoordinateSpace', {
  description: "Whether values are in a spline component's own space or in the world.",
  unreal: 'ESplineCoordinateSpace',
  entries: ['Local', 'World'],
});

export type SplineSpace = ValueOf<typeof splineSpace>;

const category = 'Spline';
/** How far to look along the spline for its direction, where its tangent is zero. */
const KEY_NUDGE = 1e-4;
const NO_POINT = pointAt(ZERO_VECTOR);

/** Its queries take an input key, which `path.keyAtDistance`, `keyAtTime` and `keyClosestTo` give. */
export class Spline extends nativeClass('Spline', SceneComponent, {
  description: 'A curved path through points, which graphs can follow. It shows only in the editor.',
  unreal: 'SplineComponent',
  category: 'Utility',
  blueprintable: true,
  properties: [
    bool('ClosedLoop', false, editable(category, 'Joins the last point to the first.', SET_BY_NODE)),
    float('Duration', 1, editable(category, 'Seconds from end to end, for the nodes that take a time.', { min: 0 })),
    vector('DefaultUpVector', UP, editable(category, 'The up vector at points that are not rotated.', SET_BY_NODE)),
    arrayOf(controlPoint)(
      'Points',
      [{}, { Position: { X: 100 } }],
      editable(category, 'Click a point in the viewport to move it, and Alt-drag it to add another.', SET_BY_NODE),
    ),
  ],
}) {
  /** Follows from the points, so no snapshot holds it. */
  #path: SplinePath | undefined;

  /** The same object until the points or the component's scale change. */
  get path(): SplinePath {
    const { Scale } = this.worldTransform;
    if (this.#path && sameVector(this.#path.scale, Scale)) return this.#path;
    return (this.#path = new SplinePath(this.Points, this.ClosedLoop, Scale));
  }

  keyAtTime(time: number, constantVelocity: boolean): number {
    const { path } = this;
    const fraction = this.Duration === 0 ? 0 : time / this.Duration;
    return constantVelocity ? path.keyAtDistance(fraction * path.length) : path.clampKey(fraction * path.segments);
  }

  keyClosestTo(worldLocation: Vector): number {
    return this.path.keyClosestTo(this.localLocation(worldLocation, 'World'));
  }

  locationAt(key: number, space: SplineSpace): Vector {
    const location = this.path.locationAt(key);
    return space === 'World' ? transformLocation(this.worldTransform, location) : location;
  }

  tangentAt(key: number, space: SplineSpace): Vector {
    return this.vectorIn(space, this.path.tangentAt(key));
  }

  directionAt(key: number, space: SplineSpace): Vector {
    const { path } = this;
    let heading = path.tangentAt(key);
    if (vectorLength(heading) < KEY_NUDGE) {
      const at = path.clampKey(key);
      heading = subtractVectors(path.locationAt(at + KEY_NUDGE), path.locationAt(at - KEY_NUDGE));
    }
    return normalizeVector(this.vectorIn(space, heading), Number.MIN_VALUE);
  }

  /** X lies along the spline, and Z as near as it can to the up vector that the points' rotations give. */
  rotationAt(key: number, space: SplineSpace): Rotator {
    const [from, to, alpha] = this.pointsAround(key);
    const up = rotateByQuat(
      slerp(rotatorToQuat(from.Rotation), rotatorToQuat(to.Rotation), alpha),
      this.DefaultUpVector,
    );
    const turned = space === 'World' ? rotateVector(this.worldRotation, up) : up;
    return rotatorFromAxes('X', this.directionAt(key, space), 'Z', turned);
  }

  scaleAt(key: number): Vector {
    const [from, to, alpha] = this.pointsAround(key);
    return lerpVectors(from.Scale, to.Scale, alpha);
  }

  transformAt(key: number, space: SplineSpace, useScale: boolean): Transform {
    const scale = useScale ? this.scaleAt(key) : ONE_VECTOR;
    return {
      Location: this.locationAt(key, space),
      Rotation: this.rotationAt(key, space),
      Scale: space === 'World' ? multiplyVectors(scale, this.worldTransform.Scale) : scale,
    };
  }

  /** A tangent of the component's space, in the given one. */
  vectorIn(space: SplineSpace, local: Vector): Vector {
    if (space === 'Local') return local;
    return rotateVector(this.worldRotation, multiplyVectors(local, this.worldTransform.Scale));
  }

  localVector(given: Vector, space: SplineSpace): Vector {
    if (space === 'Local') return given;
    return divideVectors(unrotateVector(this.worldRotation, given), this.worldTransform.Scale);
  }

  localLocation(given: Vector, space: SplineSpace): Vector {
    return space === 'World' ? inverseTransformLocation(this.worldTransform, given) : given;
  }

  localRotation(given: Rotator, space: SplineSpace): Rotator {
    return space === 'World' ? combineRotators(given, invertRotator(this.worldRotation)) : given;
  }

  /** Removes `count` points at an index, and puts others there. The path is measured again when next asked for. */
  splicePoints(index: number, count: number, added: readonly ControlPoint[] = []): void {
    this.Points.splice(index, count, ...added);
    this.#path = undefined;
  }

  protected override propertyChanged(property: string): void {
    if (property === 'Points' || property === 'ClosedLoop') this.#path = undefined;
    else super.propertyChanged(property);
  }

  private pointsAround(inputKey: number): [from: ControlPoint, to: ControlPoint, alpha: number] {
    const key = this.path.clampKey(inputKey);
    const index = Math.floor(key);
    const at = (i: number): ControlPoint => this.Points[i % this.Points.length] ?? NO_POINT;
    return [at(index), at(index + 1), key - index];
  }
}
