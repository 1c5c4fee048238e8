// Rows for the optional settings of a declaration. Each reports undefined for its default, which files leave out.
import type { ReactElement } from 'react';
import { Checkbox } from '../controls/Checkbox.tsx';
import { PropertyRow } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';

interface RowProps<T> {
  readonly label: string;
  readonly tooltip: string;
  readonly value: T | undefined;
  onChange(value: T | undefined): void;
}

export function FlagRow({ label, tooltip, value, onChange }: RowProps<boolean>): ReactElement {
  return (
    <PropertyRow label={label} tooltip={tooltip}>
      <Checkbox label={label} checked={value ?? false} onChange={(checked) => onChange(checked || undefined)} />
    </PropertyRow>
  );
}

export function TextRow(
  props: RowProps<string> & { readonly multiline?: boolean; readonly placeholder?: string },
): ReactElement {
  const { label, tooltip, value = '', multiline, placeholder, onChange } = props;
  return (
    <PropertyRow label={label} tooltip={tooltip}>
      <TextField
        {...{ label, value, multiline, placeholder }}
        onCommit={(text) => onChange(text.trim() || undefined)}
      />
    </PropertyRow>
  );
}

export function CategoryRow(props: Pick<RowProps<string>, 'value' | 'onChange'>): ReactElement {
  return (
    <TextRow
      label="Category"
      tooltip="Groups it in lists and menus. Outer|Inner nests."
      placeholder="Default"
      {...props}
    />
  );
}

export function TooltipRow(props: Pick<RowProps<string>, 'value' | 'onChange'>): ReactElement {
  return <TextRow label="Tooltip" tooltip="Shown when the pointer rests on it." multiline {...props} />;
}
