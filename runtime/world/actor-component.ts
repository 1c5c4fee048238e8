import { nativeClass } from '../declare/class.ts';
import type { Actor } from './actor.ts';
import { WorldObject } from './world-object.ts';

export class ActorComponent extends nativeClass('ActorComponent', WorldObject, {
  description: 'Behaviour that can be added to any actor. It has no transform.',
  unreal: 'ActorComponent',
  category: 'Basic',
  abstract: true,
  blueprintable: true,
}) {
  /** Whether its BeginPlay has run and its EndPlay has not. */
  playing = false;

  /** Null for a component that was made on its own. */
  get actor(): Actor | null {
    return this.owner?.isA('Actor') ? (this.owner as Actor) : null;
  }

  /** Joins the world's systems, once it is a part of an actor. */
  register(): void {}

  unregister(): void {}
}
