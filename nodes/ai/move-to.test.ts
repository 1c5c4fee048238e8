import { expect, test, vi } from 'vitest';
import { levelDistance } from '#runtime/movement/path-finding.ts';
import { box, placed, ramp, scene, self, STANDING, tick, xyz } from '../movement/test-scene.ts';
import { beginPlay, blueprint, get, node, print } from '../testing.ts';

const variables = [{ name: 'Goal', type: 'Actor', editable: true }];
const enemy = (...events) => blueprint({ parent: 'Character', variables }, ...events);
const ai = () => node('AI.GetAIController', { ControlledActor: self() });
const after = (Duration, ...steps) => node('Flow.Delay', { Duration }).on('Completed', ...steps);
const wall = (x, y, width, depth) => box([x, y, 150], [width, depth, 300]);
const CUP = [wall(400, 0, 20, 800), wall(100, 400, 620, 20), wall(100, -400, 620, 20)];
const prey = (x, y) => placed('Character', [x, y, STANDING], { name: 'Prey' });
const hunting = { values: { Goal: 'Prey' } };

function moveTo(inputs) {
  const move = node('AI.MoveTo', { Pawn: self(), ...inputs });
  return move.on('OnSuccess', print('arrived')).on('OnFail', print(move.out('MovementResult')));
}

test.each([
  ['across open ground', [], 0, 120],
  ['out of a dead end', CUP, 0, 330],
  ['through a door', [wall(400, 1800, 20, 3000), wall(400, -1310, 20, 3000)], 0, 160],
  ['up a ramp', [ramp(200, 30)], 461, 130],
  [
    'up steps at the side of a platform',
    [box([1000, 0, 40], [400, 400, 80]), box([1000, 260, 20], [200, 120, 40])],
    80,
    200,
  ],
])('AI MoveTo finds its way %s', async (_, level, z, frames) => {
  const { run, prints, at, subject } = await scene(enemy(beginPlay(moveTo({ Destination: xyz(1000, 0, z) }))), level);
  run(frames);
  expect(prints).toEqual(['arrived']);
  expect(levelDistance(at(), xyz(1000))).toBeLessThanOrEqual(5);
  expect(subject.velocity).toEqual(xyz());
});

test.each([
  [45, 400],
  [30, 30],
  [40, 30],
  [18, 12],
])('it goes straight up and down steps that are %d high and %d deep', async (rise, tread) => {
  const stairs = [0, 1, 2, 3].map((step) => box([1110 + step * tread, 0, (step + 0.5) * rise], [2000, 600, rise]));
  const up = node('AI.MoveTo', { Pawn: self(), Destination: xyz(200 + 3 * tread, 0, 4 * rise) });
  const { run, prints } = await scene(enemy(beginPlay(up.on('OnSuccess', moveTo({ Destination: xyz() })))), stairs);
  expect(Math.max(...run(90 + tread).map(({ Y }) => Math.abs(Y)))).toBeLessThan(1);
  expect(prints).toEqual(['arrived']);
});

test.each([
  ['is too high', 55, true, 45],
  ['is too high for short legs', 20, true, 10],
  ['may not be stepped up on', 20, false, 45],
])('a kerb that %s stops a walker, and AI MoveTo goes round it', async (_, height, allowed, stepHeight) => {
  const values = { 'StaticMeshComponent.CanCharacterStepUpOn': allowed };
  const kerb = box([400, 0, height / 2], [100, 400, height], { values });
  const legs = { values: { 'CharacterMovement.MaxStepHeight': stepHeight } };
  const walker = await scene(enemy(), [kerb], legs);
  walker.run(60, () => walker.subject.addMovementInput(xyz(1)));
  expect(walker.at().X).toBeLessThan(350);
  const { run, prints } = await scene(enemy(beginPlay(moveTo({ Destination: xyz(800) }))), [kerb], legs);
  run(180);
  expect(prints).toEqual(['arrived']);
});

test('it stops at Acceptance Radius', async () => {
  const { run, at } = await scene(enemy(beginPlay(moveTo({ Destination: xyz(1000), AcceptanceRadius: 300 }))));
  run(120);
  expect(at().X).toBeCloseTo(705, -1.1);
});

test('it follows a goal that moves behind a wall, until they touch', async () => {
  const { run, prints, named, subject } = await scene(
    enemy(beginPlay(moveTo({ TargetActor: get('Goal') }))),
    [prey(900, 700), wall(600, -200, 20, 1200)],
    hunting,
  );
  run(400, (frame) => frame < 120 && named('Prey').addMovementInput(xyz(0, -1)));
  expect(prints).toEqual(['arrived']);
  expect(subject.distanceTo(named('Prey'))).toBeLessThan(72);
});

test('asking again on every Tick still gets there', async () => {
  const chase = tick(node('AI.MoveToActor', { Target: ai(), Goal: get('Goal') }));
  const { run, named, subject } = await scene(enemy(chase), [prey(900, 0), ...CUP], hunting);
  run(330);
  expect(subject.distanceTo(named('Prey'))).toBeLessThan(75);
});

test('a goal that is walled in fails as Blocked, near to it', async () => {
  const { run, prints, at } = await scene(enemy(beginPlay(moveTo({ Destination: xyz(1000) }))), [
    wall(800, 0, 20, 420),
    wall(1200, 0, 20, 420),
    wall(1000, 200, 420, 20),
    wall(1000, -200, 420, 20),
  ]);
  run(300);
  expect(prints).toEqual(['Blocked']);
  expect(levelDistance(at(), xyz(1000))).toBeLessThan(300);
});

test('a goal on a platform is given up quickly, at its foot, with few queries in any frame', async () => {
  const { run, prints, at, world } = await scene(enemy(beginPlay(moveTo({ Destination: xyz(1000, 0, 300) }))), [
    wall(1000, 0, 300, 300),
  ]);
  const rays = vi.spyOn(world.physics, 'castRay');
  run(150, () => {
    expect(rays.mock.calls.length).toBeLessThan(300);
    rays.mockClear();
  });
  expect(prints).toEqual(['Blocked']);
  expect(levelDistance(at(), xyz(1000))).toBeLessThan(250);
});

test('a snapshot taken in mid-search runs on to the same hash', async () => {
  const { run, world, subject } = await scene(enemy(beginPlay(moveTo({ Destination: xyz(1000) }))), CUP);
  run(2);
  expect(subject.controller.pathFollowing.route.search).not.toBeNull();
  const saved = world.snapshot();
  const unbroken = (run(60), world.hash());
  world.restore(saved);
  expect((run(60), world.hash())).toBe(unbroken);
});

test('it goes round a pit', async () => {
  const ground = [
    box([0, 0, -50], [400, 1200, 100]),
    box([1000, 0, -50], [400, 1200, 100]),
    box([500, 500, -50], [600, 200, 100]),
  ];
  const { run, prints } = await scene(enemy(beginPlay(moveTo({ Destination: xyz(1000) }))), ground, { floor: false });
  expect(Math.min(...run(240).map(({ Z }) => Z))).toBeGreaterThan(60);
  expect(prints).toEqual(['arrived']);
});

test('a floating pawn flies straight to its goal', async () => {
  const components = [{ name: 'Float', type: 'FloatingPawnMovement' }];
  const { run, prints, at } = await scene(
    blueprint({ parent: 'Pawn', components }, beginPlay(moveTo({ Destination: xyz(800, 0, 600) }))),
  );
  run(150);
  expect(prints).toEqual(['arrived']);
  expect(at().Z).toBeCloseTo(600, -1.1);
});

test('Stop Movement aborts a move', async () => {
  const start = beginPlay(moveTo({ Destination: xyz(5000) }), after(0.5, node('AI.StopMovement', { Target: ai() })));
  const { run, prints, at } = await scene(enemy(start));
  run(120);
  expect(prints).toEqual(['Aborted']);
  expect(at().X).toBeLessThan(300);
});

test('a pawn without an AIController fails, and says what to set', async () => {
  const { run, prints, problems } = await scene(enemy(beginPlay(moveTo({}))), [], {
    values: { AutoPossessAI: 'Disabled' },
  });
  run(2);
  expect(prints).toEqual(['Invalid']);
  expect(problems[0].message).toContain('Auto Possess AI');
});

test('a move that starts again when it succeeds runs once a frame', async () => {
  const move = node('AI.MoveTo', { Pawn: self() });
  const { run, prints } = await scene(enemy(beginPlay(move.on('OnSuccess', print('again'), move))));
  run(5);
  expect(prints).toHaveLength(5);
});

test("Simple Move To walks a player's pawn", async () => {
  const move = node('AI.SimpleMoveToLocation', { Controller: node('Game.GetPlayerController'), Goal: xyz(1000) });
  const start = beginPlay(move, print(node('Game.GetPlayerCharacter')));
  const { run, at, prints } = await scene(enemy(start), CUP, { values: { AutoPossessPlayer: 'Player0' } });
  run(330);
  expect(levelDistance(at(), xyz(1000))).toBeLessThan(40);
  expect(prints).toEqual(['Subject']);
});

test('it faces its focus, and the way ahead once that is cleared', async () => {
  const focus = node('AI.SetFocus', { Target: ai(), NewFocus: get('Goal') });
  const start = beginPlay(
    focus,
    after(0.5, node('AI.ClearFocus', { Target: ai() }), moveTo({ Destination: xyz(0, -900) })),
  );
  const { run, subject } = await scene(enemy(start), [prey(500, 500)], hunting);
  run(10);
  expect(subject.root.worldRotation.Yaw).toBeCloseTo(45);
  run(40);
  expect(subject.root.worldRotation.Yaw).toBeCloseTo(-90);
});

function wanderer() {
  const point = node('AI.GetRandomReachablePointInRadius', { Origin: xyz(0, 0, 50), Radius: 600 });
  const move = node('AI.MoveTo', { Pawn: self(), Destination: point.out('RandomLocation') });
  const room = [...CUP, wall(-200, 0, 20, 800), wall(150, 0, 100, 300)];
  return scene(enemy(beginPlay(move.on('OnSuccess', print('arrived'), move).on('OnFail', print('failed')))), room);
}

test('random reachable points can all be reached', async () => {
  const { run, prints } = await wanderer();
  run(1200);
  expect(new Set(prints)).toEqual(new Set(['arrived']));
  expect(prints.length).toBeGreaterThan(10);
});

test('a snapshot taken in mid-move runs on to the same hash', async () => {
  const { run, world } = await wanderer();
  run(20);
  const saved = world.snapshot();
  const unbroken = (run(200), world.hash());
  world.restore(saved);
  expect((run(200), world.hash())).toBe(unbroken);
});
