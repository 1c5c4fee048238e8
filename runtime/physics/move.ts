// Moving a component during play, so that collision and overlaps hear of it.
import { bool } from '../declare/pins.ts';
import { ZERO_VECTOR } from '../math/vector.ts';
import { PrimitiveComponent, refreshOverlapsBelow } from '../world/primitives.ts';
import type { SceneComponent } from '../world/scene-component.ts';
import { missedTrace, type HitResult } from './trace.ts';

export const SWEEP_INPUTS = [
  bool('Sweep', false, { tooltip: 'Stops at the first thing that blocks the way. An actor sweeps only its root.' }),
  bool('Teleport', false, { tooltip: 'Jumps there without giving its speed to the simulated bodies that it touches.' }),
] as const;

const NO_HIT = missedTrace(ZERO_VECTOR, ZERO_VECTOR);

/** Why a sweep of this component would stop at nothing, if it would. */
export function sweepFault(component: SceneComponent): string | undefined {
  if (component instanceof PrimitiveComponent) return undefined;
  return `${component.name} has no shape, so Sweep stops at nothing. Make a mesh or a collision shape the root.`;
}

/** `place` puts the component where it is to go. */
export function moveComponent(
  component: SceneComponent,
  sweep: boolean,
  teleport: boolean,
  place: () => void,
): HitResult {
  if (teleport) markTeleported(component);
  if (sweep && component instanceof PrimitiveComponent) return sweepInsteadOf(component, place);
  place();
  refreshOverlapsBelow(component);
  return NO_HIT;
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
