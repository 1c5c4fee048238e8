// Components that graphs add to an actor and take from it.
import type { Transform } from '../math/types.ts';
import type { Assignments } from '../vm/program.ts';
import type { ActorComponent } from './actor-component.ts';
import type { Actor } from './actor.ts';
import { attach } from './attachment.ts';
import { beginComponent, endComponent, retire } from './lifecycle.ts';
import { SceneComponent } from './scene-component.ts';

export interface Addition {
  readonly values: Assignments;
  readonly transform: Transform;
  /** To the actor's root. */
  readonly attached: boolean;
}

export function addComponent(
  actor: Actor,
  className: string,
  { values, transform, attached }: Addition,
): ActorComponent {
  const component = actor.world.create(className, { owner: actor }) as ActorComponent;
  component.assign(values);
  if (component instanceof SceneComponent) {
    component.setRelativeTransform(transform);
    if (attached) component.attachTo(actor.root);
  }
  // A new list, since the old one may be being walked.
  actor.components = [...actor.components, component];
  component.register();
  component.bindEvents();
  if (actor.stage === 'playing') beginComponent(component);
  return component;
}

/** What was attached to it moves up to its parent. It must not be a root. */
export function destroyComponent(component: ActorComponent): void {
  endComponent(component, 'Destroyed');
  if (component.destroyed) return;
  if (component instanceof SceneComponent) {
    for (const child of component.children) attach(child, component.parent);
    attach(component, null);
  }
  const { actor } = component;
  if (actor) actor.components = actor.components.filter((other) => other !== component);
  component.unregister();
  retire(component);
}
