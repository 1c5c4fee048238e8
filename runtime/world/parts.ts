import type { WorldObject } from './world-object.ts';

/**
 * Makes the components of an actor, and puts each in its variable.
 * `attach` gets each part with the part that it is listed under, which was made before it.
 */
export function createParts<Part extends WorldObject>(
  owner: WorldObject,
  attach: (part: Part, parent: Part | undefined) => void,
): void {
  for (const template of owner.class.components) {
    const part = owner.world.create(template.class.name, { name: template.name, owner }) as Part;
    part.assign(template.values);
    owner.set(template.name, part);
    attach(part, template.parent === undefined ? undefined : (owner.get(template.parent) as Part));
  }
}
