import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { blueprint, play, problemsOf } from '#nodes/testing.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { deleteComponent, setRootComponent } from '../components/component-edits.ts';
import { applyEdit, edited } from '../edit.ts';
import { renameSymbol } from '../refactor/rename.ts';
import { attachActors, deleteActors, duplicateActors, placedActors } from './actor-edits.ts';
import { commonClass, setSharedValue } from './shared-values.ts';
import { roundTransform } from './transform-literal.ts';

const BP_Ball = blueprint({
  components: [
    {
      name: 'Body',
      type: 'StaticMesh',
      values: { RelativeLocation: { Z: 40 }, RelativeScale3D: { X: 2, Y: 2, Z: 2 } },
    },
    { name: 'Lamp', type: 'PointLight', values: { RelativeLocation: { Z: 140 } } },
  ],
});
const actors = [
  { name: 'A', class: 'BP_Ball', transform: { Location: { X: 100 }, Rotation: { Yaw: 90 } } },
  { name: 'B', class: 'BP_Ball', transform: { Location: { X: 100, Y: 200 } } },
  { name: 'C', class: 'StaticMeshActor', transform: { Location: { Z: 300 }, Rotation: { Yaw: 30 } } },
];
const plain = { format: 1, name: 'Test', startLevel: 'Main', assets: { Main: { kind: 'level', actors }, BP_Ball } };
const loose = edited(plain, setRootComponent('BP_Ball', 'Body'));
const chained = edited(loose, attachActors('Main', ['B'], 'A'), attachActors('Main', ['C'], 'B'));
const parents = (project) => placedActors(project, 'Main').map(({ name, parent }) => `${name}<${parent ?? ''}`);

async function placeOf(project, name, component = 'RootComponent') {
  const actor = [...(await play(project)).world.actors].find((one) => one.name === name);
  return roundTransform(actor.get(component).worldTransform);
}

test('attaching and detaching leave an actor where it is in the game', async () => {
  expect(parents(chained)).toEqual(['A<', 'B<A', 'C<B']);
  for (const name of ['B', 'C']) expect(await placeOf(chained, name)).toEqual(await placeOf(loose, name));
  expect(edited(chained, attachActors('Main', ['B', 'C'], undefined))).toEqual(loose);
});

test('an actor cannot hang from what hangs from it', () => {
  expect(applyEdit(chained, attachActors('Main', ['A'], 'C')).refusal).toMatch(/cannot attach to itself/);
});

test('what hung from a deleted actor moves up, and stays in place', async () => {
  const project = edited(chained, deleteActors('Main', ['B']));
  expect(parents(project)).toEqual(['A<', 'C<A']);
  expect(await placeOf(project, 'C')).toEqual(await placeOf(loose, 'C'));
});

test('copies hang from each other, and a rename is followed', () => {
  const copies = new Map(Object.entries({ B: 'B2', C: 'C2' }));
  const project = edited(
    chained,
    duplicateActors('Main', copies, new Map([['B', { Location: { X: 0, Y: 0, Z: 7 } }]])),
    renameSymbol({ kind: 'actor', asset: 'Main', name: 'A' }, 'Base'),
  );
  expect(parents(project)).toEqual(['Base<', 'B<Base', 'C<B', 'B2<Base', 'C2<B2']);
  const [, , c, b2, c2] = placedActors(project, 'Main');
  expect([b2.transform.Location, c2.transform]).toEqual([{ Z: 7 }, c.transform]);
});

test('a new root keeps the other components beside it, through a rename and its deletion', async () => {
  const lamp = await placeOf(loose, 'B', 'Lamp');
  expect(lamp).toMatchObject({ Location: { Z: 100 }, Scale: { X: 1 } });
  const renamed = edited(loose, renameSymbol({ kind: 'component', asset: 'BP_Ball', name: 'Body' }, 'Hull'));
  expect(renamed.assets.BP_Ball.root).toBe('Hull');
  const without = edited(renamed, deleteComponent('BP_Ball', 'Hull'));
  expect(problemsOf(without)).toEqual([]);
  expect(await placeOf(without, 'B', 'Lamp')).toEqual(lamp);
});

test('editing one part of a shared value leaves each actor its other parts', () => {
  const symbols = buildSymbols(loose, library);
  const set = (project, count, change) =>
    edited(
      project,
      setSharedValue(symbols, 'Main', placedActors(project, 'Main').slice(0, count), {
        key: 'Lamp.LightColor',
        ...change,
      }),
    );
  const white = { R: 1, G: 1, B: 1, A: 1 };
  const project = set(set(loose, 1, { value: { ...white, R: 0 } }), 2, { shown: white, value: { ...white, G: 0 } });
  expect(placedActors(project, 'Main').map(({ values }) => values?.['Lamp.LightColor'])).toEqual([
    { ...white, R: 0, G: 0 },
    { ...white, G: 0 },
    undefined,
  ]);
  expect(set(project, 2, { value: white })).toEqual(loose);
  expect(commonClass(symbols, actors).name).toBe('Actor');
});
