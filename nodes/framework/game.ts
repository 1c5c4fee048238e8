import { classOf, int, name, objectOf, string, target, transform } from '#runtime/declare/pins.ts';
import { eventNode, impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { Controller } from '#runtime/framework/controller.ts';
import { GameInstance, GameMode, GameState, PlayerState } from '#runtime/framework/game-classes.ts';
import { findPlayerStart, freePlayerStart, restartPlayer } from '#runtime/framework/game.ts';
import { PlayerController } from '#runtime/framework/player-controller.ts';
import type { Transform } from '#runtime/math/types.ts';
import type { Call } from '#runtime/vm/call.ts';
import { Actor } from '#runtime/world/actor.ts';
import { isValid } from '#runtime/world/world-object.ts';

const category = 'Game';
const newPlayer = objectOf(Controller)('NewPlayer');
const options = string('Options', '', { advanced: true, tooltip: 'The Options String of the next game mode.' });

export const getInstance = pureNode('Game.GetInstance', {
  title: 'Get Game Instance',
  description: 'The object that outlasts Open Level. Cast it to your own class to reach its variables.',
  unreal: 'GameplayStatics.GetGameInstance',
  output: objectOf(GameInstance)(),
  run: ({ world }) => world.state.game.instance,
});

export const getMode = pureNode('Game.GetMode', {
  title: 'Get Game Mode',
  description: 'The game mode of this level. Cast it to your own class to reach its variables.',
  unreal: 'GameplayStatics.GetGameMode',
  output: objectOf(GameMode)(),
  run: ({ world }) => world.state.game.mode,
});

export const getState = pureNode('Game.GetState', {
  title: 'Get Game State',
  description: 'The game state of this level. Cast it to your own class to reach its variables.',
  unreal: 'GameplayStatics.GetGameState',
  output: objectOf(GameState)(),
  run: ({ world }) => world.state.game.state,
});

export const getPlayerState = pureNode('Game.GetPlayerState', {
  description: 'The state of a player, counted from 0, or None.',
  unreal: 'GameplayStatics.GetPlayerState',
  inputs: [int('PlayerStateIndex')],
  output: objectOf(PlayerState)(),
  run: (index, { world }) => world.state.game.state?.PlayerArray[index] ?? null,
});

function open(wanted: string | null, given: string, call: Call): void {
  const levels = [...call.world.program.levels.keys()];
  const level = levels.find((other) => other.toLowerCase() === wanted?.toLowerCase());
  if (call.world.state.phase === 'constructed') call.warn('A level cannot be opened while one is being built or left.');
  else if (level !== undefined) call.world.state.game.travel = { level, options: given };
  else call.warn(`There is no level named "${wanted ?? 'None'}". Choose one of: ${levels.join(', ')}.`);
}

export const openLevelByName = impureNode('Game.OpenLevelByName', {
  title: 'Open Level (by Name)',
  description: 'Leaves this level for another when the frame is over. Only the game instance stays.',
  keywords: 'load map travel restart scene',
  unreal: 'GameplayStatics.OpenLevel',
  inputs: [name('LevelName', '', { names: 'level' }), options],
  run: open,
});

export const openLevel = impureNode('Game.OpenLevel', {
  title: 'Open Level (by Object Reference)',
  description: 'Leaves this level for the one picked, when the frame is over. Only the game instance stays.',
  keywords: 'load map travel restart scene',
  unreal: 'GameplayStatics.OpenLevelBySoftObjectPtr',
  inputs: [classOf('LevelScriptActor')('Level'), options],
  run: open,
});

export const getLevelName = impureNode('Game.GetCurrentLevelName', {
  description: 'The name of the open level. Give it to Open Level to start again.',
  keywords: 'map',
  unreal: 'GameplayStatics.GetCurrentLevelName',
  output: string(),
  run: ({ world }) => world.state.game.level ?? '',
});

function restart(mode: GameMode, player: Controller | null, start: Actor | Transform | undefined, call: Call): void {
  if (!isValid(player)) return call.warn('Nobody was restarted, since New Player is None. Wire a controller in.');
  restartPlayer(mode, player, start);
  if (!player.pawn && mode.DefaultPawnClass === null)
    call.warn(
      `${mode.class.name} has no Default Pawn Class, so no pawn was spawned. Choose one in its class defaults.`,
    );
}

export const restartAnywhere = impureNode('GameMode.RestartPlayer', {
  category,
  description: 'Spawns the default pawn at a Player Start for a controller that has no pawn.',
  keywords: 'respawn',
  unreal: 'GameModeBase.RestartPlayer',
  inputs: [target(GameMode), newPlayer],
  run: (mode, player, call) => restart(mode, player, undefined, call),
});

export const restartAtStart = impureNode('GameMode.RestartPlayerAtPlayerStart', {
  title: 'Restart Player at Player Start',
  category,
  description: 'Spawns the default pawn at an actor for a controller that has no pawn.',
  keywords: 'respawn checkpoint',
  unreal: 'GameModeBase.RestartPlayerAtPlayerStart',
  inputs: [target(GameMode), newPlayer, objectOf(Actor)('StartSpot')],
  run: (mode, player, start, call) => {
    if (isValid(start)) restart(mode, player, start, call);
    else call.warn('Nobody was restarted, since Start Spot is None. Wire an actor in.');
  },
});

export const restartAtTransform = impureNode('GameMode.RestartPlayerAtTransform', {
  title: 'Restart Player at Transform',
  category,
  description: 'Spawns the default pawn at a transform for a controller that has no pawn.',
  keywords: 'respawn checkpoint',
  unreal: 'GameModeBase.RestartPlayerAtTransform',
  inputs: [target(GameMode), newPlayer, transform('SpawnTransform')],
  run: restart,
});

export const findStart = pureNode('GameMode.FindPlayerStart', {
  category,
  description: 'The Player Start with this tag, or else the one that Choose Player Start gives.',
  keywords: 'choose spawn point',
  unreal: 'GameModeBase.K2_FindPlayerStart',
  inputs: [target(GameMode), objectOf(Controller)('Player'), string('IncomingName')],
  output: objectOf(Actor)(),
  run: (mode, player, tag) => findPlayerStart(mode, player, tag),
});

export const chooseStart = pureNode('GameMode.ChoosePlayerStart', {
  title: 'Parent: Choose Player Start',
  category,
  description: 'What a game mode chooses without an override: the first Player Start that no pawn stands on.',
  unreal: 'GameModeBase.ChoosePlayerStart',
  inputs: [target(GameMode)],
  output: objectOf(Actor)(),
  run: ({ world }) => freePlayerStart(world),
});

export const defaultPawnClass = pureNode('GameMode.GetDefaultPawnClassForController', {
  title: 'Parent: Get Default Pawn Class for Controller',
  category,
  description: 'What a game mode spawns without an override: its Default Pawn Class.',
  unreal: 'GameModeBase.GetDefaultPawnClassForController',
  inputs: [target(GameMode)],
  output: classOf('Pawn')(),
  run: (mode) => mode.DefaultPawnClass,
});

export const init = eventNode('Event.Init', {
  description: 'Fires once as play starts, before any BeginPlay.',
  unreal: 'GameInstance.ReceiveInit',
  classes: ['GameInstance'],
});

export const shutdown = eventNode('Event.Shutdown', {
  description: 'Fires once as play ends, after every End Play.',
  unreal: 'GameInstance.ReceiveShutdown',
  classes: ['GameInstance'],
});

export const onPostLogin = eventNode('Event.OnPostLogin', {
  description: 'Fires when a player has joined, before that player is given a pawn.',
  unreal: 'GameModeBase.K2_PostLogin',
  classes: ['GameMode'],
  outputs: [objectOf(PlayerController)('NewPlayer')],
});

export const onRestartPlayer = eventNode('Event.OnRestartPlayer', {
  description: 'Fires when a player has been started in a pawn, at first or again.',
  unreal: 'GameModeBase.K2_OnRestartPlayer',
  classes: ['GameMode'],
  outputs: [newPlayer],
});
