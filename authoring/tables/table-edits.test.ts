import { expect, test } from 'vitest';
import { beginPlay, blueprint, node, play, print, problemsOf, testProject } from '#nodes/testing.ts';
import { applyEdit, edited } from '../edit.ts';
import { renameAsset, renameSymbol } from '../refactor/rename.ts';
import { setFields } from '../types/struct-edits.ts';
import * as edits from './table-edits.ts';

const fields = [
  { name: 'Kind', type: 'E_Kind' },
  { name: 'Icon', type: 'Texture2D' },
];
const row = node('DataTable.GetRow', { DataTable: 'DT_Items', RowName: 'sword' });
const Handle = { name: 'Handle', type: 'DataTableRowHandle', default: { DataTable: 'DT_Items', RowName: 'Sword' } };
const project = testProject(blueprint({ variables: [Handle] }, beginPlay(row, print(row.out('OutRow')))), {
  E_Kind: { kind: 'enum', entries: [{ name: 'Tool' }, { name: 'Weapon' }] },
  T_Sword: { kind: 'texture', width: 1, height: 1, mediaType: 'image/png', data: '' },
  S_Item: { kind: 'struct', fields },
  S_Plain: { kind: 'struct', fields: [fields[0], { name: 'Icon', type: 'int' }] },
  DT_Items: { kind: 'table', struct: 'S_Item', rows: [{ name: 'Sword', values: { Kind: 'Weapon', Icon: 'T_Sword' } }] },
});

test('renames reach the rows, and the pins and handles that name a row', async () => {
  const after = edited(
    project,
    edits.renameRow('DT_Items', 'Sword', 'Item.Blade'),
    renameSymbol({ kind: 'field', asset: 'S_Item', name: 'Kind' }, 'Sort'),
    renameSymbol({ kind: 'entry', asset: 'E_Kind', name: 'Weapon' }, 'Arm'),
    renameAsset('T_Sword', 'T_Blade'),
    renameAsset('S_Item', 'S_Ware'),
    renameAsset('DT_Items', 'DT_Wares'),
  );
  expect((await play(after)).prints).toEqual(['(Sort=Arm,Icon=T_Blade)']);
  expect(after.assets.BP_Test.variables[0].default).toEqual({ DataTable: 'DT_Wares', RowName: 'Item.Blade' });
});

test.each([setFields('S_Item', fields.slice(0, 1)), edits.setRowStruct('DT_Items', 'S_Plain')])(
  'after $label, rows keep the values that still fit',
  (edit) => {
    const after = edited(project, edit);
    expect(after.assets.DT_Items.rows).toEqual([{ name: 'Sword', values: { Kind: 'Weapon' } }]);
    expect(problemsOf(after)).toEqual([]);
  },
);

test('rows are added, copied, moved, reset and deleted, under names that differ by more than case', () => {
  const after = edited(
    project,
    edits.addRow('DT_Items', 'Axe'),
    edits.addRow('DT_Items', 'Spare'),
    edits.setCell('DT_Items', 'Axe', 'Kind', 'Weapon'),
    edits.duplicateRow('DT_Items', 'Axe', 'Pick'),
    edits.moveRow('DT_Items', 'Pick', 0),
    edits.resetRow('DT_Items', 'Sword'),
    edits.deleteRow('DT_Items', 'Spare'),
  );
  const values = { Kind: 'Weapon' };
  expect(after.assets.DT_Items.rows).toEqual([{ name: 'Pick', values }, { name: 'Sword' }, { name: 'Axe', values }]);
  expect(applyEdit(after, edits.renameRow('DT_Items', 'Axe', 'SWORD')).refusal).toMatch(/already a row called SWORD/);
});
