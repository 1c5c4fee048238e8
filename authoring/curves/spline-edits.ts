// Changes to the points of a spline, in a Blueprint or on one placed actor.
import type { Transform, Vector } from '#runtime/math/types.ts';
import {
  addVectors,
  dot,
  mapVector,
  ONE_VECTOR,
  scaleVector,
  subtractVectors,
  ZERO_VECTOR,
} from '#runtime/math/vector.ts';
import type { Json, Project } from '#runtime/project/schema.ts';
import { SplinePath } from '#runtime/splines/path.ts';
import { pointAt, resolvedPoint, turnedPoint, type ControlPoint } from '#runtime/splines/points.ts';
import { MAX_SPLINE_POINTS } from '#runtime/splines/spline.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { valueOrZero } from '#runtime/types/literals.ts';
import { setComponentValue } from '../components/component-edits.ts';
import { componentValue } from '../components/component-values.ts';
import { sameData } from '../differences.ts';
import { refuse, type Edit } from '../edit.ts';
import { placedActors, setActorValue } from '../level/actor-edits.ts';
import { instanceValue } from '../level/shared-values.ts';

export interface SplineSite {
  /** A Blueprint or, with `actor`, a level. */
  readonly asset: string;
  readonly actor?: string;
  readonly component: string;
}

export interface SplineShape {
  readonly points: readonly ControlPoint[];
  readonly closed: boolean;
}

export type TangentName = 'ArriveTangent' | 'LeaveTangent';

/** A point, or the handle of one of its tangents. */
export interface SplinePart {
  readonly index: number;
  readonly tangent?: TangentName;
}

export interface SplineChange {
  readonly points: readonly ControlPoint[];
  /** What is selected afterwards. */
  readonly part: SplinePart;
}

/** Where a tangent's handle lies from its point, as a share of the tangent. */
const HANDLE_SHARES: Readonly<Record<TangentName, number>> = { ArriveTangent: -0.4, LeaveTangent: 0.4 };
const DEFAULT_SPAN: Vector = { X: 100, Y: 0, Z: 0 };

/** As the project holds it, before any construction script. */
export function storedSpline(project: Project, symbols: Symbols, site: SplineSite): SplineShape | undefined {
  const placed = placedActors(project, site.asset).find(({ name }) => name === site.actor);
  const owner = symbols.classes.get(site.actor === undefined ? site.asset : (placed?.class ?? ''));
  const component = owner?.components.get(site.component);
  if (!component?.class.ancestry.has('Spline')) return undefined;
  const read = (property: string): unknown => {
    const variable = component.class.variables.get(property)!;
    const key = `${site.component}.${property}`;
    return valueOrZero(
      variable.type,
      placed ? instanceValue(symbols, placed, key) : componentValue(owner, component, variable),
    );
  };
  return { points: read('Points') as ControlPoint[], closed: read('ClosedLoop') === true };
}

/** Leaves out what is at its default, and the tangents that follow from the neighbours. */
function pointLiteral(point: ControlPoint): Json {
  const usual = pointAt(ZERO_VECTOR);
  const counts = (field: string): boolean => point.Type === 'CurveCustomTangent' || !field.endsWith('Tangent');
  return Object.fromEntries(
    Object.entries(point).filter(
      ([field, value]) => counts(field) && !sameData(value, usual[field as keyof ControlPoint]),
    ),
  );
}

export function setSplinePoints(
  { asset, actor, component }: SplineSite,
  points: readonly ControlPoint[],
  label: string,
): Edit {
  const literal = points.map(pointLiteral);
  const edit =
    actor === undefined
      ? setComponentValue(asset, component, 'Points', literal)
      : setActorValue(asset, actor, `${component}.Points`, literal);
  return {
    ...edit,
    label,
    change(draft, before) {
      if (points.length > MAX_SPLINE_POINTS) refuse(`A spline has at most ${MAX_SPLINE_POINTS} points.`);
      edit.change(draft, before);
    },
  };
}

const rounded = (vector: Vector): Vector => mapVector(vector, (value) => Math.round(value * 1e4) / 1e4 + 0);

/** In the component's space. */
export function locationOfPart({ points, closed }: SplineShape, { index, tangent }: SplinePart): Vector {
  const point = resolvedPoint(points, index, closed);
  return tangent ? addVectors(point.Position, scaleVector(point[tangent], HANDLE_SHARES[tangent])) : point.Position;
}

/** The tangents of a point that shape the spline. */
export function tangentsOf({ points, closed }: SplineShape, index: number): TangentName[] {
  const curves = (from: ControlPoint | undefined): boolean => from?.Type.startsWith('Curve') ?? false;
  if (!curves(points[index])) return [];
  const arriving: TangentName[] = curves(closed ? points.at(index - 1) : points[index - 1]) ? ['ArriveTangent'] : [];
  return closed || points[index + 1] ? [...arriving, 'LeaveTangent'] : arriving;
}

/** With `alt`, a point leaves a copy behind, and a tangent moves without the other. */
export function transformPart(
  shape: SplineShape,
  part: SplinePart,
  change: Partial<Transform>,
  alt = false,
): SplineChange {
  const { points, closed } = shape;
  const { index, tangent } = part;
  const point = resolvedPoint(points, index, closed);
  const { Location = point.Position, Rotation, Scale = point.Scale } = change;
  if (tangent) {
    if (!change.Location) return { points, part };
    const drawn = rounded(scaleVector(subtractVectors(Location, point.Position), 1 / HANDLE_SHARES[tangent]));
    const tangents = alt ? { [tangent]: drawn } : { ArriveTangent: drawn, LeaveTangent: drawn };
    return { points: points.with(index, { ...point, ...tangents, Type: 'CurveCustomTangent' }), part };
  }
  const moved = { ...(Rotation ? turnedPoint(point, Rotation) : point), Position: Location, Scale };
  if (!alt || !change.Location) return { points: points.with(index, moved), part };
  const isEnd = !closed && (index === 0 || index === points.length - 1);
  const backward = isEnd
    ? index < points.length - 1
    : dot(subtractVectors(Location, point.Position), point.LeaveTangent) < 0;
  const at = backward ? index : index + 1;
  return { points: points.toSpliced(at, 0, moved), part: { index: at } };
}

/** Halfway to the next point, or onward from the last. */
export function insertPointAfter({ points, closed }: SplineShape, index: number): SplineChange {
  const point = resolvedPoint(points, index, closed);
  const onward = sameData(point.LeaveTangent, ZERO_VECTOR) ? DEFAULT_SPAN : point.LeaveTangent;
  const path = new SplinePath(points, closed, ONE_VECTOR);
  const Position = rounded(index < path.segments ? path.locationAt(index + 0.5) : addVectors(point.Position, onward));
  const Type = point.Type === 'CurveCustomTangent' ? 'Curve' : point.Type;
  return { points: points.toSpliced(index + 1, 0, { ...point, Position, Type }), part: { index: index + 1 } };
}

/** Custom tangents start as those that were in force. */
export function withPointType(
  { points, closed }: SplineShape,
  index: number,
  Type: ControlPoint['Type'],
): SplineChange {
  return { points: points.with(index, { ...resolvedPoint(points, index, closed), Type }), part: { index } };
}
