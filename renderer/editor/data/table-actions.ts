import { tableImporter } from '#authoring/import/import-table.ts';
import { writeTable, type TableFormat } from '#authoring/tables/write-table.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { reimport } from '../project/file-transfer.ts';
import { showFailure } from '../project/host-failure.tsx';
import { download } from '../project/project-export.ts';
import { currentSymbols } from '../state/compilation.ts';
import { currentProject } from '../state/document.ts';

export function exportTable(name: string, format: TableFormat): void {
  const table = lookup(currentProject().assets, name);
  if (table?.kind !== 'table') return;
  const { value: text, problems } = writeTable(name, table, currentSymbols(), format);
  if (text === undefined) void showFailure(`${name} could not be exported`, 'Mend its errors first.', problems);
  else download(`${name}.${format}`, text, format === 'csv' ? 'text/csv' : undefined);
}

export function reimportTable(name: string): Promise<void> {
  return reimport(name, tableImporter.extensions);
}
