import { expect, test } from 'vitest';
import { beginPlay, blueprint, get, node, play, set, testProject } from '../testing.ts';

const near = (value) =>
  Object.fromEntries(
    Object.entries(value).map(([key, part]) => [key, part instanceof Object ? near(part) : expect.closeTo(part, 6)]),
  );
const v = (X, Y, Z) => ({ X, Y, Z });
const r = (Roll, Pitch, Yaw) => ({ Roll, Pitch, Yaw });
const placement = { Location: v(1, 2, 3), Rotation: r(10, 20, 30), Scale: v(4, 5, 6) };
const typeOf = (value) =>
  typeof value === 'number' ? 'float' : 'X' in value ? 'vector' : 'Yaw' in value ? 'rotator' : 'transform';

/** The actor stands at X 100, faces +Y and is twice its size. Its Hand is 10 ahead of its Arm, which is 50 ahead. */
async function expectAfter(steps, reader, expected) {
  const actor = blueprint(
    {
      variables: [{ name: 'Result', type: typeOf(expected) }],
      components: [
        {
          name: 'Hand',
          type: 'SceneComponent',
          parent: 'Arm',
          values: { RelativeLocation: { X: 10 }, RelativeRotation: { Yaw: 90 } },
        },
        { name: 'Arm', type: 'SceneComponent', values: { RelativeLocation: { X: 50 } } },
      ],
    },
    // The first read fills the cached world transform, which the steps must then drop.
    beginPlay(set('Result', reader), ...steps, set('Result', reader)),
  );
  const transform = { Location: { X: 100 }, Rotation: { Yaw: 90 }, Scale: v(2, 2, 2) };
  const Main = { kind: 'level', actors: [{ name: 'Test', class: 'BP_Test', transform }] };
  const [placed] = (await play(testProject(actor, { Main }))).world.actors;
  expect({ result: placed.get('Result') }).toEqual(near({ result: expected }));
}

test.each([
  ['SetLocation', { NewLocation: v(1, 2, 3) }, 'GetLocation', v(1, 2, 3)],
  ['SetRotation', { NewRotation: r(0, 0, 270) }, 'GetRotation', r(0, 0, -90)],
  ['SetRotation', { NewRotation: r(0, 90, 0) }, 'GetForwardVector', v(0, 0, 1)],
  ['SetRotation', { NewRotation: r(90, 0, 0) }, 'GetUpVector', v(0, 1, 0)],
  ['SetLocationAndRotation', { NewRotation: r(0, 0, 180) }, 'GetRightVector', v(0, -1, 0)],
  ['SetLocationAndRotation', { NewLocation: v(1, 2, 3) }, 'GetLocation', v(1, 2, 3)],
  ['SetScale3D', { NewScale3D: v(1, 2, 3) }, 'GetScale3D', v(1, 2, 3)],
  ['SetTransform', { NewTransform: placement }, 'GetTransform', placement],
  ['AddWorldOffset', { DeltaLocation: v(5, 0, 0) }, 'GetLocation', v(105, 0, 0)],
  ['AddLocalOffset', { DeltaLocation: v(5, 0, 0) }, 'GetLocation', v(100, 5, 0)],
  ['AddLocalRotation', { DeltaRotation: r(0, 30, 0) }, 'GetRotation', r(0, 30, 90)],
  ['AddWorldRotation', { DeltaRotation: r(0, 30, 0) }, 'GetRotation', r(30, 0, 90)],
])('Actor.%s %j shows in %s', (writer, inputs, reader, expected) =>
  expectAfter([node(`Actor.${writer}`, inputs)], node(`Actor.${reader}`), expected),
);

const hand = (type, inputs?) => node(`Component.${type}`, { Target: get('Hand'), ...inputs });

test.each([
  ['SetWorldLocation', { NewLocation: v(1, 2, 3) }, 'GetWorldLocation', v(1, 2, 3)],
  ['SetWorldRotation', { NewRotation: r(10, 20, 30) }, 'GetWorldRotation', r(10, 20, 30)],
  ['SetWorldScale3D', { NewScale: v(1, 2, 3) }, 'GetWorldScale', v(1, 2, 3)],
  ['SetWorldTransform', { NewTransform: placement }, 'GetWorldTransform', placement],
  ['SetRelativeLocation', { NewLocation: v(0, 5, 0) }, 'GetWorldLocation', v(90, 100, 0)],
  ['SetRelativeRotation', { NewRotation: r(0, 0, 0) }, 'GetForwardVector', v(0, 1, 0)],
  ['SetRelativeScale3D', { NewScale3D: v(1, 2, 3) }, 'GetWorldScale', v(2, 4, 6)],
  ['SetRelativeTransform', { NewTransform: placement }, 'GetRelativeTransform', placement],
  ['AddWorldOffset', { DeltaLocation: v(5, 0, 0) }, 'GetWorldLocation', v(105, 120, 0)],
  ['AddRelativeLocation', { DeltaLocation: v(5, 0, 0) }, 'GetWorldLocation', v(100, 130, 0)],
  ['AddLocalOffset', { DeltaLocation: v(5, 0, 0) }, 'GetWorldLocation', v(90, 120, 0)],
  ['AddLocalRotation', { DeltaRotation: r(0, 90, 0) }, 'GetUpVector', v(1, 0, 0)],
  ['AddRelativeRotation', { DeltaRotation: r(0, 90, 0) }, 'GetUpVector', v(0, -1, 0)],
  ['AddWorldRotation', { DeltaRotation: r(90, 0, 0) }, 'GetRightVector', v(0, 0, 1)],
])('Component.%s %j shows in %s', (writer, inputs, reader, expected) =>
  expectAfter([hand(writer, inputs)], hand(reader), expected),
);

test('components follow their actor', () =>
  expectAfter([node('Actor.SetRotation')], hand('GetWorldLocation'), v(220, 0, 0)));

test('Get Distance To measures between two actors', () => {
  const other = node('Actor.Spawn', { Transform: { Location: v(130, 40, 0) } }, { class: 'Actor' });
  return expectAfter([other], node('Actor.GetDistanceTo', { OtherActor: other }), 50);
});
