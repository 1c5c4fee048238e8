// Starts a level's game: its mode, its state and its players.
import { IDENTITY_TRANSFORM } from '../math/transform.ts';
import type { Rotator, Transform } from '../math/types.ts';
import type { Actor } from '../world/actor.ts';
import { beginPlay, constructActor, createActor, enterPlay, finishSpawn, spawnActor } from '../world/lifecycle.ts';
import { askOverride } from '../world/overridable.ts';
import { isValid, type WorldObject } from '../world/world-object.ts';
import type { World } from '../world/world.ts';
import type { PlayerCameraManager } from './camera-manager.ts';
import type { Controller } from './controller.ts';
import {
  CHOOSE_PLAYER_START,
  GET_DEFAULT_PAWN_CLASS,
  type GameInstance,
  type GameMode,
  type GameState,
  type PlayerStart,
  type PlayerState,
} from './game-classes.ts';
import type { Pawn } from './pawn.ts';
import type { PlayerController } from './player-controller.ts';

export interface Game {
  instance: GameInstance | null;
  mode: GameMode | null;
  state: GameState | null;
  /** By player index. */
  players: readonly PlayerController[];
  /** The level runs, and no player is given a pawn. */
  simulating: boolean;
  /** The name of the open level. Null while there is none. */
  level: string | null;
  /** When the level was opened. */
  levelStart: { readonly time: number; readonly frame: number };
  /** The one object of each damage type, by class. */
  readonly damageTypes: Map<string, WorldObject>;
  /** Open Level has run, and the level changes with the end of this frame. */
  travel: { readonly level: string; readonly options: string } | null;
}

export function emptyGame(): Game {
  return {
    instance: null,
    mode: null,
    state: null,
    players: [],
    simulating: false,
    level: null,
    levelStart: { time: 0, frame: 0 },
    damageTypes: new Map(),
    travel: null,
  };
}

export function startGameInstance(world: World): void {
  const instance = world.create(world.program.settings.gameInstance ?? 'GameInstance') as GameInstance;
  world.state.game.instance = instance;
  instance.call('Event.Init');
}

/** Begins play in a level that is built. The player comes first, so that every BeginPlay finds one in a pawn. */
export function startGame(world: World, options = ''): void {
  const { game } = world.state;
  const placed = [...world.actors];
  world.state.phase = 'starting';
  const modeClass = world.level?.gameMode ?? world.program.settings.gameMode ?? 'GameMode';
  const mode = (game.mode = createActor(world, modeClass, IDENTITY_TRANSFORM) as GameMode);
  mode.OptionsString = options;
  constructActor(mode);
  game.state = spawnActor(world, mode.GameStateClass ?? 'GameState') as GameState;
  const player = addPlayer(world, mode, game.state);
  for (const actor of placed) enterPlay(actor, true);
  mode.call('Event.OnPostLogin', player);
  if (!player.pawn && !game.simulating) restartPlayer(mode, player);

  world.state.phase = 'playing';
  const isPlaced = new Set(placed);
  for (const actor of [...world.actors].filter((other) => !isPlaced.has(other))) beginPlay(actor);
  for (const actor of placed) beginPlay(actor);
  world.physics.overlaps.refreshMoved();
}

/** Ends a simulation: the player takes the pawn that waits for one, or else gets a new one. */
export function joinGame(world: World): void {
  const { game } = world.state;
  const { player } = world;
  if (!game.simulating || !game.mode || !player) return;
  game.simulating = false;
  if (player.pawn) return;
  const pawns = [...world.actors].filter((actor): actor is Pawn => actor.isA('Pawn'));
  const waiting = pawns.findLast((pawn) => pawn.AutoPossessPlayer !== 'Disabled' && !pawn.controller);
  if (waiting) player.possess(waiting);
  else restartPlayer(game.mode, player);
}

function addPlayer(world: World, mode: GameMode, gameState: GameState): PlayerController {
  const { game } = world.state;
  const playerClass = mode.PlayerControllerClass ?? 'PlayerController';
  const player = createActor(world, playerClass, IDENTITY_TRANSFORM) as PlayerController;
  const spawnOwned = (className: string): Actor => spawnActor(world, className, IDENTITY_TRANSFORM, { owner: player });
  const playerState = spawnOwned(mode.PlayerStateClass ?? 'PlayerState') as PlayerState;
  playerState.PlayerId = game.players.length;
  gameState.PlayerArray = [...gameState.PlayerArray, playerState];
  player.PlayerState = playerState;
  player.PlayerCameraManager = spawnOwned(
    player.PlayerCameraManagerClass ?? 'PlayerCameraManager',
  ) as PlayerCameraManager;
  player.hud = mode.HUDClass === null ? null : spawnOwned(mode.HUDClass);
  game.players = [...game.players, player];
  finishSpawn(player);
  return player;
}

function playerStarts({ actors }: World): PlayerStart[] {
  return [...actors].filter((actor): actor is PlayerStart => actor.isA('PlayerStart'));
}

/** The first start that no pawn stands on, or else the first. */
export function freePlayerStart(world: World): Actor | null {
  const starts = playerStarts(world);
  const pawns = [...world.actors].filter((actor) => actor.isA('Pawn'));
  const isFree = (start: Actor): boolean => pawns.every((pawn) => pawn.distanceTo(start) > START_CLEARANCE);
  return starts.find(isFree) ?? starts[0] ?? null;
}

/** The start with this tag, or else the one that the mode chooses, or else a free one. */
export function findPlayerStart(mode: GameMode, player: Controller | null, tag = ''): Actor | null {
  const hasTag = ({ PlayerStartTag }: PlayerStart): boolean => PlayerStartTag.toLowerCase() === tag.toLowerCase();
  const tagged = tag === '' ? undefined : playerStarts(mode.world).find(hasTag);
  const chosen = tagged ?? ((askOverride(mode, CHOOSE_PLAYER_START, player) ?? null) as Actor | null);
  return isValid(chosen) ? chosen : freePlayerStart(mode.world);
}

function pawnClassFor(mode: GameMode, controller: Controller): string | null {
  const answer = askOverride(mode, GET_DEFAULT_PAWN_CLASS, controller) as string | null | undefined;
  return answer === undefined ? mode.DefaultPawnClass : answer;
}

/** In centimetres: about the width of two characters. */
const START_CLEARANCE = 100;

/** Gives a controller that has no pawn a new one. Without a start, it takes a PlayerStart or the origin. */
export function restartPlayer(mode: GameMode, controller: Controller, start?: Actor | Transform): void {
  if (controller.destroyed) return;
  const { place, look } = placeOf(start ?? findPlayerStart(mode, controller) ?? IDENTITY_TRANSFORM);
  const pawnClass = controller.pawn ? null : pawnClassFor(mode, controller);
  if (pawnClass !== null) {
    const pawn = createActor(mode.world, pawnClass, place) as Pawn;
    constructActor(pawn);
    controller.possess(pawn);
    finishSpawn(pawn);
  }
  if (!isValid(controller.pawn)) return;
  controller.setControlRotation({ ...look, Roll: 0 });
  mode.call('Event.OnRestartPlayer', controller);
}

/** At an actor, a pawn starts upright and unscaled, and only the view takes the actor's pitch. */
function placeOf(start: Actor | Transform): { place: Transform; look: Rotator } {
  if (!('root' in start)) return { place: start, look: start.Rotation };
  const { worldLocation, worldRotation } = start.root;
  const Rotation = { Roll: 0, Pitch: 0, Yaw: worldRotation.Yaw };
  return { place: { ...IDENTITY_TRANSFORM, Location: worldLocation, Rotation }, look: worldRotation };
}
