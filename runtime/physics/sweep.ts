import type { Rotator, Vector } from '../math/types.ts';
import { dot, isFiniteVector, normalizeVector, subtractVectors } from '../math/vector.ts';
import type { PrimitiveComponent } from '../world/primitives.ts';
import { raiseSweepHit } from './events.ts';
import { canOverlap } from './overlaps.ts';
import type { ShapeHit } from './physics.ts';
import { hitResultOf, type HitResult } from './trace.ts';

/** A mover that starts inside something may go along it or out of it. */
const INWARDS = -1e-4;

/** See `PrimitiveComponent.sweepTo`. */
export function sweep(mover: PrimitiveComponent, end: Vector, rotation?: Rotator): HitResult | undefined {
  const { physics } = mover.world;
  if (!isFiniteVector(end)) {
    mover.warn(`${mover.label} cannot be swept to a location that is not a number. It stays where it is.`);
    return undefined;
  }
  const start = mover.worldLocation;
  const delta = subtractVectors(end, start);
  const direction = normalizeVector(delta, 1e-24);
  const meets = (other: PrimitiveComponent): boolean =>
    mover.isBlockedBy(other) || (canOverlap(mover, other) && !mover.ignoresWhenMoving(other));
  const hits = mover.queryable ? physics.castShapeAll(mover.solid, delta, meets) : [];
  const stop = hits.find(
    (hit: ShapeHit) => mover.isBlockedBy(hit.primitive) && (hit.depth === 0 || dot(hit.normal, direction) < INWARDS),
  );
  const blocking = stop && hitResultOf(stop, start, end);
  const crossed = hits
    .filter(
      ({ primitive, depth, distance }) =>
        depth === 0 && distance < (stop?.distance ?? Infinity) && canOverlap(mover, primitive),
    )
    .map((hit) => hitResultOf(hit, start, end, false));

  mover.setWorldLocation(stop?.location ?? end);
  if (rotation) mover.setWorldRotation(rotation);
  for (const hit of crossed) physics.overlaps.beginFromSweep(mover, hit);
  mover.refreshOverlaps();
  if (blocking && !mover.destroyed) physics.overlaps.nested(() => raiseSweepHit(mover, blocking));
  return blocking;
}
