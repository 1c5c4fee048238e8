// Rows for the optional settings of a declaration. Each reports undefined for its default, which files leave out.
import type { ReactElement, ReactNode } from 'react';
import { canBeBitmask } from '#authoring/members/specifiers.ts';
import type { Type } from '#runtime/types/type.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import type { Choice } from '../controls/ChoiceList.tsx';
import { parseNumber } from '../controls/number-text.ts';
import { Select } from '../controls/Picker.tsx';
import { PropertyRow } from '../controls/Section.tsx';
import { TextField } from '../controls/TextField.tsx';
import { useSymbols } from '../state/compilation.ts';
import { toast } from '../state/toasts.ts';

interface RowProps<T> {
  readonly label: string;
  readonly tooltip: string;
  readonly value: T | undefined;
  /** False where the setting means nothing. The row then shows only while it has a value to clear. */
  readonly applies?: boolean;
  onChange(value: T | undefined): void;
}

export function FlagRow({ label, tooltip, value, applies = true, onChange }: RowProps<boolean>): ReactElement | null {
  if (!applies && !value) return null;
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

export function NumberRow({ label, tooltip, value, applies = true, onChange }: RowProps<number>): ReactElement | null {
  if (!applies && value === undefined) return null;
  const commit = (text: string | undefined): void => {
    const number = text === undefined ? undefined : parseNumber(text);
    if (text !== undefined && number === undefined)
      toast(`${label} takes a number, and "${text}" is not one.`, 'error');
    else onChange(number);
  };
  return <TextRow {...{ label, tooltip }} placeholder="No limit" value={value?.toString()} onChange={commit} />;
}

interface ChoiceRowProps<T extends string> extends RowProps<T> {
  /** The first stands for the default. */
  readonly choices: readonly Choice<T>[];
  /** Buttons beside the list. */
  readonly children?: ReactNode;
}

export function ChoiceRow<T extends string>(props: ChoiceRowProps<T>): ReactElement | null {
  const { label, tooltip, value, applies = true, choices, children, onChange } = props;
  if (!applies && value === undefined) return null;
  const usual = choices[0]?.value;
  return (
    <PropertyRow label={label} tooltip={tooltip}>
      <Select
        {...{ label, choices }}
        value={value ?? usual}
        onChange={(chosen) => onChange(chosen === usual ? undefined : chosen)}
      />
      {children}
    </PropertyRow>
  );
}

/** None, and then each name. */
export function nameChoices(names: readonly string[]): Choice[] {
  return [{ value: '', label: 'None' }, ...names.map((name) => ({ value: name, label: name }))];
}

export function BitmaskRow({
  type,
  ...props
}: Pick<RowProps<string>, 'value' | 'onChange'> & { readonly type: Type }): ReactElement {
  const enums = [...useSymbols().enums.values()].filter(({ bitmask }) => bitmask).map(({ id }) => id);
  return (
    <ChoiceRow
      label="Bitmask"
      tooltip="Shows the integer as flags, named by an enumeration that has Bitmask Flags set."
      applies={canBeBitmask(type) && enums.length > 0}
      choices={nameChoices(enums)}
      {...props}
    />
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
