import { expect, test } from 'vitest';
import { beginPlay, blueprint, get, node, play, print } from '../testing.ts';
import { actorNamed, custom, game, run } from './test-game.ts';

const player = () => node('Game.GetPlayerController');
const components = [
  { name: 'Eye', type: 'Camera', values: { UsePawnControlRotation: true, RelativeLocation: { Z: 50 } } },
  { name: 'Arms', type: 'StaticMesh', parent: 'Eye', values: { OnlyOwnerSee: true, RelativeLocation: { X: 100 } } },
  { name: 'Body', type: 'StaticMesh', values: { OwnerNoSee: true } },
];

function withHero(...events) {
  const Hero = blueprint(
    {
      parent: 'Pawn',
      components,
      variables: [{ name: 'Other', type: 'Pawn' }],
      values: { UseControllerRotationYaw: true },
    },
    ...events,
  );
  const actors = [
    { name: 'Twin', class: 'Hero', transform: { Location: { X: 1000 } }, values: { AutoPossessAI: 'Disabled' } },
    { name: 'Hero', class: 'Hero', values: { AutoPossessPlayer: 'Player0', Other: 'Twin' } },
  ];
  return play(game({ actors }, { Hero }));
}

test('look input turns the pawn by yaw, and its camera by pitch too, up to the limit', async () => {
  const manager = node('Game.GetPlayerCameraManager');
  const { world, prints } = await withHero(
    custom(
      'Look',
      node('Pawn.AddControllerYawInput', { Val: 36 }),
      node('Pawn.AddControllerPitchInput', { Val: -100 }),
      print(node('Camera.GetLocation', { Target: manager })),
    ),
    custom('Lock', node('Controller.SetIgnoreLookInput', { Target: player(), NewLookInput: true })),
  );
  const hero = actorNamed(world, 'Hero');
  for (const event of ['Look', 'Lock', 'Look']) hero.call(event);
  expect(world.view.rotation).toEqual({ Roll: 0, Pitch: 89.9, Yaw: 90 });
  expect(hero.root.worldRotation).toEqual({ Roll: 0, Pitch: 0, Yaw: 90 });
  expect(hero.get('Arms').worldLocation.Z).toBeCloseTo(150);
  expect(prints[0]).toContain('Z=50');
});

test('possessing another pawn moves the view, and with it what only an owner sees', async () => {
  const { world } = await withHero(
    custom('Swap', node('Controller.Possess', { Target: player(), InPawn: get('Other') })),
  );
  const hero = actorNamed(world, 'Hero');
  const seen = () => ['Arms', 'Body'].filter((name) => hero.get(name).shownTo(world.viewTarget));
  expect(seen()).toEqual(['Arms']);
  hero.call('Swap');
  expect([seen(), hero.controller, world.view.location.X]).toEqual([['Body'], null, 1000]);
});

test.each([
  ['Linear', 250],
  ['Cubic', 156.25],
  ['EaseIn', 62.5],
  ['EaseOut', 500],
  ['EaseInOut', 125],
])('a quarter of the way through a %s blend, the view has come %d of 1000', async (BlendFunc, expected) => {
  const blend = node('PlayerController.SetViewTargetWithBlend', {
    Target: player(),
    NewViewTarget: get('Other'),
    BlendTime: 1,
    BlendFunc,
  });
  const { world } = await withHero(custom('Blend', blend));
  actorNamed(world, 'Hero').call('Blend');
  run(world, 15);
  expect(world.view.location.X).toBeCloseTo(expected);
  run(world, 45);
  expect(world.view.location.X).toBe(1000);
});

test('a DefaultPawn flies where it looks, with no graphs', async () => {
  const Mode = blueprint(
    { parent: 'GameMode', values: { DefaultPawnClass: 'DefaultPawn' } },
    beginPlay(node('Controller.SetControlRotation', { Target: player(), NewRotation: { Pitch: 45 } })),
  );
  const { world } = await play(game({ gameMode: 'Mode' }, { Mode }));
  world.step({ keys: [{ key: 'W', down: true }] });
  run(world, 59);
  const { X, Z } = world.view.location;
  expect(X).toBeGreaterThan(600);
  expect(Z).toBeCloseTo(X);
});

test('a pawn sees from its eye height, and aims where its player looks', async () => {
  const eyes = node('Actor.GetEyesViewPoint');
  const outputs = [eyes.out('OutLocation'), eyes.out('OutRotation'), node('Pawn.GetBaseAimRotation')];
  const { world, prints } = await withHero(custom('Report', ...outputs.map(print)));
  world.player.setControlRotation({ Roll: 0, Pitch: 30, Yaw: 90 });
  actorNamed(world, 'Hero').call('Report');
  expect(prints).toEqual(['X=0.000 Y=0.000 Z=64.000', ...Array(2).fill('P=30.000000 Y=90.000000 R=0.000000')]);
});
