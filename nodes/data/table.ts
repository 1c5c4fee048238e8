import { formatCell } from '#runtime/data/format-cell.ts';
import { rowNameFault, type Row, type Table } from '#runtime/data/table.ts';
import { NO_ASSET } from '#runtime/declare/asset-type.ts';
import { nativeStruct } from '#runtime/declare/data-types.ts';
import { declareNode, type NodeDeclaration, type NodeInfo } from '#runtime/declare/node.ts';
import { arrayOf, bool, exec, name, string, wildcard, type Pin, type ValuesOf } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { EXEC_IN, impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { writeLiteral, zeroValue } from '#runtime/types/literals.ts';
import { copyValue } from '#runtime/types/operations.ts';
import { BOOL } from '#runtime/types/type.ts';
import type { StructValue, Value } from '#runtime/types/value.ts';
import type { Call } from '#runtime/vm/call.ts';
import { checkContainerLength } from '#runtime/vm/natives.ts';
import { dataTable } from '#runtime/world/asset-types.ts';

const category = 'Data Table';
const TABLE = dataTable('DataTable');
const PICKED_ROW = name('RowName', undefined, { names: 'row' });

export const rowHandle = nativeStruct('DataTableRowHandle', {
  description: 'Names one row of a data table.',
  unreal: 'DataTableRowHandle',
  fields: [TABLE, PICKED_ROW],
});

function tableNamed(asset: string, call: Call): Table | undefined {
  if (asset === NO_ASSET) call.warn('Data Table is None. Choose a table.');
  return call.world.program.tables.get(asset);
}

/** A table that comes by wire may hold any struct. */
function tableOfWildcard(asset: string, call: Call): Table | undefined {
  const table = tableNamed(asset, call);
  if (!table || table.struct.id === call.wildcard.id) return table;
  call.warn(`The rows of ${asset} are ${table.struct.id}, but this node's row is ${call.wildcard.id}.`);
  return undefined;
}

function rowsOf(table: Table | undefined, call: Call): Row[] {
  return table?.list(call.world.state.tables) ?? [];
}

interface RowSpec<Inputs extends readonly Pin[]> extends NodeInfo {
  readonly inputs: Inputs;
  locate(...args: ValuesOf<Inputs>): [table: string, row: string];
}

function getRowNode<const Inputs extends readonly Pin[]>(
  type: string,
  { inputs, locate, ...info }: RowSpec<Inputs>,
): NodeDeclaration {
  const find = (...args: unknown[]): [found: boolean, row: Value] => {
    const call = args.pop() as Call;
    const [table, rowName] = locate(...(args as ValuesOf<Inputs>));
    const row = tableOfWildcard(table, call)?.find(call.world.state.tables, rowName);
    return row ? [true, copyValue(call.wildcard, row.value)] : [false, zeroValue(call.wildcard)];
  };
  return declareNode(type, {
    category,
    ...info,
    settings: { type: setting.type() },
    example: { type: 'S_Example' },
    shape: () => ({
      style: 'function',
      inputs: [EXEC_IN, ...inputs],
      outputs: [exec('Then', undefined, { label: 'Row Found' }), exec('RowNotFound'), wildcard('OutRow')],
    }),
    lower(code) {
      const values = code.inputs(inputs.map((pin) => pin.name));
      const [found, row] = code.native(find, values, [BOOL, code.outputType('OutRow')]);
      code.setOutput('OutRow', row!);
      code.if(
        found!,
        () => code.goto('Then'),
        () => code.goto('RowNotFound'),
      );
    },
  });
}

export const getRow = getRowNode('DataTable.GetRow', {
  title: 'Get Data Table Row',
  description: "Finds a row by its name. Out Row has the chosen table's struct, or the struct that it is wired to.",
  keywords: 'find lookup read',
  unreal: ['K2Node_GetDataTableRow', 'DataTableFunctionLibrary.GetDataTableRowFromName'],
  inputs: [TABLE, PICKED_ROW],
  locate: (table, row) => [table, row],
});

export const getRowByHandle = getRowNode('DataTable.GetRowByHandle', {
  title: 'Get Data Table Row by Handle',
  description: 'Finds the row that a handle names. Out Row has the struct that it is wired to.',
  keywords: 'find lookup read',
  inputs: [rowHandle('Handle')],
  locate: ({ DataTable, RowName }) => [DataTable, RowName],
});

export const getRowNames = impureNode('DataTable.GetRowNames', {
  title: 'Get Data Table Row Names',
  category,
  description: "The names of a table's rows, in order.",
  keywords: 'keys list all',
  unreal: 'DataTableFunctionLibrary.GetDataTableRowNames',
  inputs: [dataTable('Table')],
  output: arrayOf(name)('OutRowNames'),
  run: (table, call) => rowsOf(tableNamed(table, call), call).map((row) => row.name),
});

export const doesRowExist = impureNode('DataTable.DoesRowExist', {
  title: 'Does Data Table Row Exist',
  category,
  description: 'Whether a table has a row of this name.',
  keywords: 'contains has',
  unreal: 'DataTableFunctionLibrary.DoesDataTableRowExist',
  inputs: [dataTable('Table'), name('RowName')],
  output: bool(),
  run: (table, row, call) => tableNamed(table, call)?.find(call.world.state.tables, row) !== undefined,
});

export const getColumnNames = pureNode('DataTable.GetColumnNames', {
  title: 'Get Data Table Column Names',
  category,
  description: "The names of the fields of a table's struct.",
  unreal: 'DataTableFunctionLibrary.GetDataTableColumnNames',
  inputs: [dataTable('Table')],
  output: arrayOf(name)('OutColumnNames'),
  run: (table, call) => tableNamed(table, call)?.struct.fields.map((field) => field.name) ?? [],
});

export const getColumnAsString = impureNode('DataTable.GetColumnAsString', {
  title: 'Get Data Table Column as String',
  category,
  description: 'One field of every row, as the text of its cell.',
  unreal: 'DataTableFunctionLibrary.GetDataTableColumnAsString',
  inputs: [TABLE, name('PropertyName')],
  output: arrayOf(string)(),
  run(asset, property, call) {
    const table = tableNamed(asset, call);
    const field = table?.struct.fields.find((other) => other.name.toLowerCase() === property.toLowerCase());
    if (table && !field) call.warn(`${asset} has no column named ${property}.`);
    if (!field) return [];
    return rowsOf(table, call).map(({ value }) => formatCell(field.type, writeLiteral(field.type, value[field.name]!)));
  },
});

export const addRow = impureNode('DataTable.AddRow', {
  title: 'Add Data Table Row',
  category,
  description: 'Adds a row, or replaces the one of this name, until play ends. The asset does not change.',
  keywords: 'insert set write',
  unreal: 'DataTableFunctionLibrary.AddDataTableRow',
  inputs: [TABLE, name('RowName'), wildcard('RowData')],
  run(asset, rowName, data, call) {
    const fault = rowNameFault(rowName);
    if (fault) return call.warn(`No row was added. ${fault}`);
    const { tables } = call.world.state;
    const value = copyValue(call.wildcard, data as StructValue);
    tableOfWildcard(asset, call)?.put(tables, { name: rowName, value });
    checkContainerLength(call, tables.get(asset)?.size ?? 0);
  },
});

export const removeRow = impureNode('DataTable.RemoveRow', {
  title: 'Remove Data Table Row',
  category,
  description: 'Removes a row until play ends. The asset does not change.',
  keywords: 'delete',
  unreal: 'DataTableFunctionLibrary.RemoveDataTableRow',
  inputs: [TABLE, name('RowName')],
  run: (asset, rowName, call) => tableNamed(asset, call)?.remove(call.world.state.tables, rowName),
});
