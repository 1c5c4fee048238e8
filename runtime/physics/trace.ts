import { nativeStruct } from '../declare/data-types.ts';
import { bool, float, objectOf, vector, type ValueOf } from '../declare/pins.ts';
import type { Vector } from '../math/types.ts';
import { addVectors, scaleVector, subtractVectors, vectorLength, ZERO_VECTOR } from '../math/vector.ts';
import { Actor } from '../world/actor.ts';
import { PrimitiveComponent } from '../world/primitives.ts';
import type { WorldObject } from '../world/world-object.ts';
import type { World } from '../world/world.ts';
import { responseOf, type Channel } from './profiles.ts';
import { isInWorld } from './shapes.ts';

export const hitResult = nativeStruct('HitResult', {
  description: 'What a trace hit, and where.',
  unreal: 'HitResult',
  fields: [
    bool('BlockingHit', false, { tooltip: 'Whether anything was hit.' }),
    bool('InitialOverlap', false, { tooltip: 'Whether the trace started inside what it hit.' }),
    float('Time', 1, { tooltip: 'How far along the trace the hit is, from 0 to 1.' }),
    float('Distance', 0, { tooltip: 'Centimetres from the start to the hit.' }),
    vector('Location', undefined, { tooltip: 'Where the trace stopped. For a line, this is the impact point.' }),
    vector('ImpactPoint', undefined, { tooltip: 'The point on the surface that was hit.' }),
    vector('Normal', undefined, { tooltip: 'For a line, this is the impact normal.' }),
    vector('ImpactNormal', undefined, { tooltip: 'The direction that the surface faces.' }),
    objectOf(Actor)('HitActor'),
    objectOf(PrimitiveComponent)('HitComponent'),
    vector('TraceStart'),
    vector('TraceEnd'),
  ],
});
export type HitResult = ValueOf<typeof hitResult>;

export function missedTrace(start: Vector, end: Vector): HitResult {
  return {
    BlockingHit: false,
    InitialOverlap: false,
    Time: 1,
    Distance: 0,
    Location: ZERO_VECTOR,
    ImpactPoint: ZERO_VECTOR,
    Normal: ZERO_VECTOR,
    ImpactNormal: ZERO_VECTOR,
    HitActor: null,
    HitComponent: null,
    TraceStart: start,
    TraceEnd: end,
  };
}

/** The first thing between two points that blocks the channel. */
export function traceLine(
  world: World,
  start: Vector,
  end: Vector,
  channel: Channel,
  ignored: readonly (WorldObject | null)[] = [],
): HitResult {
  const miss = missedTrace(start, end);
  const span = subtractVectors(end, start);
  const length = vectorLength(span);
  if (!(length > 0 && length < Infinity && isInWorld(start))) return miss;

  const direction = scaleVector(span, 1 / length);
  const blocks = ({ actor, CollisionProfile }: PrimitiveComponent): boolean =>
    responseOf(CollisionProfile, channel) === 'Block' && actor!.EnableCollision && !ignored.includes(actor);
  const hit = world.physics.castRay(start, direction, length, blocks);
  if (!hit) return miss;

  const inside = hit.distance === 0;
  const point = addVectors(start, scaleVector(direction, hit.distance));
  const normal = inside ? subtractVectors(ZERO_VECTOR, direction) : hit.normal;
  return {
    ...miss,
    BlockingHit: true,
    InitialOverlap: inside,
    Time: hit.distance / length,
    Distance: hit.distance,
    Location: point,
    ImpactPoint: point,
    Normal: normal,
    ImpactNormal: normal,
    HitActor: hit.primitive.actor,
    HitComponent: hit.primitive,
  };
}
