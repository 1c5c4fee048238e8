import { expect, test } from 'vitest';
import { formatProblem } from '#runtime/project/problem.ts';
import { beginPlay, blueprint, get, node, play, print, problemsOf, testProject } from '../testing.ts';

const S_Item = {
  kind: 'struct',
  fields: [
    { name: 'Price', type: 'int', default: 1 },
    { name: 'Tags', type: 'name[]' },
  ],
};
const rows = [{ name: 'Sword', values: { Price: 30, Tags: ['Sharp'] } }, { name: 'Stick' }];
const assets = { S_Item, DT_Items: { kind: 'table', struct: 'S_Item', rows } };
const DataTable = 'DT_Items';
const variables = [
  { name: 'Table', type: 'DataTable', default: DataTable },
  { name: 'Handle', type: 'DataTableRowHandle', default: { DataTable, RowName: 'Sword' } },
];
const run = (...steps) => play(testProject(blueprint({ variables }, beginPlay(...steps)), assets));
const names = () => {
  const list = node('DataTable.GetRowNames', { Table: DataTable });
  return [list, print(list.out('OutRowNames'))];
};

test.each([
  ['sword', '(Price=30,Tags=(Sharp))'],
  ['Stick', '(Price=1,Tags=())'],
  ['Axe', 'missing'],
])('the row %s gives %s, in the struct of the chosen table', async (RowName, printed) => {
  const row = node('DataTable.GetRow', { DataTable, RowName });
  expect((await run(row.on('RowNotFound', print('missing')), print(row.out('OutRow')))).prints).toEqual([printed]);
});

test('with a wired table or a handle, the row has the struct that reads it', async () => {
  const byHandle = node('DataTable.GetRowByHandle', { Handle: get('Handle') });
  const price = node('Struct.Break', { Struct: byHandle.out('OutRow') }, { struct: 'S_Item' }).out('Price');
  const wrong = node('DataTable.GetRow', { DataTable: get('Table'), RowName: 'Sword' });
  const length = node('Vector.Length', { A: wrong.out('OutRow') });
  const { prints, problems } = await run(byHandle, print(price), wrong.on('RowNotFound', print(length)));
  expect(prints).toEqual(['30', '0.0']);
  expect(problems).toMatchObject([{ message: "The rows of DT_Items are S_Item, but this node's row is vector." }]);
});

test('rows added and removed during play belong to one world, and to its snapshots', async () => {
  const add = (RowName, Price) => node('DataTable.AddRow', { DataTable, RowName, RowData: { Price } });
  const exists = node('DataTable.DoesRowExist', { Table: DataTable, RowName: 'Stick' });
  const column = node('DataTable.GetColumnAsString', { DataTable, PropertyName: 'price' });
  const remove = node('DataTable.RemoveRow', { DataTable, RowName: 'Stick' });
  const columns = node('DataTable.GetColumnNames', { Table: DataTable }).out('OutColumnNames');
  const steps = [add('Axe', 9), add('Sword', 31), remove, exists, print(exists), column, print(column)];
  const { prints, world } = await run(...names(), ...steps, ...names(), print(columns));
  expect(prints).toEqual(['(Sword,Stick)', 'false', '(31,9)', '(Sword,Axe)', '(Price,Tags)']);

  const table = world.program.tables.get(DataTable);
  world.restore(structuredClone(world.snapshot()));
  expect(table.list(world.state.tables).map(({ value }) => value.Price)).toEqual([31, 9]);
  expect(table.list(new Map()).map(({ value }) => value.Price)).toEqual([30, 1]);
});

test('a faulty table names its row and field', () => {
  const faulty = [{ name: 'A', values: { Price: 'dear', Weight: 1 } }, { name: 'a' }, { name: 'None' }];
  const tables = {
    DT_Bad: { kind: 'table', struct: 'S_Item', rows: faulty },
    DT_Lost: { kind: 'table', struct: 'S_Gone' },
  };
  expect(problemsOf(testProject(blueprint({}), { S_Item, ...tables })).map(formatProblem)).toEqual([
    expect.stringMatching(/DT_Bad > A > Price: Expected a whole number/),
    expect.stringMatching(/DT_Bad > A > Weight: S_Item has no field Weight/),
    expect.stringMatching(/DT_Bad > a: An earlier row has this name/),
    expect.stringMatching(/DT_Bad > None: None means no row/),
    expect.stringMatching(/DT_Lost: Its row struct S_Gone does not exist/),
  ]);
});
