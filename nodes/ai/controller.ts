import { objectOf, target, vector } from '#runtime/declare/pins.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { Pawn } from '#runtime/framework/pawn.ts';
import { ZERO_VECTOR } from '#runtime/math/vector.ts';
import { AIController } from '#runtime/movement/ai-controller.ts';
import { Actor } from '#runtime/world/actor.ts';

const category = 'AI';

export const getAIController = pureNode('AI.GetAIController', {
  title: 'Get AIController',
  category,
  description: 'The AIController that possesses a pawn, or None.',
  keywords: 'ai controller',
  unreal: 'AIBlueprintHelperLibrary.GetAIController',
  inputs: [objectOf(Actor)('ControlledActor')],
  output: objectOf(AIController)(),
  run(actor) {
    const controller = actor instanceof Pawn ? actor.controller : actor;
    return controller instanceof AIController ? controller : null;
  },
});

export const setFocus = impureNode('AI.SetFocus', {
  category,
  description: 'Keeps the control rotation turned to an actor.',
  keywords: 'look face aim',
  unreal: 'AIController.K2_SetFocus',
  inputs: [target(AIController), objectOf(Actor)('NewFocus')],
  run: ({ pathFollowing }, focus) => pathFollowing.setFocus(focus),
});

export const setFocalPoint = impureNode('AI.SetFocalPoint', {
  category,
  description: 'Keeps the control rotation turned to a location.',
  keywords: 'look face aim',
  unreal: 'AIController.K2_SetFocalPoint',
  inputs: [target(AIController), vector('FP', undefined, { label: 'Focal Point' })],
  run: ({ pathFollowing }, point) => pathFollowing.setFocus(point),
});

export const clearFocus = impureNode('AI.ClearFocus', {
  category,
  description: 'Lets the control rotation follow the way ahead again.',
  unreal: 'AIController.K2_ClearFocus',
  inputs: [target(AIController)],
  run: ({ pathFollowing }) => pathFollowing.setFocus(null),
});

export const getFocusActor = pureNode('AI.GetFocusActor', {
  category,
  description: 'The actor that Set Focus was given, or None.',
  unreal: 'AIController.GetFocusActor',
  inputs: [target(AIController)],
  output: objectOf(Actor)(),
  run: ({ pathFollowing: { focus } }) => (focus instanceof Actor ? focus : null),
});

export const getFocalPoint = pureNode('AI.GetFocalPoint', {
  category,
  description: 'The location of the focus, or zero when there is none.',
  unreal: 'AIController.GetFocalPoint',
  inputs: [target(AIController)],
  output: vector(),
  run: ({ pathFollowing }) => pathFollowing.focalPoint ?? ZERO_VECTOR,
});
