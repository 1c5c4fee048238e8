import { Search } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import './fields.css';

interface Props extends Omit<ComponentProps<'input'>, 'onChange'> {
  readonly label: string;
  readonly value: string;
  onChange(value: string): void;
}

export function SearchField({ label, onChange, ...rest }: Props): ReactElement {
  return (
    <label className="field search-field">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder="Search"
        spellCheck={false}
        autoComplete="off"
        {...rest}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}

/** Whether the text holds every word of the search, in any case. */
export function matchesSearch(text: string, search: string): boolean {
  const lowered = text.toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => lowered.includes(word));
}
