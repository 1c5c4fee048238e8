// Asking a spline where it is. Each quantity can be had at a distance, a time, an input key, a point or a location.
import type { NodeDeclaration, NodeInfo } from '#runtime/declare/node.ts';
import { bool, float, int, rotator, target, transform, vector, type Pin } from '#runtime/declare/pins.ts';
import { pureNode } from '#runtime/declare/simple-nodes.ts';
import { rightOf, upOf } from '#runtime/math/rotator.ts';
import type { Vector } from '#runtime/math/types.ts';
import { Spline, splineSpace, type SplineSpace } from '#runtime/splines/spline.ts';

export const SPLINE = target(Spline);
export const SPACE = splineSpace('CoordinateSpace');

export function aboutSpline(id: string, description: string): NodeInfo {
  return { category: 'Spline', description, keywords: 'spline path', unreal: `SplineComponent.${id}` };
}

interface Quantity {
  readonly name: string;
  readonly subject: string;
  readonly output: Pin;
  /** `CoordinateSpace` alone when left out. */
  readonly options?: readonly Pin[];
  at(spline: Spline, key: number, space: SplineSpace, useScale: boolean): unknown;
}

interface Address {
  readonly phrase: string;
  readonly input: Pin;
  readonly option?: Pin;
  id(quantity: string): string;
  key(spline: Spline, given: never, option: boolean): number;
}

const QUANTITIES: readonly Quantity[] = [
  { name: 'Location', subject: 'location', output: vector(), at: (it, key, space) => it.locationAt(key, space) },
  { name: 'Direction', subject: 'direction', output: vector(), at: (it, key, space) => it.directionAt(key, space) },
  { name: 'Tangent', subject: 'tangent', output: vector(), at: (it, key, space) => it.tangentAt(key, space) },
  { name: 'Rotation', subject: 'rotation', output: rotator(), at: (it, key, space) => it.rotationAt(key, space) },
  { name: 'UpVector', subject: 'up vector', output: vector(), at: (it, key, space) => upOf(it.rotationAt(key, space)) },
  {
    name: 'RightVector',
    subject: 'right vector',
    output: vector(),
    at: (it, key, space) => rightOf(it.rotationAt(key, space)),
  },
  { name: 'Roll', subject: 'roll in degrees', output: float(), at: (it, key, space) => it.rotationAt(key, space).Roll },
  { name: 'Scale', subject: 'scale', output: vector(), options: [], at: (it, key) => it.scaleAt(key) },
  {
    name: 'Transform',
    subject: 'transform',
    output: transform(),
    options: [SPACE, bool('UseScale')],
    at: (it, key, space, useScale) => it.transformAt(key, space, useScale),
  },
];

const ADDRESSES: readonly Address[] = [
  {
    id: (quantity) => `Get${quantity}AtDistanceAlongSpline`,
    phrase: 'at a distance from its start',
    input: float('Distance'),
    key: (spline, distance: number) => spline.path.keyAtDistance(distance),
  },
  {
    id: (quantity) => `Get${quantity}AtTime`,
    phrase: 'at a time between 0 and its Duration',
    input: float('Time'),
    option: bool('UseConstantVelocity', false, { tooltip: 'Shares the time out by distance, and not by points.' }),
    key: (spline, time: number, constantVelocity) => spline.keyAtTime(time, constantVelocity),
  },
  {
    id: (quantity) => `Get${quantity}AtSplineInputKey`,
    phrase: 'at an input key, which counts its points from 0',
    input: float('InKey'),
    key: (_, key: number) => key,
  },
  {
    id: (quantity) => `Get${quantity}AtSplinePoint`,
    phrase: 'at one of its points',
    input: int('PointIndex'),
    key: (_, index: number) => index,
  },
  {
    id: (quantity) => `Find${quantity}ClosestToWorldLocation`,
    phrase: 'where it comes nearest to a location',
    input: vector('WorldLocation'),
    key: (spline, location: Vector) => spline.keyClosestTo(location),
  },
];

function queryNode({ name, subject, output, options = [SPACE], at }: Quantity, address: Address): NodeDeclaration {
  const id = address.id(name);
  // As in Unreal, the address's option follows the space and comes before Use Scale.
  const extra = [...options.slice(0, 1), ...(address.option ? [address.option] : []), ...options.slice(1)];
  const [option, useScale] = [extra.indexOf(address.option!), extra.indexOf(options[1]!)];
  return pureNode(`Spline.${id}`, {
    ...aboutSpline(id, `The ${subject} of a spline ${address.phrase}.`),
    inputs: [SPLINE, address.input, ...extra],
    output,
    run(spline: Spline, given: unknown, ...rest: unknown[]) {
      const key = address.key(spline, given as never, rest[option] === true);
      return at(spline, key, rest[0] as SplineSpace, rest[useScale] === true);
    },
  });
}

export const queries = QUANTITIES.flatMap((quantity) => ADDRESSES.map((address) => queryNode(quantity, address)));

function measure<T>(
  id: string,
  description: string,
  input: Pin<string, T>,
  run: (spline: Spline, given: T) => number,
): NodeDeclaration {
  return pureNode(`Spline.${id}`, {
    ...aboutSpline(id, description),
    inputs: [SPLINE, input],
    output: float(),
    run: (spline, given) => run(spline, given as T),
  });
}

export const measures = [
  measure(
    'GetDistanceAlongSplineAtSplinePoint',
    'The distance from the start to a point.',
    int('PointIndex'),
    (it, i) => it.path.distanceAt(i),
  ),
  measure(
    'GetDistanceAlongSplineAtSplineInputKey',
    'The distance from the start to an input key.',
    float('InKey'),
    (it, key) => it.path.distanceAt(key),
  ),
  measure(
    'GetInputKeyValueAtDistanceAlongSpline',
    'The input key at a distance from the start.',
    float('Distance'),
    (it, distance) => it.path.keyAtDistance(distance),
  ),
  measure(
    'GetTimeAtDistanceAlongSpline',
    'The time, between 0 and Duration, at a distance from the start.',
    float('Distance'),
    ({ path, Duration }, distance) => (path.keyAtDistance(distance) * Duration) / Math.max(1, path.segments),
  ),
  measure(
    'FindInputKeyClosestToWorldLocation',
    'The input key at which a spline comes nearest to a location.',
    vector('WorldLocation'),
    (it, location) => it.keyClosestTo(location),
  ),
];

export const distanceAtLocation = pureNode('Spline.GetDistanceAlongSplineAtLocation', {
  ...aboutSpline('GetDistanceAlongSplineAtLocation', 'The distance from the start to the place nearest a location.'),
  inputs: [SPLINE, vector('InLocation'), SPACE],
  output: float(),
  run: (spline, location, space) =>
    spline.path.distanceAt(spline.path.keyClosestTo(spline.localLocation(location, space))),
});

export const splineLength = pureNode('Spline.GetSplineLength', {
  ...aboutSpline('GetSplineLength', 'The length of a spline, in centimetres of the world.'),
  inputs: [SPLINE],
  output: float(),
  run: ({ path }) => path.length,
});

export const numberOfPoints = pureNode('Spline.GetNumberOfSplinePoints', {
  ...aboutSpline('GetNumberOfSplinePoints', 'How many points a spline has.'),
  inputs: [SPLINE],
  output: int(),
  run: ({ Points }) => Points.length,
});

export const numberOfSegments = pureNode('Spline.GetNumberOfSplineSegments', {
  ...aboutSpline('GetNumberOfSplineSegments', 'How many parts lie between the points of a spline.'),
  inputs: [SPLINE],
  output: int(),
  run: ({ path }) => path.segments,
});

export const isClosedLoop = pureNode('Spline.IsClosedLoop', {
  ...aboutSpline('IsClosedLoop', 'Whether the last point of a spline joins the first.'),
  inputs: [SPLINE],
  output: bool(),
  run: ({ ClosedLoop }) => ClosedLoop,
});
