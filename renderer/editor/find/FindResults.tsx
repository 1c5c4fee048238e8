import { useVirtualizer } from '@tanstack/react-virtual';
import { Search, SearchX } from 'lucide-react';
import {
  useDeferredValue,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { find, type Found, type Query } from '#authoring/find/find.ts';
import { formatPlace } from '#runtime/project/problem.ts';
import { AssetIcon } from '../content/asset-style.tsx';
import { Checkbox } from '../controls/Checkbox.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { SearchField } from '../controls/SearchField.tsx';
import { counted } from '../problems/all-problems.ts';
import type { PanelProps } from '../shell/panel.ts';
import { currentSymbols } from '../state/compilation.ts';
import { useDocument } from '../state/document.ts';
import { activeAsset, useWorkspace } from '../state/workspace.ts';
import { useFind } from './find-state.ts';
import { revealUse } from './reveal-use.ts';
import './find.css';

const ROW_HEIGHT = 22;
const PAGE = 8;

/** A heading, or a result with its number among the results. */
type Row = { readonly heading: string; readonly asset?: string } | { readonly found: Found; readonly number: number };

function rowsOf(results: readonly Found[]): Row[] {
  const groups = new Map<string, Found[]>();
  for (const found of results) {
    const heading = formatPlace({ asset: found.place.asset, graph: found.place.graph }) || 'Project Settings';
    (groups.get(heading) ?? groups.set(heading, []).get(heading)!).push(found);
  }
  let number = 0;
  return [...groups].flatMap(([heading, group]) => [
    { heading, asset: group[0]!.place.asset },
    ...group.map((found) => ({ found, number: number++ })),
  ]);
}

function summaryOf(query: Query, count: number): string {
  if (query.kind === 'text') return `${counted(count, 'result')} in ${query.asset ?? 'the project'}`;
  return `${counted(count, 'reference')} to ${query.kind === 'nodes' ? query.title : query.subject.name}`;
}

/** A covered panel has no content, so that it costs edits nothing. */
export function FindResults({ visible }: PanelProps): ReactElement | undefined {
  return visible ? <Finder /> : undefined;
}

function Finder(): ReactElement {
  const id = useId();
  const { query, requests } = useFind();
  const asked = useDeferredValue(query);
  const project = useDeferredValue(useDocument((state) => state.project));
  const front = useWorkspace(activeAsset);
  const results = useMemo(() => find(project, currentSymbols(), asked), [project, asked]);
  const rows = useMemo(() => rowsOf(results), [results]);
  const [cursor, setCursor] = useState({ asked, number: 0 });
  const active = cursor.asked === asked ? Math.min(cursor.number, results.length - 1) : 0;
  const field = useRef<HTMLInputElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: PAGE,
  });
  useEffect(() => {
    // The dock puts a panel into the page after it has rendered.
    const frame = requestAnimationFrame(() => requests > 0 && (field.current?.focus(), field.current?.select()));
    return () => cancelAnimationFrame(frame);
  }, [requests]);

  const text = query.kind === 'text' ? query.text : '';
  const asset = query.kind === 'text' ? query.asset : undefined;
  const search = (changes: { text?: string; asset?: string }): void =>
    useFind.setState({ query: { kind: 'text', text, asset, ...changes } });

  function choose(wanted: number, go: boolean): void {
    const number = Math.max(0, Math.min(wanted, results.length - 1));
    const index = rows.findIndex((row) => 'found' in row && row.number === number);
    const row = rows[index];
    if (!row || !('found' in row)) return;
    setCursor({ asked, number });
    list.scrollToIndex(number === 0 ? 0 : index);
    if (go) revealUse(row.found.place);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const steps: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE, Enter: 0 };
    const step = steps[event.key];
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    choose(active + step, step === 0);
  }

  const isBlank = asked.kind === 'text' && asked.text.trim() === '';
  const listed = { 'aria-activedescendant': results.length > 0 ? `${id}-${active}` : undefined, onKeyDown };
  return (
    <>
      <div className="panel-bar find-bar">
        <SearchField
          {...listed}
          ref={field}
          label="Find"
          placeholder={`Search ${asset ?? 'the project'}`}
          value={text}
          aria-controls={id}
          onChange={(typed) => search({ text: typed })}
        />
        <Checkbox
          label="Whole Project"
          labelled
          checked={asset === undefined}
          onChange={(whole) => search({ asset: whole ? undefined : front })}
        />
      </div>
      {!isBlank && (
        <p role="status" className="find-summary truncate">
          {summaryOf(asked, results.length)}
        </p>
      )}
      {isBlank && (
        <EmptyState icon={Search} title="Type to search">
          It finds nodes, comments, values and names.
        </EmptyState>
      )}
      {!isBlank && results.length === 0 && (
        <EmptyState icon={SearchX} title="Nothing found">
          {asked.kind === 'text' ? 'Try fewer letters.' : 'Nothing in the project uses it.'}
        </EmptyState>
      )}
      <div ref={scroller} className="find-list">
        <div
          {...listed}
          id={id}
          role="listbox"
          aria-label="Results"
          tabIndex={0}
          style={{ height: list.getTotalSize() }}
        >
          {list.getVirtualItems().map(({ index, start }) => {
            const row = rows[index]!;
            const style = { top: start, height: ROW_HEIGHT };
            return 'heading' in row ? (
              <div key={index} role="presentation" className="find-row find-heading" style={style}>
                {row.asset !== undefined && <AssetIcon asset={row.asset} />}
                <span className="truncate">{row.heading}</span>
              </div>
            ) : (
              <div
                key={index}
                id={`${id}-${row.number}`}
                role="option"
                className="find-row"
                aria-selected={row.number === active}
                style={style}
                onClick={() => choose(row.number, true)}
              >
                <span className="find-label truncate">{row.found.label}</span>
                <span className="muted truncate">{row.found.detail}</span>
              </div>
            );
          })}
        </div>
      </div>
    </>
  );
}
