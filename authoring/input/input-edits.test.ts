import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { beginPlay, blueprint, node, problemsOf, testProject } from '#nodes/testing.ts';
import { parseBundle } from '#runtime/project/read.ts';
import { writeBundle } from '#runtime/project/write.ts';
import { inputSymbol } from '#runtime/symbols/input-names.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { edited } from '../edit.ts';
import { renameSymbol } from '../refactor/rename.ts';
import { addStandardInput, updateInput } from './input-edits.ts';

const pawn = blueprint(
  { parent: 'Pawn', variables: [{ name: 'Context', type: 'InputMappingContext', default: 'IMC_Default' }] },
  node('Event.EnhancedInputAction', {}, { action: 'IA_Jump' }),
  node('Event.InputAction', {}, { action: 'Fire' }),
  node('Event.InputAxis', {}, { axis: 'Turn' }),
  beginPlay(node('Input.AddMappingContext', { MappingContext: 'IMC_Default' })),
);
const mappings = { actionMappings: [{ name: 'Fire' }], axisMappings: [{ name: 'Turn' }] };
const project = edited(testProject(pawn), addStandardInput(), updateInput(mappings));

test.each([
  ['actions', 'IA_Jump'],
  ['contexts', 'IMC_Default'],
  ['actionMappings', 'Fire'],
  ['axisMappings', 'Turn'],
])('renaming one of the %s reaches every use in one edit', (list, name) => {
  const renamed = edited(project, renameSymbol(inputSymbol(list, name), 'Other'));
  expect(writeBundle(renamed)).toBe(writeBundle(project).replaceAll(`"${name}"`, '"Other"'));
  expect(problemsOf(renamed)).toEqual([]);
});

test('a name that is taken is refused', () => {
  expect(() => edited(project, renameSymbol(inputSymbol('actions', 'IA_Jump'), 'ia_move'))).toThrow('already in use');
  expect(() => edited(project, renameSymbol(inputSymbol('contexts', 'IMC_Default'), 'None'))).toThrow('already in use');
});

test('an action that is removed takes its keys along, and the standard set-up brings back only that one', () => {
  const without = edited(project, updateInput({ actions: project.input.actions.slice(0, 2) }));
  expect(JSON.stringify(without.input)).not.toContain('IA_Jump');
  expect(edited(without, addStandardInput())).toEqual(project);
});

test('symbols follow the names and types of actions, and outlast a change of keys', () => {
  const symbols = buildSymbols(project, library);
  const keeps = (changes) => buildSymbols(edited(project, updateInput(changes)), library, symbols) === symbols;
  expect(keeps({ axisMappings: [{ name: 'Turn', keys: [{ key: 'MouseX' }] }] })).toBe(true);
  expect(keeps({ axisMappings: [] })).toBe(false);
  expect(keeps({ actions: project.input.actions.with(2, { name: 'IA_Jump', type: 'float' }) })).toBe(false);
});

test('the settings are saved with a line for each key, and a key of a headset is kept without complaint', () => {
  const imported = edited(
    project,
    updateInput({ actionMappings: [{ name: 'Fire', keys: [{ key: 'Vive_Right_Trigger_Click' }] }] }),
  );
  const text = writeBundle(imported);
  expect(text).toMatch(/^ +\{"action":"IA_Jump","key":"SpaceBar"\},$/m);
  expect(parseBundle(text, 'game.json').value.input).toEqual(imported.input);
  expect(problemsOf(imported)).toEqual([]);
});
