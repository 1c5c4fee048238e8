// Which actors hear a player, and in what order.
import type { PlayerController } from '../framework/player-controller.ts';
import type { Actor } from '../world/actor.ts';
import type { World } from '../world/world.ts';
import { inputOf, type PlayerInput } from './state.ts';

/** The classes that receive input through what they are, unless it is disabled. */
export const NATURAL_RECEIVERS = ['Pawn', 'PlayerController'] as const;

export function controllersOf(world: World): readonly PlayerController[] {
  return world.state.game.players;
}

/** The player who has the screen. */
export function localPlayer(world: World): PlayerInput | undefined {
  const [controller] = controllersOf(world);
  return controller && inputOf(controller);
}

function isNaturalReceiver(actor: Actor): boolean {
  return NATURAL_RECEIVERS.some((name) => actor.isA(name));
}

/** Enabling it again puts the actor first. */
export function enableInput(actor: Actor, player: PlayerInput): void {
  const { undecided, disabled } = actor.world.state.input;
  undecided.delete(actor);
  disabled.delete(actor);
  if (actor.destroyed || isNaturalReceiver(actor)) return;
  player.receivers.delete(actor);
  player.receivers.add(actor);
}

/** For every player, unless one is given. */
export function disableInput(actor: Actor, player?: PlayerInput): void {
  const { undecided, disabled, players } = actor.world.state.input;
  undecided.delete(actor);
  if (isNaturalReceiver(actor) && !actor.destroyed) disabled.add(actor);
  for (const { receivers } of player ? [player] : players.values()) receivers.delete(actor);
}

/** Called as an actor begins play. */
export function applyAutoReceiveInput(actor: Actor): void {
  if (actor.AutoReceiveInput !== 'Disabled') localPlayer(actor.world)?.receivers.add(actor);
  else if (actor.class.inputBindings.size > 0 && !isNaturalReceiver(actor) && !playerHeardBy(actor))
    actor.world.state.input.undecided.add(actor);
}

/** Called as an actor is destroyed. */
export function forgetReceiver(actor: Actor): void {
  const { disabled, players } = actor.world.state.input;
  disableInput(actor);
  disabled.delete(actor);
  players.delete(actor as PlayerController);
}

export function receives({ controller, receivers }: PlayerInput, actor: Actor): boolean {
  if (actor.destroyed || actor.world.state.input.disabled.has(actor)) return false;
  return actor === controller || actor === controller.pawn || receivers.has(actor);
}

export function playerHeardBy(actor: Actor): PlayerInput | undefined {
  return controllersOf(actor.world)
    .map(inputOf)
    .find((player) => receives(player, actor));
}

/** Those with input events, in Unreal's order: enabled actors from the latest, the controller, the level, the pawn. */
export function receiversOf(player: PlayerInput): Actor[] {
  const { controller, receivers } = player;
  const isLevel = (actor: Actor): boolean => actor.class.info.kind === 'level';
  const enabled = [...receivers].reverse();
  const all = new Set([...enabled.filter((actor) => !isLevel(actor)), controller, ...enabled.filter(isLevel)]);
  if (controller.pawn) all.add(controller.pawn);
  return [...all].filter((actor) => actor.class.inputBindings.size > 0 && receives(player, actor));
}
