import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { blueprint, play, problemsOf } from '#nodes/testing.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { UP, ZERO_VECTOR } from '#runtime/math/vector.ts';
import { project as toPixel } from '#runtime/world/view.ts';
import { applyEdit, edited } from '../edit.ts';
import { newProject } from '../new-project.ts';
import {
  deleteActors,
  duplicateActors,
  freshActorNames,
  placeActor,
  placedActors,
  setActorValue,
  transformActors,
} from './actor-edits.ts';
import { freeLocation, restingLocation } from './placement.ts';

const BP_Guard = blueprint({
  variables: [
    { name: 'Friend', type: 'Actor' },
    { name: 'Route', type: 'Actor[]' },
    { name: 'Motto', type: 'string' },
  ],
  components: [{ name: 'Body', type: 'StaticMesh', values: { RelativeScale3D: { X: 1, Y: 1, Z: 3 } } }],
});
const empty = { format: 1, name: 'Test', assets: { Main: { kind: 'level' }, BP_Guard } };
const guards = edited(
  empty,
  placeActor('Main', { name: 'A', class: 'BP_Guard' }),
  placeActor('Main', { name: 'B', class: 'BP_Guard', values: { Friend: 'A', Route: ['A', 'B'], Motto: 'A' } }),
);

test('only an actor class can be placed, and only under a free name', () => {
  const refusal = (name, type) => applyEdit(guards, placeActor('Main', { name, class: type })).refusal;
  for (const type of ['UserWidget', 'LevelScriptActor', 'Main', 'Missing']) expect(refusal('C', type)).toMatch(type);
  expect(refusal('a', 'Actor')).toMatch('already in use');
  expect(freshActorNames(guards, compileProject(guards, library).symbols, 'Main', ['A', 'A'])).toEqual(['A_1', 'A_2']);
});

test('a transform keeps its other parts, and holds no defaults', () => {
  const change = (parts) => transformActors('Main', new Map([['A', parts]]));
  const changed = edited(guards, change({ Location: { X: 0, Y: 5, Z: 0 } }), change({ Scale: { X: 1, Y: 1, Z: 0 } }));
  expect(placedActors(changed, 'Main')[0].transform).toEqual({ Location: { Y: 5 }, Scale: { Z: 0 } });
  expect(edited(changed, change({ Location: ZERO_VECTOR, Scale: { X: 1, Y: 1, Z: 1 } }))).toStrictEqual(guards);
});

test('a value reaches the game, and resetting it leaves no trace', async () => {
  const changed = edited(guards, setActorValue('Main', 'A', 'Body.StaticMesh', 'Cone'));
  const [first] = (await play(changed, { level: 'Main' })).world.actors;
  expect(first.get('Body').StaticMesh).toBe('Cone');
  expect(edited(changed, setActorValue('Main', 'A', 'Body.StaticMesh', undefined))).toStrictEqual(guards);
});

test('deleting an actor clears references to it, and leaves text alone', () => {
  const left = edited(guards, deleteActors('Main', ['A']));
  expect(placedActors(left, 'Main')).toEqual([
    { name: 'B', class: 'BP_Guard', values: { Route: [null, 'B'], Motto: 'A' } },
  ]);
  expect(problemsOf(left)).toEqual([]);
  expect(edited(guards, deleteActors('Main', ['A', 'B']))).toStrictEqual(empty);
});

test('actors that are duplicated together refer to each other', () => {
  const copies = new Map(Object.entries({ A: 'C', B: 'D' }));
  const actors = placedActors(edited(guards, duplicateActors('Main', copies)), 'Main');
  expect(actors.slice(0, 2)).toEqual(placedActors(guards, 'Main'));
  expect(actors[3]).toMatchObject({ name: 'D', values: { Friend: 'C', Route: ['C', 'D'], Motto: 'A' } });
});

test('a new actor rests against the surface, beside those that are there', () => {
  const { program } = compileProject(empty, library);
  const on = (type, normal) => restingLocation(program, type, { location: ZERO_VECTOR, normal });
  expect(on('BP_Guard', UP)).toEqual({ X: 0, Y: 0, Z: 150 });
  expect(on('BP_Guard', { X: -1, Y: 0, Z: 0 })).toEqual({ X: -50, Y: 0, Z: 0 });
  expect(on('PointLightActor', UP).Z).toBe(100);
  expect(freeLocation(ZERO_VECTOR, [ZERO_VECTOR, { X: 0, Y: 150, Z: 0 }]).Y).toBe(-150);
});

test('a new project has no problems, and its camera sees the origin', async () => {
  expect(problemsOf(newProject('New'))).toEqual([]);
  const { view } = (await play(newProject('New'))).world;
  const pixel = toPixel(view, { X: 1280, Y: 720 }, ZERO_VECTOR);
  expect(view.camera).not.toBeNull();
  expect(Math.hypot(pixel.X - 640, pixel.Y - 360)).toBeLessThan(150);
});

test('a class that the game makes itself is not placed', () => {
  expect(() => edited(newProject('Game'), placeActor('Main', { name: 'Rules', class: 'GameMode' }))).toThrow(
    /Project Settings/,
  );
});
