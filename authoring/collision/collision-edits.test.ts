import { expect, test } from 'vitest';
import { at, mesh, scene } from '#nodes/physics/test-scene.ts';
import { beginPlay, blueprint, node, problemsOf } from '#nodes/testing.ts';
import { applyEdit, edited } from '../edit.ts';
import { renameSymbol } from '../refactor/rename.ts';
import { addChannel, removeChannel, removePreset } from './collision-edits.ts';
import { channelSymbol, presetSymbol } from './collision-symbols.ts';

const projectWith = ({ object = 'Bullet', trace = 'Weapon', preset = 'Shot' } = {}) =>
  scene(
    [
      mesh('A', at(), { CollisionProfile: preset }),
      mesh('B', at(), { CollisionProfile: 'Custom', CustomObjectType: object, CustomResponses: { [trace]: 'Ignore' } }),
    ],
    {
      BP_Test: blueprint(
        {},
        beginPlay(node('Trace.Line', { Channel: trace }), node('Trace.LineForObjects', { ObjectTypes: [object] })),
      ),
    },
    {
      collision: {
        channels: [
          { name: object, kind: 'object' },
          { name: trace, kind: 'trace' },
        ],
        presets: [{ name: preset, objectType: object, responses: { [trace]: 'Overlap' } }],
      },
    },
  );

test('a rename reaches every pin, component and preset', () => {
  const renames = [
    renameSymbol(channelSymbol('Bullet'), 'Arrow'),
    renameSymbol(channelSymbol('Weapon'), 'Bow'),
    renameSymbol(presetSymbol('Shot'), 'Flying'),
  ];
  expect(problemsOf(projectWith())).toEqual([]);
  expect(edited(projectWith(), ...renames)).toEqual(projectWith({ object: 'Arrow', trace: 'Bow', preset: 'Flying' }));
});

test.each([
  [removeChannel('Weapon'), ['BP_Test', 'Main']],
  [removePreset('Shot'), ['Main']],
])('what used a deleted channel or preset shows an error (%#)', (edit, assets) => {
  const errors = problemsOf(edited(projectWith(), edit)).filter(({ severity }) => severity === 'error');
  expect(errors.map(({ asset }) => asset).toSorted()).toEqual(assets);
});

test.each([
  [removeChannel('Bullet'), 'object type of the preset Shot'],
  [addChannel('pawn', 'object'), 'already in use'],
  [renameSymbol(channelSymbol('Bullet'), 'Camera'), 'already in use'],
  [renameSymbol(presetSymbol('Shot'), 'Custom'), 'already in use'],
])('an edit that would spoil the settings is refused (%#)', (edit, reason) => {
  expect(applyEdit(projectWith(), edit).refusal).toContain(reason);
});

test('an eleventh object channel is refused', () => {
  const edits = Array.from({ length: 11 }, (_, index) => addChannel(`Kind${index}`, 'object'));
  expect(() => edited(scene([]), ...edits)).toThrow('at most 10');
});
