import { nativeClass } from '../declare/class.ts';
import { Controller } from '../framework/controller.ts';
import { IDENTITY_TRANSFORM } from '../math/transform.ts';
import { addComponent } from '../world/added-components.ts';
import { PathFollowing, pathFollowingResult } from './path-following-component.ts';

export class AIController extends nativeClass('AIController', Controller, {
  description: 'Controls a pawn that no player does, and can walk it round obstacles to a goal.',
  unreal: 'AIController',
  category: 'AI',
  blueprintable: true,
  components: [{ name: 'PathFollowingComponent', type: 'PathFollowing' }],
  dispatchers: [
    {
      name: 'ReceiveMoveCompleted',
      description: 'Fires when a move ends, however it ends.',
      inputs: [pathFollowingResult('Result')],
    },
  ],
}) {
  get pathFollowing(): PathFollowing {
    return this.get('PathFollowingComponent') as PathFollowing;
  }

  protected override pawnChanged(): void {
    this.pathFollowing.finish('Aborted', false);
  }
}

export function pathFollowingOf({ components }: Controller): PathFollowing | undefined {
  return components.find((component) => component instanceof PathFollowing);
}

/** A player's controller gets the component when it first needs it. */
export function ensurePathFollowing(controller: Controller): PathFollowing {
  const addition = { values: new Map(), transform: IDENTITY_TRANSFORM, attached: false };
  return pathFollowingOf(controller) ?? (addComponent(controller, 'PathFollowing', addition) as PathFollowing);
}
