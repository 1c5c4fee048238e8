import { Check } from 'lucide-react';
import { Checkbox as Radix } from 'radix-ui';
import type { ReactElement } from 'react';
import './fields.css';

interface Props {
  /** Its accessible name. */
  readonly label: string;
  /** Shows the label beside the box. */
  readonly labelled?: boolean;
  readonly checked: boolean;
  readonly disabled?: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, labelled, checked, disabled, onChange }: Props): ReactElement {
  const box = (
    <Radix.Root
      className="checkbox"
      aria-label={label}
      checked={checked}
      disabled={disabled}
      onCheckedChange={(state) => onChange(state === true)}
    >
      <Radix.Indicator asChild>
        <Check strokeWidth={3} />
      </Radix.Indicator>
    </Radix.Root>
  );
  if (!labelled) return box;
  return (
    <label className="checkbox-label">
      {box}
      {label}
    </label>
  );
}
