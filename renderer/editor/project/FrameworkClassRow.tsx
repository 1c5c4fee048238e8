import type { ReactElement } from 'react';
import { Picker } from '../controls/Picker.tsx';
import { PropertyRow } from '../controls/Section.tsx';
import { useSymbols } from '../state/compilation.ts';
import { classChoices } from '../values/class-choices.ts';

interface Props {
  readonly label: string;
  readonly tooltip: string;
  readonly base: 'GameMode' | 'GameInstance';
  readonly value: string | undefined;
  onChange(value: string | undefined): void;
}

export function FrameworkClassRow({ label, tooltip, base, value, onChange }: Props): ReactElement {
  const choices = [{ value: '', label: 'None' }, ...classChoices(useSymbols(), base)];
  return (
    <PropertyRow label={label} tooltip={tooltip} onReset={value === undefined ? undefined : () => onChange(undefined)}>
      <Picker label={label} value={value ?? ''} choices={choices} onChange={(name) => onChange(name || undefined)} />
    </PropertyRow>
  );
}
