import { expect, test } from 'vitest';
import { blueprint, play, problemsOf, testProject } from '#nodes/testing.ts';
import { distance } from '#runtime/math/vector.ts';
import { applyEdit, edited } from '../edit.ts';
import { setActorValue } from '../level/actor-edits.ts';
import { addBoundEvent, findBoundEvent } from './bound-events.ts';
import { addComponent, attachComponent, deleteComponent, setComponentValue } from './component-edits.ts';

const armValues = {
  RelativeLocation: { X: 100 },
  RelativeRotation: { Yaw: 90 },
  RelativeScale3D: { X: 2, Y: 2, Z: 2 },
};
const project = testProject(
  blueprint({
    parent: 'BP_Base',
    components: [
      { name: 'Hand', type: 'StaticMesh', parent: 'Arm', values: { RelativeLocation: { X: 10 } } },
      { name: 'Health', type: 'BPC_Health' },
    ],
  }),
  {
    BP_Base: blueprint({
      components: [{ name: 'Arm', type: 'StaticMesh', values: { ...armValues, StaticMesh: 'Cone' } }],
    }),
    BPC_Health: blueprint({ parent: 'ActorComponent', dispatchers: [{ name: 'OnDied' }] }),
  },
);

const refusal = (edit) => applyEdit(project, edit).refusal;
const partOf = async (changed, name) => [...(await play(changed)).world.actors][0].get(name);

test('a class takes only what it holds, under a name that is free in its family', () => {
  const added = edited(project, addComponent('BP_Test', { name: 'More', type: 'BPC_Health' }));
  expect(problemsOf(added)).toEqual([]);
  expect(edited(added, deleteComponent('BP_Test', 'More'))).toStrictEqual(project);
  expect(refusal(addComponent('BP_Test', { name: 'X', type: 'Button' }))).toMatch('cannot hold');
  expect(refusal(addComponent('BP_Test', { name: 'X', type: 'LightComponent' }))).toMatch('cannot hold');
  expect(refusal(addComponent('BP_Base', { name: 'hand', type: 'Camera' }))).toMatch('already in use');
});

test('a component cannot be added where it would do nothing', () => {
  const adding = (parent, type) =>
    applyEdit(testProject(blueprint({ parent })), addComponent('BP_Test', { name: 'X', type })).refusal;
  expect(adding('Character', 'CharacterMovement')).toMatch('cannot hold');
  expect(adding('Actor', 'PathFollowing')).toMatch('cannot hold');
  expect(adding('Actor', 'FloatingPawnMovement')).toMatch('cannot hold');
  expect(adding('Pawn', 'FloatingPawnMovement')).toBeUndefined();
});

test('attaching and detaching keep a component where it is', async () => {
  const detached = edited(project, attachComponent('BP_Test', 'Hand', undefined));
  const hand = await partOf(detached, 'Hand');
  expect(hand.parent.name).toBe('DefaultSceneRoot');
  expect(hand.worldTransform).toEqual({
    Location: { X: 100, Y: 20, Z: 0 },
    Rotation: { Roll: 0, Pitch: 0, Yaw: 90 },
    Scale: { X: 2, Y: 2, Z: 2 },
  });
  const [again] = edited(detached, attachComponent('BP_Test', 'Hand', 'Arm')).assets.BP_Test.components;
  expect(again.values).toEqual({ RelativeLocation: { X: 10, Y: 0, Z: 0 } });
});

test('a camera that is dropped on a spring arm goes to its end', async () => {
  const components = [
    { name: 'Boom', type: 'SpringArm' },
    { name: 'View', type: 'Camera' },
  ];
  const attached = edited(testProject(blueprint({ components })), attachComponent('BP_Test', 'View', 'Boom'));
  expect(distance((await partOf(attached, 'View')).worldLocation, { X: -300, Y: 0, Z: 0 })).toBeLessThan(1e-6);
});

test('loops, parts without a transform and inherited parts cannot be attached', () => {
  const longer = edited(project, addComponent('BP_Test', { name: 'Finger', type: 'StaticMesh', parent: 'Hand' }));
  expect(applyEdit(longer, attachComponent('BP_Test', 'Hand', 'Finger')).refusal).toMatch('cannot attach to itself');
  expect(refusal(attachComponent('BP_Test', 'Hand', 'Health'))).toMatch('no transform');
  expect(refusal(attachComponent('BP_Test', 'Health', 'Hand'))).toMatch('no transform');
  expect(refusal(attachComponent('BP_Test', 'Arm', 'Hand'))).toMatch('inherited');
  expect(refusal(deleteComponent('BP_Test', 'Arm'))).toMatch('inherited');
});

test("an inherited component's value is an override in the child, until it equals the parent's", async () => {
  const changed = edited(project, setComponentValue('BP_Test', 'Arm', 'StaticMesh', 'Cube'));
  expect(changed.assets.BP_Test.values).toEqual({ 'Arm.StaticMesh': 'Cube' });
  expect(changed.assets.BP_Base).toBe(project.assets.BP_Base);
  expect((await partOf(changed, 'Arm')).StaticMesh).toBe('Cube');
  expect(edited(changed, setComponentValue('BP_Test', 'Arm', 'StaticMesh', 'Cone'))).toStrictEqual(project);
});

test('deleting a component drops its overrides everywhere, and leaves its children in place', async () => {
  const left = edited(
    project,
    setComponentValue('BP_Test', 'Arm', 'Visible', false),
    setActorValue('Main', 'Test', 'Arm.CastShadow', false),
    deleteComponent('BP_Base', 'Arm'),
  );
  expect(problemsOf(left)).toEqual([]);
  expect(distance((await partOf(left, 'Hand')).worldLocation, { X: 100, Y: 20, Z: 0 })).toBeCloseTo(0);
});

test.each([
  { asset: 'BP_Test', variable: 'Health', dispatcher: 'OnDied' },
  { asset: 'Main', variable: 'Test', dispatcher: 'OnDestroyed' },
])('$asset gets one event for $dispatcher', (binding) => {
  const edit = addBoundEvent(project, binding);
  const bound = edited(project, edit);
  expect(findBoundEvent(project, binding)).toBeUndefined();
  expect(findBoundEvent(bound, binding)).toEqual(edit.place);
  expect(problemsOf(bound)).toEqual([]);
  expect(applyEdit(bound, addBoundEvent(bound, binding)).refusal).toMatch('already has');
});
