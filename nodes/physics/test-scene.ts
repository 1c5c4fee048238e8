// Levels for the tests of collision and physics.
import type { Vector } from '#runtime/math/types.ts';
import type { Asset, Json, PlacedActor, Project } from '#runtime/project/schema.ts';
import type { PrimitiveComponent } from '#runtime/world/primitives.ts';
import type { World } from '#runtime/world/world.ts';

export const at = (X = 0, Y = 0, Z = 0): Vector => ({ X, Y, Z });

/** A StaticMeshActor, with values for its mesh. */
export function mesh(
  name: string,
  Location: Vector,
  values: Record<string, Json> = {},
  Scale = at(1, 1, 1),
): PlacedActor {
  const entries = Object.entries(values).map(([property, value]) => [`StaticMeshComponent.${property}`, value]);
  return { name, class: 'StaticMeshActor', transform: { Location, Scale }, values: Object.fromEntries(entries) };
}

/** Its top is at Z = 0. */
export const floor = (values?: Record<string, Json>): PlacedActor =>
  mesh('Floor', at(0, 0, -50), values, at(100, 100, 1));

export function scene(actors: PlacedActor[], assets: Record<string, Asset> = {}, more: Partial<Project> = {}): Project {
  return {
    format: 1,
    name: 'Test',
    startLevel: 'Main',
    ...more,
    assets: { Main: { kind: 'level', actors }, ...assets },
  };
}

export function rootOf(world: World, name: string): PrimitiveComponent {
  return [...world.actors].find((actor) => actor.name === name)!.root as PrimitiveComponent;
}

export function run(world: World, frames: number): void {
  for (let frame = 0; frame < frames; frame++) world.step();
}
