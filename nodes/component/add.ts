import { bool, target, transform } from '#runtime/declare/pins.ts';
import { impureNode } from '#runtime/declare/simple-nodes.ts';
import { labelOf } from '#runtime/project/names.ts';
import { ActorComponent } from '#runtime/world/actor-component.ts';
import { Actor } from '#runtime/world/actor.ts';
import { addComponent, destroyComponent } from '#runtime/world/added-components.ts';
import { isValid } from '#runtime/world/world-object.ts';
import { creationNode } from '../object/creation.ts';

export const add = creationNode('Component.Add', {
  title: 'Add Component by Class',
  description: 'Gives an actor one more component, in a construction script or during play.',
  keywords: 'create new spawn',
  unreal: ['Actor.AddComponentByClass', 'Actor.AddComponent', 'K2Node_AddComponent', 'K2Node_AddComponentByClass'],
  base: 'ActorComponent',
  offersBuiltIn: true,
  inputs: [
    target(Actor),
    bool('ManualAttachment', false, { tooltip: 'When off, a scene component is attached to the root.' }),
    transform('RelativeTransform'),
  ],
  titleFor: (className) => `Add ${labelOf(className).replace(/ Component$/, '')} Component`,
  create(className, values, actor, manual, placement, call) {
    if (!isValid(actor) || actor.stage === 'ending') {
      call.warn('No component was added, since Target is None or is being destroyed.');
      return null;
    }
    call.spend(actor.components.length);
    return addComponent(actor, className, { values, transform: placement, attached: !manual });
  },
});

export const destroy = impureNode('Component.Destroy', {
  title: 'Destroy Component',
  description: 'Removes a component from its actor. What was attached to it stays in place, attached to its parent.',
  keywords: 'delete remove',
  unreal: 'ActorComponent.K2_DestroyComponent',
  inputs: [target(ActorComponent)],
  run: (component, call) => {
    if (component.actor?.root !== component) destroyComponent(component);
    else call.warn(`${component.name} is the root of its actor, so it cannot be destroyed. Use Destroy Actor.`);
  },
});
