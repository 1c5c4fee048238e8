// Small games for the tests of the framework, in the notation of `testing.ts`.
import type { Asset, LevelAsset, Project } from '#runtime/project/schema.ts';
import type { Actor } from '#runtime/world/actor.ts';
import type { World } from '#runtime/world/world.ts';
import { node, type Input, type NodeRef, type Step } from '../testing.ts';

export function game(
  main: Omit<LevelAsset, 'kind'>,
  assets: Record<string, Asset>,
  settings?: Partial<Project>,
): Project {
  return {
    format: 1,
    name: 'Test',
    startLevel: 'Main',
    ...settings,
    assets: { Main: { kind: 'level', ...main }, ...assets },
  };
}

export const on = (event: string, ...steps: Step[]): NodeRef => node(`Event.${event}`).on('Then', ...steps);
export const custom = (name: string, ...steps: Step[]): NodeRef =>
  node('Event.Custom', {}, { name }).on('Then', ...steps);
export const classOf = (object: Input): NodeRef => node('Object.GetClass', { Object: object });

export function actorNamed(world: World, name: string): Actor {
  return [...world.actors].find((actor) => actor.name === name)!;
}

export function run(world: World, frames: number): void {
  for (let frame = 0; frame < frames; frame++) world.step();
}
