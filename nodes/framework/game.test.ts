import { expect, test } from 'vitest';
import { renameAsset } from '#authoring/refactor/rename.ts';
import { edited } from '#authoring/edit.ts';
import { beginPlay, blueprint, call, eventGraph, get, node, play, print, problemsOf, set } from '../testing.ts';
import { actorNamed, classOf, custom, game, on, run } from './test-game.ts';

const player = () => node('Game.GetPlayerController');
const start = (name, X, values = {}) => ({
  name,
  class: 'PlayerStart',
  transform: { Location: { X }, Rotation: { Yaw: 90 } },
  values,
});
const mode = (values = {}, ...events) =>
  blueprint({ parent: 'GameMode', values: { DefaultPawnClass: 'Pawn', ...values } }, ...events);
const script = (...events) => ({ graphs: { EventGraph: eventGraph(...events) } });

test('without a game mode there is a player controller and no pawn', async () => {
  const { prints } = await play(
    game(script(beginPlay(print(classOf(player())), print(node('Game.GetPlayerPawn')))), {}),
  );
  expect(prints).toEqual(['PlayerController', 'None']);
});

test("a level's game mode comes before the project's, and hands out its classes before any BeginPlay", async () => {
  const kinds = ['Pawn', 'PlayerController', 'HUD', 'GameState', 'PlayerState'];
  const getters = [
    node('Game.GetPlayerPawn'),
    player(),
    node('PlayerController.GetHUD', { Target: player() }),
    node('Game.GetState'),
    node('Game.GetPlayerState'),
  ];
  const values = Object.fromEntries(
    kinds.map((kind) => [`${kind === 'Pawn' ? 'DefaultPawn' : kind}Class`, `My${kind}`]),
  );
  const { prints, world } = await play(
    game(
      {
        gameMode: 'Own',
        actors: [start('Start', 300)],
        ...script(beginPlay(...getters.map((getter) => print(classOf(getter))))),
      },
      {
        Own: mode(values, on('OnPostLogin', print('login')), on('OnRestartPlayer', print('restart'))),
        Shared: mode(),
        ...Object.fromEntries(kinds.map((parent) => [`My${parent}`, blueprint({ parent })])),
      },
      { gameMode: 'Shared' },
    ),
  );
  expect(prints).toEqual(['login', 'restart', ...kinds.map((kind) => `My${kind}`)]);
  expect([world.player.pawn.root.worldLocation.X, world.player.controlRotation.Yaw]).toEqual([300, 90]);
});

test('a placed pawn that auto-possesses takes the place of the default pawn, and another gets an AI', async () => {
  const actors = [
    { name: 'Hero', class: 'Pawn', values: { AutoPossessPlayer: 'Player0' } },
    { name: 'Guard', class: 'Pawn' },
    { name: 'Statue', class: 'Pawn', values: { AutoPossessAI: 'Disabled' } },
  ];
  const { world } = await play(game({ gameMode: 'Mode', actors }, { Mode: mode() }));
  const pawns = [...world.actors].filter((actor) => actor.isA('Pawn'));
  expect(pawns.map(({ controller }) => controller?.class.name)).toEqual([
    'PlayerController',
    'AIController',
    undefined,
  ]);
});

test('a pawn that falls below Kill Z is destroyed, and the mode restarts its player at a tagged start', async () => {
  const spot = node('GameMode.FindPlayerStart', { IncomingName: 'checkpoint' });
  const respawn = custom(
    'Respawn',
    node('GameMode.RestartPlayerAtPlayerStart', { NewPlayer: player(), StartSpot: spot }),
  );
  const Faller = blueprint(
    { parent: 'Pawn' },
    on('Possessed', print('possessed')),
    on('Unpossessed', print('unpossessed')),
    on('Tick', node('Actor.AddWorldOffset', { DeltaLocation: { Z: -60 } })),
  );
  const actors = [start('A', 0), start('B', 900, { PlayerStartTag: 'Checkpoint' })];
  const { world, prints } = await play(
    game({ gameMode: 'Mode', killZ: -100, actors }, { Mode: mode({ DefaultPawnClass: 'Faller' }, respawn), Faller }),
    { frames: 2 },
  );
  expect([world.player.pawn, world.view.location.Z]).toEqual([null, 4]);
  world.state.game.mode.call('Respawn');
  expect(prints).toEqual(['possessed', 'unpossessed', 'possessed']);
  expect(world.view.location).toEqual({ X: 900, Y: 0, Z: 64 });
});

test('a pitched Player Start tilts the view, and not the pawn', async () => {
  const actors = [{ ...start('A', 0), transform: { Rotation: { Pitch: -15, Yaw: 90 } } }];
  const { world } = await play(game({ gameMode: 'Mode', actors }, { Mode: mode() }));
  expect(world.player.controlRotation.Pitch).toBeCloseTo(-15);
  expect(world.player.pawn.root.worldRotation).toEqual({ Roll: 0, Pitch: 0, Yaw: 90 });
});

function twoLevels(open) {
  const every = (FunctionName) => node('Timer.SetByName', { FunctionName, Time: 1, Looping: true });
  const Instance = blueprint(
    { parent: 'GameInstance', variables: [{ name: 'Beats', type: 'int' }] },
    on('Init', print('init'), every('Beat')),
    on('Shutdown', print('shutdown')),
    custom('Beat', set('Beats', node('Int.Add', { A: get('Beats'), B: 1 }))),
  );
  const widget = node('Widget.Create', {}, { class: 'Menu' });
  const end = node('Event.EndPlay');
  const Door = blueprint(
    {},
    beginPlay(
      every('Knock'),
      widget,
      node('Widget.AddToViewport', { Target: widget }),
      node('Game.SetGlobalTimeDilation', { TimeDilation: 2 }),
      open,
    ),
    custom('Knock', print('knock')),
    end.on('Then', print(end.out('EndPlayReason'))),
  );
  const Menu = blueprint({ parent: 'UserWidget' }, on('Construct', every('Blink')), custom('Blink', print('blink')));
  const name = node('Game.GetCurrentLevelName');
  const Cave = { kind: 'level', ...script(beginPlay(name, print(name), print(node('Game.GetTimeInSeconds')))) };
  const actors = [
    { name: 'Door', class: 'Door' },
    { name: 'Crate', class: 'StaticMeshActor', values: { 'StaticMeshComponent.SimulatePhysics': true } },
  ];
  return game({ actors }, { Instance, Door, Menu, Cave }, { gameInstance: 'Instance' });
}

test.each([
  ['name', node('Game.OpenLevelByName', { LevelName: 'Cave' })],
  ['reference', node('Game.OpenLevel', { Level: 'Cave' })],
])('Open Level by %s keeps only the game instance and its timers, and follows a rename', async (_, open) => {
  const { world, prints, problems } = await play(edited(twoLevels(open), renameAsset('Cave', 'Mine')), { frames: 125 });
  expect([world.state.game.instance.get('Beats'), world.widgets, actorNamed(world, 'Crate')]).toEqual([
    2,
    [],
    undefined,
  ]);
  expect(world.physics.castRay({ X: -500, Y: 0, Z: 0 }, { X: 1, Y: 0, Z: 0 }, 1000, () => true)).toBeUndefined();
  expect([world.deltaSeconds, world.player.stage]).toEqual([1 / 60, 'playing']);
  world.end();
  expect(prints).toEqual(['init', 'LevelTransition', 'Mine', '0.0', 'shutdown']);
  expect(problems).toEqual([]);
});

test('an unknown level warns, and play goes on', async () => {
  const { world, problems } = await play(twoLevels(node('Game.OpenLevelByName', { LevelName: 'Moon' })), { frames: 1 });
  expect([world.level.name, problems[0].message]).toEqual([
    'Main',
    'There is no level named "Moon". Choose one of: Main, Cave.',
  ]);
});

test('settings follow a renamed class, and a missing one is an error', () => {
  const project = game({ gameMode: 'Mode' }, { Mode: mode() }, { gameMode: 'Mode' });
  const renamed = edited(project, renameAsset('Mode', 'Rules'));
  expect([renamed.gameMode, renamed.assets.Main.gameMode]).toEqual(['Rules', 'Rules']);
  expect(problemsOf({ ...project, gameInstance: 'Mode' })).toMatchObject([
    { severity: 'error', file: 'wirework.json' },
  ]);
});

test('a restored game goes on to the same hash, through blends, life spans and a change of level', async () => {
  const spawn = node('Actor.Spawn', {}, { class: 'CameraActor' });
  const events = [
    beginPlay(
      node('Timer.SetByName', { FunctionName: 'Cut', Time: 0.2, Looping: true }),
      call('Cut'),
      node('Timer.SetByName', { FunctionName: 'Leave', Time: 0.9 }),
    ),
    custom(
      'Cut',
      spawn,
      node('Actor.SetLocation', { Target: spawn, NewLocation: node('Random.UnitVector') }),
      node('Actor.SetLifeSpan', { Target: spawn, InLifespan: 0.3 }),
      node('Actor.AttachToActor', { Target: spawn, ParentActor: node('Game.GetPlayerPawn') }),
      node('Damage.Apply', { DamagedActor: spawn, BaseDamage: 1 }),
      node('PlayerController.SetViewTargetWithBlend', { Target: player(), NewViewTarget: spawn, BlendTime: 0.15 }),
    ),
    custom('Leave', node('Game.OpenLevelByName', { LevelName: 'Main' })),
  ];
  const project = game({ gameMode: 'Mode' }, { Mode: mode({ DefaultPawnClass: 'DefaultPawn' }, ...events) });
  const { world, problems } = await play(project, { seed: 5, frames: 28 });
  const saved = structuredClone(world.snapshot());
  run(world, 60);
  const other = (await play(project)).world;
  other.restore(saved);
  run(other, 60);
  expect([other.hash(), problems]).toEqual([world.hash(), []]);
});
