// What the properties of a Blueprint's components hold, by way of every class that has a say.
import { composeTransforms, IDENTITY_TRANSFORM } from '#runtime/math/transform.ts';
import type { Transform } from '#runtime/math/types.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { ClassInfo, ComponentInfo, VariableInfo } from '#runtime/symbols/members.ts';
import { slotKindOf } from '#runtime/ui/slots.ts';
import { completeLiteral } from '../literal-editing.ts';

/** The property of a scene component that holds each part of its transform. */
export const TRANSFORM_PROPERTIES = {
  Location: 'RelativeLocation',
  Rotation: 'RelativeRotation',
  Scale: 'RelativeScale3D',
} as const;

/** In a class that has the component. Without a class, it is the default of the component's own class. */
export function componentValue(owner: ClassInfo | undefined, component: ComponentInfo, variable: VariableInfo): Json {
  const { name, type, spec } = variable;
  const literals = [
    owner?.overrides.get(`${component.name}.${name}`),
    owner && lookup(component.values, name),
    lookup<Json>(slotKindOf(component.owner.components.get(component.parent ?? '')?.class)?.defaults, name),
    component.class.overrides.get(name),
    spec.default,
  ];
  return completeLiteral(
    type,
    literals.find((literal) => literal !== undefined),
  );
}

/** What `owner` would give the property if it had no value of its own for it. */
export function inheritedComponentValue(owner: ClassInfo, component: ComponentInfo, variable: VariableInfo): Json {
  return componentValue(component.owner === owner ? undefined : owner.parent, component, variable);
}

/** A scene component's transform, with each part as `valueOf` gives it. */
export function transformFrom(component: ComponentInfo, valueOf: (variable: VariableInfo) => Json): Transform {
  const parts = Object.entries(TRANSFORM_PROPERTIES).map(([part, property]) => [
    part,
    valueOf(component.class.variables.get(property)!),
  ]);
  return Object.fromEntries(parts) as Transform;
}

/** Where a component lies in its actor. No name stands for the root, which has a scale and no other place. */
export function transformInActor(owner: ClassInfo, name = owner.root): Transform {
  const component = name === undefined ? undefined : owner.components.get(name);
  if (!component?.class.ancestry.has('SceneComponent')) return IDENTITY_TRANSFORM;
  const relative = transformFrom(component, (variable) => componentValue(owner, component, variable));
  if (name === owner.root) return { ...IDENTITY_TRANSFORM, Scale: relative.Scale };
  return composeTransforms(relative, transformInActor(owner, component.parent));
}
