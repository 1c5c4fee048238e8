// What the nodes that set a location have in common.
import { bool } from '#runtime/declare/pins.ts';
import { ZERO_VECTOR } from '#runtime/math/vector.ts';
import { hitResult, missedTrace, type HitResult } from '#runtime/physics/trace.ts';
import { PrimitiveComponent, refreshOverlapsBelow } from '#runtime/world/primitives.ts';
import type { SceneComponent } from '#runtime/world/scene-component.ts';

export const SWEEP_INPUTS = [
  bool('Sweep', false, { tooltip: 'Stops at the first thing that blocks the way. An actor sweeps only its root.' }),
  bool('Teleport', false, { tooltip: 'Jumps there without giving its speed to the simulated bodies that it touches.' }),
] as const;

export const SWEEP_HIT = hitResult('SweepHitResult');

const NO_HIT = missedTrace(ZERO_VECTOR, ZERO_VECTOR);

/** `place` puts the component where it is to go. */
export function move(component: SceneComponent, sweep: boolean, teleport: boolean, place: () => void): HitResult {
  if (teleport) markTeleported(component);
  if (sweep && component instanceof PrimitiveComponent) return sweepInsteadOf(component, place);
  if (sweep) {
    const { world } = component;
    const message = `${component.name} has no shape, so Sweep stops at nothing. Make a mesh or a collision shape the root.`;
    world.report(world.machine.top!.problem('warning', message));
  }
  place();
  refreshOverlapsBelow(component);
  return NO_HIT;
}

/** Adds the Return Value of the actor's nodes: whether it moved at all. */
export function withMoved(hit: HitResult): [HitResult, boolean] {
  return [hit, !hit.BlockingHit || hit.Time > 0];
}

function sweepInsteadOf(primitive: PrimitiveComponent, place: () => void): HitResult {
  const { Location, Rotation } = primitive.relativeTransform;
  place();
  const { worldLocation, worldRotation } = primitive;
  primitive.setRelativeLocation(Location);
  primitive.setRelativeRotation(Rotation);
  return primitive.sweepTo(worldLocation, worldRotation) ?? NO_HIT;
}

function markTeleported(component: SceneComponent): void {
  if (component instanceof PrimitiveComponent) component.world.physics.simulation.markTeleported(component);
  for (const child of component.children) markTeleported(child);
}
