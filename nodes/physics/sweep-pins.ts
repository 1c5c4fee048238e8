// What the nodes that set a location have in common.
import { moveComponent, sweepFault } from '#runtime/physics/move.ts';
import { hitResult, type HitResult } from '#runtime/physics/trace.ts';
import type { SceneComponent } from '#runtime/world/scene-component.ts';

export const SWEEP_HIT = hitResult('SweepHitResult');

/** `place` puts the component where it is to go. */
export function move(component: SceneComponent, sweep: boolean, teleport: boolean, place: () => void): HitResult {
  const fault = sweep && sweepFault(component);
  if (fault) component.world.report(component.world.machine.top!.problem('warning', fault));
  return moveComponent(component, sweep, teleport, place);
}

/** Adds the Return Value of the actor's nodes: whether it moved at all. */
export function withMoved(hit: HitResult): [HitResult, boolean] {
  return [hit, !hit.BlockingHit || hit.Time > 0];
}
