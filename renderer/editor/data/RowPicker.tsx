import type { ReactElement } from 'react';
import { rowKey } from '#runtime/data/table.ts';
import { Picker } from '../controls/Picker.tsx';
import { useAsset } from '../state/document.ts';

interface Props {
  readonly label: string;
  readonly table: string;
  readonly value: string;
  readonly disabled?: boolean;
  onChange(row: string): void;
}

/** A name that the table lacks shows in red. */
export function RowPicker({ table, value, ...rest }: Props): ReactElement {
  const asset = useAsset(table);
  const names = ['None', ...((asset?.kind === 'table' && asset.rows) || []).map(({ name }) => name)];
  return (
    <Picker
      {...rest}
      value={names.find((name) => rowKey(name) === rowKey(value)) ?? value}
      choices={names.map((name) => ({ value: name, label: name }))}
      limit={200}
    />
  );
}
