import { INTERNAL } from '#runtime/compiler/operands.ts';
import { declareNode } from '#runtime/declare/node.ts';
import { bool, callback, float, objectOf, target, vector } from '#runtime/declare/pins.ts';
import { EXEC_IN, impureNode, pureNode, THEN } from '#runtime/declare/simple-nodes.ts';
import { Controller } from '#runtime/framework/controller.ts';
import { Pawn } from '#runtime/framework/pawn.ts';
import type { Vector } from '#runtime/math/types.ts';
import { AIController, ensurePathFollowing, pathFollowingOf } from '#runtime/movement/ai-controller.ts';
import {
  pathFollowingRequestResult,
  pathFollowingResult,
  pathFollowingStatus,
  type MoveWaiter,
  type PathFollowingResult,
} from '#runtime/movement/path-following-component.ts';
import type { Delegate } from '#runtime/types/value.ts';
import type { Call } from '#runtime/vm/call.ts';
import { Actor } from '#runtime/world/actor.ts';
import { STEP_SECONDS } from '#runtime/world/clock.ts';
import { startDelay } from '#runtime/world/delays.ts';
import { isValid } from '#runtime/world/world-object.ts';

const category = 'AI|Navigation';

const MOVE_INPUTS = [
  objectOf(Pawn)('Pawn'),
  vector('Destination'),
  objectOf(Actor)('TargetActor', undefined, {
    tooltip: 'Followed as it moves. When it is None, Destination is the goal.',
  }),
  float('AcceptanceRadius', 5),
  bool('StopOnOverlap', false, { tooltip: "Adds the pawn's radius to Acceptance Radius." }),
];

function startMove(
  pawn: Pawn | null,
  destination: Vector,
  actor: Actor | null,
  acceptanceRadius: number,
  stopOnOverlap: boolean,
  onSuccess: Delegate,
  onFail: Delegate,
  known: MoveWaiter | null,
  call: Call,
): MoveWaiter {
  // One record serves all the moves of a node, so that it sees the result of the move that a new one aborts.
  const waiter: MoveWaiter = known ?? { onSuccess, onFail, result: 'Invalid' };
  const controller = isValid(pawn) ? pawn.controller : null;
  if (controller instanceof AIController) {
    controller.pathFollowing.start({
      goal: actor ?? destination,
      acceptanceRadius,
      stopOnOverlap,
      usePathfinding: true,
      waiter,
    });
    return waiter;
  }
  call.warn(
    isValid(pawn)
      ? `${pawn.name} has no AIController. For a spawned pawn, set Auto Possess AI to Placed in World or Spawned.`
      : 'Pawn is None. Wire it to the pawn that should move, such as Self.',
  );
  waiter.result = 'Invalid';
  startDelay(onFail, STEP_SECONDS);
  return waiter;
}

export const aiMoveTo = declareNode('AI.MoveTo', {
  title: 'AI MoveTo',
  category: 'AI',
  description: 'Walks a pawn round obstacles to an actor or a location, then goes on at On Success or On Fail.',
  keywords: 'ai move to chase follow patrol path',
  unreal: ['K2Node_AIMoveTo', 'AIBlueprintHelperLibrary.CreateMoveToProxyObject'],
  shape: () => ({
    style: 'function',
    latent: true,
    inputs: [EXEC_IN, ...MOVE_INPUTS],
    outputs: [THEN, callback('OnSuccess'), callback('OnFail'), pathFollowingResult('MovementResult')],
  }),
  lower(code) {
    const inputs = [
      ...code.inputs(MOVE_INPUTS.map(({ name }) => name)),
      code.callback('OnSuccess'),
      code.callback('OnFail'),
    ];
    const waiter = code.state('waiter', INTERNAL, null);
    waiter.store(code.native(startMove, [...inputs, waiter.load()], INTERNAL));
    code.goto(THEN.name);
  },
  computed: {
    MovementResult: {
      reads: [],
      give: (code) =>
        code.native(
          (waiter: MoveWaiter | null): PathFollowingResult => waiter?.result ?? 'Invalid',
          [code.state('waiter', INTERNAL, null).load()],
          code.outputType('MovementResult'),
        ),
    },
  },
});

const MOVE_OPTIONS = [
  float('AcceptanceRadius', -1, { tooltip: 'How near counts as there. Below 0 is 5 cm.' }),
  bool('StopOnOverlap', true, { tooltip: "Adds the pawn's radius to Acceptance Radius." }),
  bool('UsePathfinding', true, { tooltip: 'When off, it walks in a straight line.' }),
] as const;

export const moveToActor = impureNode('AI.MoveToActor', {
  category,
  description: "Walks the controller's pawn to an actor, following it as it moves.",
  keywords: 'chase follow',
  unreal: 'AIController.MoveToActor',
  inputs: [target(AIController), objectOf(Actor)('Goal'), ...MOVE_OPTIONS],
  output: pathFollowingRequestResult(),
  run: ({ pathFollowing }, goal, acceptanceRadius, stopOnOverlap, usePathfinding) =>
    goal ? pathFollowing.start({ goal, acceptanceRadius, stopOnOverlap, usePathfinding }) : 'Failed',
});

export const moveToLocation = impureNode('AI.MoveToLocation', {
  category,
  description: "Walks the controller's pawn to a location.",
  unreal: 'AIController.MoveToLocation',
  inputs: [target(AIController), vector('Dest'), ...MOVE_OPTIONS],
  output: pathFollowingRequestResult(),
  run: ({ pathFollowing }, goal, acceptanceRadius, stopOnOverlap, usePathfinding) =>
    pathFollowing.start({ goal, acceptanceRadius, stopOnOverlap, usePathfinding }),
});

function simpleMove(controller: Controller | null, goal: Actor | Vector | null, call: Call): void {
  if (!isValid(controller) || !controller.pawn) return call.warn('Nothing moves: Controller is None, or has no pawn.');
  if (!goal) return call.warn('Nothing moves: Goal is None.');
  ensurePathFollowing(controller).start({ goal, acceptanceRadius: -1, stopOnOverlap: true, usePathfinding: true });
}

export const simpleMoveToActor = impureNode('AI.SimpleMoveToActor', {
  category,
  description: "Walks the pawn of any controller, even a player's, to an actor.",
  unreal: ['AIBlueprintHelperLibrary.SimpleMoveToActor', 'NavigationSystem.SimpleMoveToActor'],
  inputs: [objectOf(Controller)('Controller'), objectOf(Actor)('Goal')],
  run: simpleMove,
});

export const simpleMoveToLocation = impureNode('AI.SimpleMoveToLocation', {
  category,
  description: "Walks the pawn of any controller, even a player's, to a location.",
  keywords: 'click to move',
  unreal: ['AIBlueprintHelperLibrary.SimpleMoveToLocation', 'NavigationSystem.SimpleMoveToLocation'],
  inputs: [objectOf(Controller)('Controller'), vector('Goal')],
  run: simpleMove,
});

export const stopMovement = impureNode('AI.StopMovement', {
  category,
  description: 'Ends the move that the controller is making, as Aborted.',
  unreal: 'Controller.StopMovement',
  inputs: [target(Controller)],
  run: (controller) => pathFollowingOf(controller)?.finish('Aborted'),
});

export const getMoveStatus = pureNode('AI.GetMoveStatus', {
  category,
  description: 'Whether the controller is making a move.',
  unreal: 'AIController.GetMoveStatus',
  inputs: [target(AIController)],
  output: pathFollowingStatus(),
  run: ({ pathFollowing }) => (pathFollowing.request ? 'Moving' : 'Idle'),
});
