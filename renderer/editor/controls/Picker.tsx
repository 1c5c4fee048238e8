import { ChevronDown } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { ChoiceList, type Choice } from './ChoiceList.tsx';
import { Popover } from './Popover.tsx';
import './fields.css';

interface Props<T extends string> {
  /** Its accessible name. */
  readonly label: string;
  readonly value: T | undefined;
  readonly choices: readonly Choice<T>[];
  readonly placeholder?: string;
  readonly disabled?: boolean;
  /** A button to show in place of the usual field. */
  readonly trigger?: ReactElement;
  readonly plain?: boolean;
  /** How many choices show at most. Typing finds the others. */
  readonly limit?: number;
  onChange(value: T): void;
}

/** A drop-down list with a search field. */
export function Picker<T extends string>(props: Props<T>): ReactElement {
  const { label, value, choices, placeholder = 'None', disabled, trigger, plain, limit, onChange } = props;
  const [open, setOpen] = useState(false);
  const chosen = choices.find((choice) => choice.value === value);
  const field = (
    <button type="button" role="combobox" className="field picker" aria-label={label} disabled={disabled}>
      {chosen?.icon}
      <span className={`spacer truncate ${value && !chosen ? 'tone-error' : ''}`}>
        {chosen?.label ?? (value || placeholder)}
      </span>
      <ChevronDown />
    </button>
  );
  return (
    <Popover label={label} open={open} onOpenChange={setOpen} trigger={trigger ?? field}>
      <ChoiceList
        label={label}
        choices={choices}
        value={value}
        plain={plain}
        limit={limit}
        onPick={(picked) => {
          setOpen(false);
          if (picked !== value) onChange(picked);
        }}
      />
    </Popover>
  );
}

const LONGEST_PLAIN_LIST = 10;

/** A drop-down list that gains a search field only when it is long. */
export function Select<T extends string>(props: Omit<Props<T>, 'plain'>): ReactElement {
  return <Picker {...props} plain={props.choices.length <= LONGEST_PLAIN_LIST} />;
}
