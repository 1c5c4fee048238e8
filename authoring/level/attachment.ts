// Where placed actors lie, by way of those that they are attached to.
import { composeTransforms, IDENTITY_TRANSFORM, relativeTransform } from '#runtime/math/transform.ts';
import type { Transform, Vector } from '#runtime/math/types.ts';
import { divideVectors, multiplyVectors, ONE_VECTOR } from '#runtime/math/vector.ts';
import type { PlacedActor } from '#runtime/project/schema.ts';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { transformInActor } from '../components/component-values.ts';
import { assignOrRemove } from '../edit.ts';
import { readTransform, roundTransform, writeTransform } from './transform-literal.ts';

/** The actor of this name, and then each that it hangs from. A ring in a file ends where it closes. */
export function lineOf(actors: readonly PlacedActor[], name: string | undefined): PlacedActor[] {
  const line: PlacedActor[] = [];
  const named = (wanted: string | undefined): PlacedActor | undefined =>
    wanted === undefined ? undefined : actors.find((actor) => actor.name === wanted);
  for (let actor = named(name); actor && !line.includes(actor); actor = named(actor.parent)) line.push(actor);
  return line;
}

/** Says why an actor cannot be attached to `parent`, or nothing if it can. */
export function actorAttachFault(actors: readonly PlacedActor[], name: string, parent: string): string | undefined {
  const line = lineOf(actors, parent);
  if (line.length === 0) return `The level has no actor called ${parent}.`;
  const closesRing = line.some((actor) => actor.name === name);
  return closesRing ? `${name} cannot attach to itself, or to what is attached to it.` : undefined;
}

function rootScaleOf(info: ClassInfo | undefined): Vector {
  return info ? transformInActor(info, undefined).Scale : ONE_VECTOR;
}

/** A root component's transform as a level stores it, which is without the scale that its class gives the root. */
export function asPlaced<T extends Partial<Transform>>(info: ClassInfo | undefined, root: T): T {
  return root.Scale ? { ...root, Scale: divideVectors(root.Scale, rootScaleOf(info)) } : root;
}

/** That of its root in the world. No name stands for the world itself. */
export function transformInLevel(
  symbols: Symbols,
  actors: readonly PlacedActor[],
  name: string | undefined,
): Transform {
  return lineOf(actors, name).reduceRight((above, actor) => {
    const placed = readTransform(symbols, actor.transform);
    const Scale = multiplyVectors(placed.Scale, rootScaleOf(symbols.classes.get(actor.class)));
    return composeTransforms({ ...placed, Scale }, above);
  }, IDENTITY_TRANSFORM);
}

/** Gives the draft of one of `actors` another parent, or none, and leaves it where it is in the world. */
export function reparent(
  symbols: Symbols,
  actors: readonly PlacedActor[],
  draft: PlacedActor,
  parent: string | undefined,
): void {
  if (draft.parent === parent) return;
  const root = relativeTransform(
    transformInLevel(symbols, actors, draft.name),
    transformInLevel(symbols, actors, parent),
  );
  const transform = writeTransform(roundTransform(asPlaced(symbols.classes.get(draft.class), root)));
  assignOrRemove(draft, { parent, transform });
}
