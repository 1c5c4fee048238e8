// Walks a controller's pawn to a goal, and turns an AI to its focus.
import { nativeClass } from '../declare/class.ts';
import { nativeEnum } from '../declare/data-types.ts';
import type { ValueOf } from '../declare/pins.ts';
import type { Controller } from '../framework/controller.ts';
import type { Pawn } from '../framework/pawn.ts';
import { rotatorFromDirection } from '../math/rotator.ts';
import type { Vector } from '../math/types.ts';
import { isFiniteVector, normalizeVector, scaleVector, subtractVectors, UP, vectorLength } from '../math/vector.ts';
import type { Delegate } from '../types/value.ts';
import { ActorComponent } from '../world/actor-component.ts';
import { Actor } from '../world/actor.ts';
import { callDelegate } from '../world/world-object.ts';
import type { Surroundings } from './character-move.ts';
import { CharacterMovement } from './character-movement.ts';
import { levelSurroundings, sizeOf } from './contacts.ts';
import { movementOf } from './movement-component.ts';
import { groundBelow, strideOf } from './navigation.ts';
import { CELL, continueSearch, levelDistance, startSearch, type Stride } from './path-finding.ts';
import { adoptPath, emptyRoute, isBlocked, isOutdated, progress, steer, type Route } from './path-following.ts';
import { addScaled } from './velocity.ts';

export const pathFollowingResult = nativeEnum('PathFollowingResult', {
  description: 'How a move ended.',
  unreal: 'EPathFollowingResult',
  entries: ['Success', 'Blocked', 'Aborted', 'Invalid'],
});
export type PathFollowingResult = ValueOf<typeof pathFollowingResult>;

export const pathFollowingRequestResult = nativeEnum('PathFollowingRequestResult', {
  description: 'Whether a move has begun.',
  unreal: 'EPathFollowingRequestResult',
  entries: ['Failed', 'AlreadyAtGoal', 'RequestSuccessful'],
});
export type RequestResult = ValueOf<typeof pathFollowingRequestResult>;

export const pathFollowingStatus = nativeEnum('PathFollowingStatus', {
  description: 'Whether a controller is making a move.',
  unreal: 'EPathFollowingStatus',
  entries: ['Idle', 'Moving'],
});

/** The latent node that waits for a move. It keeps this record, and reads the latest result from it. */
export interface MoveWaiter {
  readonly onSuccess: Delegate;
  readonly onFail: Delegate;
  result: PathFollowingResult;
}

export interface MoveRequest {
  readonly goal: Actor | Vector;
  /** Below 0 is the default. */
  readonly acceptanceRadius: number;
  readonly stopOnOverlap: boolean;
  readonly usePathfinding: boolean;
  readonly waiter?: MoveWaiter;
}

const DEFAULT_ACCEPTANCE = 5;
/** Shapes this near count as touching. */
const TOUCHING = 3;
/** It eases off over the distance that it covers in this time. */
const EASING_SECONDS = 0.1;
const STRIDES_IN_A_FRAME = 80;

const placeOf = (goal: Actor | Vector): Vector => (goal instanceof Actor ? goal.root.worldLocation : goal);
const isGone = (goal: Actor | Vector): boolean =>
  (goal instanceof Actor && goal.destroyed) || !isFiniteVector(placeOf(goal));

function tellWaiter(waiter: MoveWaiter, result: PathFollowingResult): void {
  waiter.result = result;
  callDelegate(result === 'Success' ? waiter.onSuccess : waiter.onFail);
}

/** What a search for this pawn needs, or nothing if it goes in a straight line. */
function terrainOf(
  pawn: Pawn,
  { goal, usePathfinding }: MoveRequest,
): { level: Surroundings; stride: Stride; feet: Vector } | undefined {
  const movement = movementOf(pawn);
  if (!usePathfinding || !(movement instanceof CharacterMovement) || movement.flying) return undefined;
  const size = sizeOf(pawn);
  const level = levelSurroundings(pawn.world, pawn.root, goal instanceof Actor ? goal : undefined);
  const stride = strideOf(level, { ...size, stepHeight: movement.MaxStepHeight, walkableZ: movement.walkableZ });
  const sole = addScaled(pawn.root.worldLocation, UP, -size.halfHeight);
  const ground = groundBelow(level, sole);
  // On the edge of a platform, the ground below its centre is not what it stands on.
  const feet = ground && (movement.falling || sole.Z - ground.Z <= movement.MaxStepHeight) ? ground : sole;
  return { level, stride, feet };
}

export class PathFollowing extends nativeClass('PathFollowing', ActorComponent, {
  description: 'Walks the pawn of a controller to a goal. Every AIController has one.',
  unreal: 'PathFollowingComponent',
  category: 'AI',
  addableTo: [],
}) {
  request: MoveRequest | null = null;
  route: Route | null = null;
  focus: Actor | Vector | null = null;
  /** Moves that have ended. They are told in the next update, so a graph that answers with a new move cannot recurse. */
  ended: { readonly request: MoveRequest; readonly result: PathFollowingResult }[] = [];

  private get controller(): Controller | null {
    return this.actor?.isA('Controller') ? (this.actor as Controller) : null;
  }

  get focalPoint(): Vector | undefined {
    return this.focus && !isGone(this.focus) ? placeOf(this.focus) : undefined;
  }

  setFocus(focus: Actor | Vector | null): void {
    this.focus = focus;
    this.setResting(false);
  }

  start(request: MoveRequest): RequestResult {
    const pawn = this.controller?.pawn;
    const { route, request: previous } = this;
    this.finish('Aborted', false);
    this.request = request;
    this.setResting(false);
    if (!pawn || !movementOf(pawn) || isGone(request.goal)) return this.finish('Invalid') ?? 'Failed';
    if (this.hasArrived(pawn, request)) return this.finish('Success') ?? 'AlreadyAtGoal';
    // A graph that asks again on every Tick must not pay for a search each time.
    const nearby = previous && levelDistance(placeOf(previous.goal), placeOf(request.goal)) < CELL;
    const reusable = route && nearby && previous.usePathfinding === request.usePathfinding;
    this.route = reusable ? route : emptyRoute(pawn.root.worldLocation, placeOf(request.goal));
    if (!reusable) this.plan(pawn, request, this.route);
    return 'RequestSuccessful';
  }

  finish(result: PathFollowingResult, halt = true): undefined {
    if (!this.request) return;
    this.ended.push({ request: this.request, result });
    const pawn = this.controller?.pawn;
    const movement = halt && this.route && pawn ? movementOf(pawn) : null;
    this.request = this.route = null;
    if (movement && !movement.falling) movement.stopImmediately();
  }

  override update(seconds: number): void {
    const { controller } = this;
    const pawn = controller?.pawn;
    const heading = pawn && this.request ? this.follow(pawn, this.request, seconds) : this.finish('Aborted');
    if (pawn && !pawn.playerControlled) this.face(controller, pawn, heading);
    for (const { request, result } of this.ended.splice(0)) {
      if (request.waiter) tellWaiter(request.waiter, result);
      if (controller?.isA('AIController') && !controller.destroyed)
        controller.broadcast('ReceiveMoveCompleted', result);
    }
    if (!this.destroyed && !this.request && !this.focus && this.ended.length === 0) this.setResting(true);
  }

  /** Gives the direction in which it is going. */
  private follow(pawn: Pawn, request: MoveRequest, seconds: number): Vector | undefined {
    const movement = movementOf(pawn);
    if (!movement || isGone(request.goal)) return this.finish('Aborted');
    if (this.hasArrived(pawn, request)) return this.finish('Success');
    const [at, goal] = [pawn.root.worldLocation, placeOf(request.goal)];
    const route = this.route!;
    progress(route, at, seconds);
    // A search may only have run out of strides, and can then go further from the end of its path.
    const atDeadEnd = !route.search && !route.complete && route.points.length === 0;
    if (atDeadEnd || (!movement.falling && isOutdated(route, goal))) this.plan(pawn, request, route);
    if (route.search && !this.searchOn(pawn, request, route)) return this.finish('Blocked');
    if (isBlocked(route)) return this.finish('Blocked');

    const lastLeg = route.complete && route.points.length <= 1;
    const easing = movement.maxSpeed * EASING_SECONDS;
    const way = subtractVectors(goal, at);
    const input = movement.flying
      ? scaleVector(normalizeVector(way), Math.min(Math.max(vectorLength(way) / easing, 0.1), 1))
      : steer(at, lastLeg ? goal : (route.points[0] ?? at), easing);
    pawn.addMovementInput(input, 1, true);
    return input;
  }

  /** How near their centres must come. */
  private reachOf(pawn: Pawn, { goal, acceptanceRadius, stopOnOverlap }: MoveRequest): number {
    const own = sizeOf(pawn).radius;
    const accepted =
      (acceptanceRadius >= 0 ? Math.max(acceptanceRadius, 1) : DEFAULT_ACCEPTANCE) + (stopOnOverlap ? own : 0);
    return goal instanceof Actor ? sizeOf(goal).radius + Math.max(accepted, own + TOUCHING) : accepted;
  }

  private hasArrived(pawn: Pawn, request: MoveRequest): boolean {
    const { goal } = request;
    const [at, to, reach] = [pawn.root.worldLocation, placeOf(goal), this.reachOf(pawn, request)];
    const height = sizeOf(pawn).halfHeight * 2 + (goal instanceof Actor ? sizeOf(goal).halfHeight : 0);
    return levelDistance(at, to) <= reach && Math.abs(at.Z - to.Z) <= Math.max(height, reach);
  }

  private plan(pawn: Pawn, request: MoveRequest, route: Route): void {
    const goal = (route.plannedGoal = placeOf(request.goal));
    const terrain = terrainOf(pawn, request);
    if (!terrain) return adoptPath(route, { points: [goal], complete: true }, pawn.root.worldLocation);
    route.search = startSearch(terrain.feet, groundBelow(terrain.level, goal) ?? goal, this.reachOf(pawn, request));
  }

  /** False when the search has ended without a way to get any nearer. */
  private searchOn(pawn: Pawn, request: MoveRequest, route: Route): boolean {
    const terrain = terrainOf(pawn, request);
    const { goal } = route.search!;
    const path = terrain
      ? continueSearch(route.search!, terrain.stride, terrain.feet, STRIDES_IN_A_FRAME)
      : { points: [goal], complete: true };
    if (!path) return true;
    const at = pawn.root.worldLocation;
    adoptPath(route, path, at);
    return path.complete || levelDistance(path.points.at(-1) ?? at, goal) < levelDistance(at, goal) - CELL;
  }

  private face(controller: Controller, pawn: Pawn, heading: Vector | undefined): void {
    const { focalPoint } = this;
    if (!focalPoint) this.focus = null;
    const direction = focalPoint ? subtractVectors(focalPoint, pawn.root.worldLocation) : heading;
    if (!direction || vectorLength(direction) === 0) return;
    const rotation = rotatorFromDirection(direction);
    // As in Unreal, an AI looks up or down only at a pawn.
    const pitched = this.focus instanceof Actor && this.focus.isA('Pawn');
    controller.setControlRotation(pitched ? rotation : { ...rotation, Pitch: 0 });
  }
}
