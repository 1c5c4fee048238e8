import { expect, test } from 'vitest';
import { beginPlay, blueprint, get, node, play, print, testProject } from '../testing.ts';

const components = [
  { name: 'Lamp', type: 'StaticMesh' },
  { name: 'Bulb', type: 'PointLight', parent: 'Lamp' },
];
const lamp = (type, inputs?) => node(`Component.${type}`, { Target: get('Lamp'), ...inputs });
const report = () => ['Lamp', 'Bulb'].map((name) => print(node('Component.IsVisible', { Target: get(name) })));
const playing = (...steps) => play(testProject(blueprint({ components }, beginPlay(...steps))));

test('visibility reaches the children only when it is propagated', async () => {
  const toggle = () => lamp('ToggleVisibility', { PropagateToChildren: true });
  const { prints } = await playing(lamp('SetVisibility'), ...report(), toggle(), toggle(), ...report());
  expect(prints).toEqual(['false', 'true', 'false', 'false']);
});

test('a component knows its actor', async () => {
  expect((await playing(print(lamp('GetOwner')))).prints).toEqual(['Test']);
});

test('a property of a component has a Set node', async () => {
  const dim = node('Variable.Set', { Target: get('Bulb'), Value: 20 }, { variable: 'Intensity', class: 'PointLight' });
  const [actor] = (await playing(dim)).world.actors;
  expect(actor.get('Bulb').Intensity).toBe(20);
});

test('the view is that of the first active camera, or a default one', async () => {
  const camera = (name, X, Active) => ({
    name,
    class: 'CameraActor',
    transform: { Location: { X } },
    values: { 'CameraComponent.Active': Active },
  });
  const viewWith = async (...actors) =>
    (await play(testProject(blueprint({}), { Main: { kind: 'level', actors } }))).world.view;
  expect((await viewWith(camera('A', 1, false), camera('B', 2, true), camera('C', 3, true))).location.X).toBe(2);
  expect((await viewWith(camera('A', 1, false))).camera).toBeNull();
});
