import { DirectionalLight, Matrix4, Raycaster, SpotLight } from 'three';
import { expect, test } from 'vitest';
import { blueprint, node, play, testProject } from '#nodes/testing.ts';
import { spawnActor } from '#runtime/world/lifecycle.ts';
import { Motion } from './motion.ts';
import { fromSceneVector, toSceneVector } from './space.ts';
import { WorldScene } from './world-scene.ts';

const mesh = (name, values = {}) => ({ name, type: 'StaticMesh', values });
const worldOf = async (components, ...events) => (await play(testProject(blueprint({ components }, ...events)))).world;

function shown(world, options = {}, stage = new WorldScene()) {
  stage.show(world, 1, options);
  return stage;
}

const batchesOf = (stage) => stage.meshes.object.children.filter(({ visible }) => visible);
const firstMatrix = (stage) => batchesOf(stage)[0].getMatrixAt(0, new Matrix4());
const hitAlong = (stage, from, way) =>
  stage.meshes.hit(
    new Raycaster(toSceneVector({ X: 0, Y: 0, Z: 0, ...from }), toSceneVector({ X: 0, Y: 0, Z: 0, ...way })),
  );

test('meshes of one shape are one batch, whatever their number and colour', async () => {
  const cubes = Array.from({ length: 100 }, (_, index) => mesh(`Cube${index}`, { Color: { R: index / 100 } }));
  const stage = shown(await worldOf([mesh('Only')]));
  shown(await worldOf([...cubes, mesh('Ball', { StaticMesh: 'Sphere' }), mesh('Off', { Visible: false })]), {}, stage);
  expect(batchesOf(stage).map(({ count }) => count)).toEqual([100, 1]);
});

test('an actor that is hidden in game shows only in the editor', async () => {
  const { world } = await play(testProject(blueprint({ components: [mesh('Cube')], values: { HiddenInGame: true } })));
  expect(batchesOf(shown(world))).toHaveLength(0);
  expect(batchesOf(shown(world, { showHidden: true }))).toHaveLength(1);
});

test.each(['Cube', 'Sphere', 'Cylinder', 'Cone', 'Plane'])('a %s faces outwards, mirrored or not', async (shape) => {
  for (const Y of [1, -1]) {
    const stage = shown(await worldOf([mesh('Mesh', { StaticMesh: shape, RelativeScale3D: { X: 1, Y, Z: 1 } })]));
    const hit = hitAlong(stage, { X: 1, Y: 2, Z: 500 }, { Z: -1 });
    expect(Math.abs(hit.location.Z - (shape === 'Plane' ? 0 : 50))).toBeLessThan(5);
    expect(hit.normal.Z).toBeGreaterThan(0);
    expect(firstMatrix(stage).determinant()).toBeGreaterThan(0);
  }
});

test('a level without lights has a sun, and a light of its own takes its place', async () => {
  const suns = (stage) => stage.lighting.object.children.filter((it) => it instanceof DirectionalLight && it.visible);
  expect(suns(shown(await worldOf([])))).toMatchObject([{ castShadow: true }]);
  expect(suns(shown(await worldOf([{ name: 'Bulb', type: 'PointLight' }])))).toEqual([]);

  const values = { RelativeRotation: { Yaw: 90 } };
  const [sun] = suns(shown(await worldOf([{ name: 'Sun', type: 'DirectionalLight', values }])));
  expect(fromSceneVector(sun.target.position.clone().sub(sun.position).normalize()).Y).toBeCloseTo(1);
});

test('motion is drawn between steps, and a restored world where it is', async () => {
  const move = node('Actor.AddWorldOffset', { DeltaLocation: { X: 10 } });
  const turn = node('Actor.AddWorldRotation', { DeltaRotation: { Yaw: 100 } });
  const world = await worldOf([mesh('Cube')], node('Event.Tick').on('Then', move, turn));
  const [motion, stage, start] = [new Motion(), new WorldScene(), world.snapshot()];
  const drawnX = (alpha) => firstMatrix(shown(world, { pose: motion.poseAt(world, alpha) }, stage)).elements[12];
  world.step();
  motion.remember(world);
  world.step();
  expect([0, 0.25, 1].map(drawnX)).toEqual([10, 12.5, 20]);
  // From 100 to -160 is a turn through 150, and not back through 0.
  expect(motion.poseAt(world, 0.5)([...world.actors][0].root).Rotation.Yaw).toBeCloseTo(150);
  world.restore(start);
  expect(drawnX(0.25)).toBe(0);
});

test('disposing frees every geometry, material, batch and shadow', async () => {
  const stage = shown(await worldOf([mesh('Cube'), mesh('Ball', { StaticMesh: 'Sphere' })]));
  const held = new Set();
  stage.scene.traverse((object) => {
    const own = object.isInstancedMesh ? object : object.shadow;
    for (const resource of [object.geometry, object.material, own]) if (resource) held.add(resource);
  });
  expect(held.size).toBeGreaterThan(8);
  for (const resource of held) resource.dispose = () => held.delete(resource);
  stage.dispose();
  expect([...held]).toEqual([]);
});

test('a spot light shines along its X axis, within its cone', async () => {
  const values = { RelativeRotation: { Pitch: -90 }, InnerConeAngle: 15, OuterConeAngle: 30 };
  const { lighting } = shown(await worldOf([{ name: 'Torch', type: 'SpotLight', values }]));
  const [spot, ...others] = lighting.object.children.filter((it) => it instanceof SpotLight || it.isPointLight);
  expect(others).toEqual([]);
  expect([spot.angle, spot.penumbra]).toEqual([expect.closeTo(Math.PI / 6), 0.5]);
  expect(fromSceneVector(spot.target.position).Z).toBeCloseTo(-1);
});

test('the four spot lights nearest the camera cast shadows', async () => {
  const torches = [5, 4, 3, 2, 1].map((n) => ({
    name: `Torch${n}`,
    type: 'SpotLight',
    values: { RelativeLocation: { Z: n * 1e4 } },
  }));
  const casting = shown(await worldOf(torches)).lighting.object.children.filter((it) => it.castShadow);
  expect(casting.map(({ position }) => Math.round(fromSceneVector(position).Z / 1e4))).toEqual([1, 2, 3, 4]);
});

test('an arrow shows in the editor, and in play only if it is not hidden', async () => {
  const world = await worldOf([{ name: 'Way', type: 'Arrow' }]);
  expect([{}, { showHidden: true }].map((options) => shown(world, options).arrows.object.visible)).toEqual([
    false,
    true,
  ]);
});

test('the owner sees its own parts and not those hidden from it, and an onlooker the reverse', async () => {
  const world = await worldOf([mesh('Arms', { OnlyOwnerSee: true }), mesh('Body', { OwnerNoSee: true })]);
  world.player.cameraManager.setViewTarget([...world.actors][0]);
  const seen = (options) => hitAlong(shown(world, options), { Z: 500 }, { Z: -1 }).component.name;
  expect([seen({}), seen({ onlooker: true })]).toEqual(['Arms', 'Body']);
});

test('the view and its blends are drawn between steps, and a cut is not', async () => {
  const world = await worldOf([]);
  const [motion, { cameraManager }] = [new Motion(), world.player];
  const targetAt = (X) => {
    const actor = spawnActor(world, 'CameraActor');
    actor.root.setWorldLocation({ X, Y: 0, Z: 0 });
    return actor;
  };
  const halfway = (change) => {
    motion.remember(world);
    change();
    world.step();
    return motion.viewAt(world, 0.5).location.X;
  };
  expect(halfway(() => cameraManager.setViewTarget(targetAt(1000)))).toBe(1000);
  const blend = { seconds: 1, curve: 'Linear', exponent: 1, lockOutgoing: false };
  expect(halfway(() => cameraManager.setViewTarget(targetAt(1600), blend))).toBeCloseTo(1005);
});

test('shadows are as sharp round a pawn that is high up as on the ground', async () => {
  const world = await worldOf([]);
  const pawn = spawnActor(world, 'Pawn');
  world.player.possess(pawn);
  const reachAt = (Z) => {
    pawn.root.setWorldLocation({ X: 90_000, Y: 0, Z });
    return shown(world).lighting.object.children.find((it) => it instanceof DirectionalLight).shadow.camera.right;
  };
  expect(reachAt(20_000)).toBe(reachAt(0));
});
