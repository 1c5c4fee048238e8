import type { ComponentProps, ReactElement } from 'react';
import { NumberField } from '../controls/NumberField.tsx';

interface Props extends Omit<ComponentProps<typeof NumberField>, 'value' | 'onChange'> {
  readonly value: number | undefined;
  /** What a missing value means. It is given back as undefined, so that files hold no defaults. */
  readonly usual: number;
  onChange(value: number | undefined): void;
}

export function LabelledNumber({ value, usual, onChange, ...rest }: Props): ReactElement {
  return (
    <span className="input-number">
      <span className="muted">{rest.label}</span>
      <NumberField
        step={0.01}
        {...rest}
        value={value ?? usual}
        onChange={(next) => onChange(next === usual ? undefined : next)}
      />
    </span>
  );
}
