// Graphs and worlds for the tests of tweens.
import { expect } from 'vitest';
import type { Asset, BlueprintAsset } from '#runtime/project/schema.ts';
import type { Actor } from '#runtime/world/actor.ts';
import {
  beginPlay,
  blueprint,
  node,
  play,
  print,
  testProject,
  type Input,
  type NodeRef,
  type Played,
  type Step,
} from '../testing.ts';

/** Matches a number, or a struct of numbers at any depth, to three decimals. */
export function near(value: number | object): object {
  if (typeof value === 'number') return expect.closeTo(value, 3);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, near(part)]));
}

export const tween = (name: string, inputs: Record<string, Input> = {}): NodeRef =>
  node(`Tween.${name}`, { Easing: 'Linear', ...inputs });

/** Prints the name of each of these events, after a prefix. */
export function reporting(
  subject: NodeRef,
  prefix = '',
  events = ['Start', 'Loop', 'Yoyo', 'Complete', 'Killed'],
): NodeRef {
  for (const event of events) subject.on(`On${event}`, print(prefix + event));
  return subject;
}

export const after = (Duration: number, ...steps: Step[]): NodeRef =>
  node('Flow.Delay', { Duration }).on('Completed', ...steps);

export interface Run extends Played {
  readonly actor: Actor;
  /** Plays on, and gives what was printed meanwhile. */
  step(frames: number): string[];
}

/** Begins play with one actor, whose BeginPlay runs the steps. */
export async function run(
  steps: Step[],
  spec: Partial<BlueprintAsset> = {},
  assets: Record<string, Asset> = {},
): Promise<Run> {
  const played = await play(testProject(blueprint(spec, beginPlay(...steps)), assets));
  const { world, prints } = played;
  return {
    ...played,
    actor: [...world.actors].find(({ name }) => name === 'Test')!,
    step(frames) {
      const known = prints.length;
      for (let frame = 0; frame < frames; frame++) world.step();
      return prints.slice(known);
    },
  };
}
