// Variables with a viewport handle. Each value gets a stand-in component, which the gizmo moves like any other.
import { IDENTITY_TRANSFORM } from '#runtime/math/transform.ts';
import type { Transform, Vector } from '#runtime/math/types.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { VariableInfo } from '#runtime/symbols/members.ts';
import { writeLiteral } from '#runtime/types/literals.ts';
import { elementTypes } from '#runtime/types/type.ts';
import type { Actor } from '#runtime/world/actor.ts';
import type { SceneComponent } from '#runtime/world/scene-component.ts';
import type { Edit } from '../edit.ts';
import { setActorValue } from './actor-edits.ts';

export interface VariableHandle {
  /** The same from one preview of the level to the next. */
  readonly key: string;
  readonly component: SceneComponent;
  /** Stores the value that the stand-in now has. */
  edit(level: string, change: Partial<Transform>): Edit;
}

type Placed = Vector | Transform;

const made = new WeakMap<Actor, VariableHandle[]>();

function hasHandle({ type, spec }: VariableInfo): boolean {
  const shaped =
    type.kind !== 'set' && type.kind !== 'map' && ['vector', 'transform'].includes(elementTypes(type)[0]!.id);
  return shaped && spec.viewportHandle === true && spec.onInstances === 'edit';
}

/** For an actor of a preview world. As in Unreal, the values are relative to the actor. */
export function variableHandles(actor: Actor): VariableHandle[] {
  if (!made.has(actor))
    made.set(
      actor,
      [...actor.class.info.variables.values()].filter(hasHandle).flatMap((variable) => handlesOf(actor, variable)),
    );
  return made.get(actor)!;
}

function handlesOf(actor: Actor, { name, type }: VariableInfo): VariableHandle[] {
  const values = [actor.get(name)].flat() as Placed[];
  return values.map((value, index) => {
    const component = actor.world.create('SceneComponent', { name, owner: actor }) as SceneComponent;
    component.attachTo(actor.root);
    component.setRelativeTransform('Location' in value ? value : { ...IDENTITY_TRANSFORM, Location: value });
    const literalAfter = (change: Partial<Transform>): Json => {
      const changed = 'Location' in value ? { ...value, ...change } : (change.Location ?? value);
      return writeLiteral(type, type.kind === 'array' ? values.with(index, changed) : changed);
    };
    return {
      key: `${actor.name}.${name}.${index}`,
      component,
      edit: (level, change) => setActorValue(level, actor.name, name, literalAfter(change)),
    };
  });
}
