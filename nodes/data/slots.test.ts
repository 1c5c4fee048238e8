import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SLOT_KEY, slotKey } from '#runtime/data/save-slots.ts';
import { fileNameFault } from '#runtime/project/paths.ts';
import { beginPlay, blueprint, node, play, print, testProject } from '../testing.ts';

const SlotName = 'Best';
const Score = { name: 'Score', type: 'int', exposeOnSpawn: true };

function storeOf(slots = {}) {
  return { slots, write: (key, text) => void (text === null ? delete slots[key] : (slots[key] = text)) };
}

function run(saveStore, steps, variables = [Score], assets = {}) {
  const SG_Game = { kind: 'blueprint', parent: 'SaveGame', variables };
  return play(testProject(blueprint({}, beginPlay(...steps)), { SG_Game, ...assets }), { saveStore });
}

function saving(score, slot = SlotName) {
  const made = node('SaveGame.Create', { Score: score }, { class: 'SG_Game' });
  return [made, node('SaveGame.SaveToSlot', { SaveGameObject: made, SlotName: slot })];
}

function variableOf(Object, variable) {
  const Target = node('Object.Cast', { Object }, { class: 'SG_Game', pure: true });
  return node('Variable.Get', { Target }, { variable, class: 'SG_Game' });
}

function loading(...variables) {
  const load = node('SaveGame.LoadFromSlot', { SlotName });
  return [load, ...(variables.length > 0 ? variables.map((name) => print(variableOf(load, name))) : [print(load)])];
}

test('a slot lasts from one play to the next, for its user, until it is deleted', async () => {
  const store = storeOf();
  await run(store, saving(42));
  const asked = (type, UserIndex = 0) => {
    const asking = node(type, { SlotName: 'BEST', UserIndex });
    return [asking, print(asking)];
  };
  const { prints, problems } = await run(store, [
    ...loading('Score'),
    ...asked('SaveGame.DoesExist'),
    ...asked('SaveGame.DoesExist', 1),
    ...asked('SaveGame.DeleteInSlot'),
    ...asked('SaveGame.DeleteInSlot'),
    ...loading(),
  ]);
  expect(prints).toEqual(['42', 'true', 'false', 'true', 'false', 'None']);
  expect([store.slots, problems]).toEqual([{}, []]);
});

test('a save still loads after variables and fields are added, removed and retyped', async () => {
  const store = storeOf();
  const variable = (name, type, initial) => ({ name, type, default: initial });
  const S_Item = (...fields) => ({ S_Item: { kind: 'struct', fields } });
  const before = [Score, variable('Gone', 'int', 1), variable('Hero', 'string', 'Ada')];
  await run(
    store,
    saving(42),
    [...before, variable('Bag', 'S_Item[]', [{ Count: 2 }])],
    S_Item(variable('Count', 'int'), variable('Old', 'int')),
  );
  const after = [variable('Score', 'float'), variable('Hero', 'int', 7), variable('Lives', 'int', 3)];
  const { prints, problems } = await run(
    store,
    loading('Score', 'Hero', 'Lives', 'Bag'),
    [...after, variable('Bag', 'S_Item[]')],
    S_Item(variable('Count', 'int'), variable('New', 'int', 5)),
  );
  expect(prints).toEqual(['42.0', '7', '3', '((Count=2,New=5))']);
  expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringMatching(/^Hero keeps its value/) }]);
});

test.each([
  ['{"format":1,"cla', 'it is damaged'],
  ['{"format":2}', 'a newer Wirework saved it'],
  ['{"format":1,"class":"Actor","variables":{}}', 'no longer a Save Game class named Actor'],
])('the slot %s gives None and a warning', async (best, cause) => {
  const { prints, problems } = await run(storeOf({ best }), loading());
  expect(prints).toEqual(['None']);
  expect(problems).toMatchObject([{ severity: 'warning', message: expect.stringContaining(cause) }]);
});

test('each async load completes in the next frame with its own result, also after a restore', async () => {
  const loop = node('Flow.ForLoop', { FirstIndex: 1, LastIndex: 3 });
  const load = node('SaveGame.AsyncLoadFromSlot', { SlotName: node('String.From', { Value: loop.out('Index') }) });
  const loaded = node('Flow.Branch', { Condition: load.out('Success') });
  loaded.on('True', print(variableOf(load.out('SaveGame'), 'Score'))).on('False', print('empty'));
  const [made] = saving(30);
  const save = node('SaveGame.AsyncSaveToSlot', { SaveGameObject: made, SlotName: '3' });
  save.on('Completed', print(save.out('Success')));
  const steps = [...saving(10, '1'), made, save, loop.on('LoopBody', load.on('Completed', loaded))];
  const { world, prints } = await run(undefined, steps);
  expect(prints).toEqual([]);
  world.restore(structuredClone(world.snapshot()));
  world.step();
  expect(prints).toEqual(['true', '10', 'empty', '30']);
});

test('every slot name has a key of its own that is safe as a file name', () => {
  const names = fc.oneof(fc.string({ unit: 'binary', size: 'medium' }), fc.constantFrom('CON', '../up', 'a.', 'a_'));
  fc.assert(
    fc.property(names, names, fc.integer(), (a, b, user) => {
      expect(slotKey(a, user)).toMatch(SLOT_KEY);
      expect(fileNameFault(`${slotKey(a, user)}.json`)).toBeUndefined();
      if (a.toLowerCase() !== b.toLowerCase()) expect(slotKey(a, user)).not.toBe(slotKey(b, user));
    }),
    { seed: 1 },
  );
});
