import { SearchX } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { ClassInfo } from '#runtime/symbols/members.ts';
import { EmptyState } from '../controls/EmptyState.tsx';
import { matchesSearch, SearchField } from '../controls/SearchField.tsx';
import { Section } from '../controls/Section.tsx';
import { classIcon } from '../scene/class-icons.ts';
import { classLabel } from '../values/type-style.ts';
import { addAtSelection, widgetClasses } from './control-actions.ts';
import { useActiveWidget } from './designer-state.ts';
import { dragSource } from './widget-drag.ts';
import './designer.css';

const USER_CREATED = 'User Created';

const groupOf = ({ kind, native }: ClassInfo): string =>
  kind === 'blueprint' ? USER_CREATED : (native.declaration.category ?? 'Other');

/** Everything that can go in a widget, to drag to the canvas or the Hierarchy, or to click. */
export function Palette(): ReactElement | undefined {
  const owner = useActiveWidget();
  const [search, setSearch] = useState('');
  const list = useRef<HTMLDivElement>(null);
  if (!owner) return undefined;
  const isSought = ({ name }: ClassInfo): boolean =>
    classLabel(name).toLowerCase().startsWith(search.trim().toLowerCase());
  const offers = widgetClasses()
    .filter((info) => info !== owner && matchesSearch(`${classLabel(info.name)} ${info.name} ${groupOf(info)}`, search))
    .toSorted((a, b) => Number(isSought(b)) - Number(isSought(a)) || groupOf(a).localeCompare(groupOf(b)));

  const step = (event: KeyboardEvent): void => {
    const rows = [...(list.current?.querySelectorAll<HTMLElement>('.palette-row') ?? [])];
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    rows[rows.indexOf(event.target as HTMLElement) + by]?.focus();
  };
  const row = (info: ClassInfo): ReactElement => {
    const Icon = classIcon(info);
    return (
      <button
        key={info.name}
        type="button"
        className="palette-row"
        title={info.kind === 'native' ? info.native.declaration.description : undefined}
        {...dragSource(() => ({ types: [info.name] }))}
        onClick={() => addAtSelection(owner, info.name)}
      >
        <Icon />
        <span className="truncate">{classLabel(info.name)}</span>
      </button>
    );
  };
  return (
    <>
      <div className="panel-bar">
        <SearchField
          label="Search Palette"
          value={search}
          onChange={setSearch}
          onKeyDown={(event) =>
            event.key === 'Enter' && offers[0] ? addAtSelection(owner, offers[0].name) : step(event)
          }
        />
      </div>
      {offers.length === 0 ? (
        <EmptyState icon={SearchX} title="No widget matches">
          Try fewer letters.
        </EmptyState>
      ) : (
        <div ref={list} className="panel-scroll" onKeyDown={step}>
          {[...new Set(offers.map(groupOf))].map((title) => (
            <Section key={title} title={title}>
              <div className="palette-rows">{offers.filter((info) => groupOf(info) === title).map(row)}</div>
            </Section>
          ))}
        </div>
      )}
    </>
  );
}
