import { completeLiteral } from '#authoring/literal-editing.ts';
import { formatCell } from '#runtime/data/format-cell.ts';
import type { TableRow } from '#runtime/project/data-schema.ts';
import { lookup } from '#runtime/project/lookup.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { StructField } from '#runtime/types/type.ts';

export function cellValue({ values }: TableRow, { name, type, default: initial }: StructField): Json {
  return completeLiteral(type, lookup(values, name), initial);
}

export function cellText(row: TableRow, field: StructField): string {
  return formatCell(field.type, cellValue(row, field));
}
