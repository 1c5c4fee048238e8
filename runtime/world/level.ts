import { IDENTITY_TRANSFORM } from '../math/transform.ts';
import type { Json } from '../project/schema.ts';
import { readLiteral } from '../types/literals.ts';
import type { LevelTemplate } from '../vm/program.ts';
import type { Actor } from './actor.ts';
import { constructActor, createActor } from './lifecycle.ts';
import type { WorldObject } from './world-object.ts';
import type { World } from './world.ts';

/** Every actor exists and has its values before any construction script runs, since they may refer to each other. */
export function constructLevel(world: World, level: LevelTemplate): void {
  world.state.game.level = level.name;
  world.state.expiry.killZ = level.killZ;
  const placed = new Map<string, Actor>();
  for (const { name, class: placedClass, transform } of level.actors) {
    placed.set(name, createActor(world, placedClass.name, transform, { name }));
  }
  for (const { name, parent, values } of level.actors) {
    const [root, holder] = [placed.get(name)!.root, placed.get(parent ?? '')?.root];
    if (holder && !holder.isWithin(root)) root.attachTo(holder);
    for (const [key, literal] of Object.entries(values)) override(placed.get(name)!, key, literal, placed);
  }
  if (level.script) {
    const script = createActor(world, level.script.name, IDENTITY_TRANSFORM);
    for (const { name, symbol } of level.script.info.variables.values()) {
      if (symbol.kind === 'actor' && level.script.fields.has(name)) script.set(name, placed.get(name) ?? null);
    }
  }
  for (const actor of world.state.actors) constructActor(actor);
}

function override(actor: Actor, key: string, literal: Json, placed: ReadonlyMap<string, Actor>): void {
  const [first, property] = key.split('.') as [string, string?];
  const object = property === undefined ? actor : (actor.get(first) as WorldObject);
  const variable = object.class.info.variables.get(property ?? first)!;
  object.set(variable.name, readLiteral(variable.type, literal, { actor: (name) => placed.get(name) ?? null }));
}
