import fuzzysort from 'fuzzysort';
import { Check } from 'lucide-react';
import { Fragment, useEffect, useId, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { shortcutLabel } from '../commands/shortcuts.ts';
import { SearchField } from './SearchField.tsx';
import './popups.css';

export interface Choice<T extends string = string> {
  readonly value: T;
  readonly label: string;
  readonly icon?: ReactNode;
  /** A heading above its run of choices. */
  readonly group?: string;
  readonly description?: string;
  /** Shown at the right. */
  readonly note?: string;
  readonly shortcut?: string;
}

interface Props<T extends string> {
  readonly label: string;
  readonly choices: readonly Choice<T>[];
  readonly value?: T;
  /** Without a search field, as for a short list. */
  readonly plain?: boolean;
  /** Shows each description under its label, and not as a tooltip. */
  readonly described?: boolean;
  readonly autoFocus?: boolean;
  /** How many choices show at most. */
  readonly limit?: number;
  onPick(value: T): void;
}

function search<T extends string>(choices: readonly Choice<T>[], query: string): readonly Choice<T>[] {
  if (query.trim() === '') return choices;
  const results = fuzzysort.go(query, choices, { keys: ['label', 'value'], limit: 0, threshold: 0.3 });
  return results.map(({ obj }) => ({ ...obj, group: undefined }));
}

/** A list that typing narrows, arrows move through and Enter picks from. */
export function ChoiceList<T extends string>(props: Props<T>): ReactElement {
  const { label, choices, value, plain, described, autoFocus = true, limit, onPick } = props;
  const id = useId();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(() =>
    Math.max(
      0,
      choices.findIndex((choice) => choice.value === value),
    ),
  );
  const shown = search(choices, query).slice(0, limit);
  const activeId = `${id}-${active}`;
  useEffect(() => {
    // A popover gets its height only after it has mounted, and until then the list has nothing to scroll.
    const request = requestAnimationFrame(() =>
      document.getElementById(activeId)?.scrollIntoView({ block: 'nearest' }),
    );
    return () => cancelAnimationFrame(request);
  }, [activeId]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'ArrowDown') setActive(Math.min(active + 1, shown.length - 1));
    else if (event.key === 'ArrowUp') setActive(Math.max(active - 1, 0));
    else if (event.key !== 'Enter') return;
    else if (shown[active]) onPick(shown[active].value);
    event.preventDefault();
  };

  return (
    <div className="choice-list" onKeyDown={onKeyDown}>
      {!plain && (
        <SearchField
          label={`Search ${label}`}
          value={query}
          autoFocus={autoFocus}
          aria-controls={id}
          aria-activedescendant={activeId}
          onChange={(text) => {
            setQuery(text);
            setActive(0);
          }}
        />
      )}
      <div id={id} role="listbox" aria-label={label} aria-activedescendant={activeId} tabIndex={plain ? 0 : -1}>
        {shown.map((choice, index) => (
          <Fragment key={choice.value}>
            {choice.group !== shown[index - 1]?.group && <div className="menu-heading">{choice.group}</div>}
            <div
              id={`${id}-${index}`}
              className="menu-item"
              role="option"
              aria-label={choice.label}
              aria-selected={choice.value === value}
              title={described ? undefined : choice.description}
              data-highlighted={index === active ? '' : undefined}
              onPointerMove={() => setActive(index)}
              onClick={() => onPick(choice.value)}
            >
              {choice.icon}
              <span className="spacer truncate">
                {choice.label}
                {described && <small className="truncate">{choice.description}</small>}
              </span>
              {choice.note && <span className="shortcut truncate">{choice.note}</span>}
              {choice.shortcut && <kbd className="shortcut">{shortcutLabel(choice.shortcut)}</kbd>}
              {choice.value === value && <Check />}
            </div>
          </Fragment>
        ))}
        {shown.length === 0 && <p className="choice-list-empty">Nothing matches. Try fewer letters.</p>}
      </div>
    </div>
  );
}
