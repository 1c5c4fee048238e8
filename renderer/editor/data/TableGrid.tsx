// Only the rows and columns in view exist, so the size of a table does not matter.
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { inlineEditorWidth } from '#authoring/inline-editor-width.ts';
import type { TableRow } from '#runtime/project/data-schema.ts';
import type { StructField, StructType } from '#runtime/types/type.ts';
import type { Naming } from '../controls/use-naming.ts';
import { useWorkspace } from '../state/workspace.ts';
import { TypeIcon } from '../values/TypeIcon.tsx';
import { needsFullWidth } from '../values/ValueEditor.tsx';
import { GridRow, rowActions } from './GridRow.tsx';

const ROW_HEIGHT = 28;
const HEAD_WIDTH = 220;
const LETTER_WIDTH = 7;
/** Room for a header's icon, and for a cell's padding. */
const MARGIN = 36;

function columnWidth({ name, type, bitmask }: StructField): number {
  const isWordy = needsFullWidth(type) || type.kind === 'string' || type.kind === 'text';
  const editor = isWordy ? 150 : inlineEditorWidth(type, bitmask);
  return Math.min(Math.max(editor, name.length * LETTER_WIDTH), 240) + MARGIN;
}

interface Props {
  readonly asset: string;
  readonly struct: StructType;
  readonly rows: readonly TableRow[];
  /** The indexes of the rows that the search leaves. */
  readonly shown: readonly number[];
  readonly naming: Naming;
}

export function TableGrid({ asset, struct: { fields }, rows, shown, naming }: Props): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const [selected, setSelected] = useState<number>();
  const getScrollElement = (): HTMLDivElement | null => scroller.current;
  const lines = useVirtualizer({
    getScrollElement,
    count: shown.length,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 4,
  });
  const columns = useVirtualizer({
    getScrollElement,
    horizontal: true,
    count: fields.length,
    estimateSize: (index) => columnWidth(fields[index]!),
    getItemKey: useMemo(() => (index: number) => fields[index]!.name, [fields]),
    paddingStart: HEAD_WIDTH,
    scrollPaddingStart: HEAD_WIDTH,
    overscan: 2,
  });
  useEffect(() => columns.measure(), [columns, fields]);

  function show(index: number): void {
    setSelected(index);
    if (shown.includes(index)) lines.scrollToIndex(shown.indexOf(index));
  }
  function showPlace(row: string | undefined, field?: string): void {
    const index = rows.findIndex(({ name }) => name === row);
    const column = fields.findIndex(({ name }) => name === field);
    if (index >= 0) show(index);
    if (column >= 0) columns.scrollToIndex(column);
  }
  const revealed = useWorkspace(({ revealed: place }) => (place?.asset === asset ? place : undefined));
  useEffect(() => showPlace(revealed?.member, revealed?.pin), [revealed]);
  useEffect(() => showPlace(naming.name), [naming.name, shown.length]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget) return;
    const at = shown.indexOf(selected ?? -1);
    const step = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity }[event.key];
    const actions = at < 0 ? undefined : rowActions(asset, rows, selected!, naming, setSelected);
    const key = `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.key.length === 1 ? event.key.toUpperCase() : event.key}`;
    const action = actions?.find(({ shortcut }) => shortcut === key);
    if (step !== undefined) show(shown[Math.min(Math.max(at + step, 0), shown.length - 1)]!);
    else if (action) action.run?.();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const inView = columns.getVirtualItems();
  return (
    <div
      ref={scroller}
      className="table-grid"
      role="grid"
      aria-label="Rows"
      aria-rowcount={shown.length + 1}
      tabIndex={0}
      style={{ scrollPadding: `${ROW_HEIGHT}px 0 0 ${HEAD_WIDTH}px` }}
      onKeyDown={onKeyDown}
    >
      <div className="table-body" style={{ width: columns.getTotalSize(), height: lines.getTotalSize() }}>
        <div className="table-row table-header" role="row" style={{ height: ROW_HEIGHT }}>
          <div className="table-head" role="columnheader" style={{ width: HEAD_WIDTH }}>
            Row Name
          </div>
          {inView.map(({ index, start, size }) => {
            const { name, type, tooltip } = fields[index]!;
            return (
              <div
                key={name}
                className="table-cell"
                role="columnheader"
                title={tooltip}
                style={{ left: start, width: size }}
              >
                <TypeIcon type={type} />
                <span className="truncate">{name}</span>
              </div>
            );
          })}
        </div>
        {lines.getVirtualItems().map(({ index: line, start }) => {
          const index = shown[line]!;
          return (
            <GridRow
              key={index}
              {...{ asset, rows, index, fields, naming }}
              columns={inView}
              selected={index === selected}
              headWidth={HEAD_WIDTH}
              style={{ top: start, height: ROW_HEIGHT }}
              onSelect={setSelected}
            />
          );
        })}
      </div>
    </div>
  );
}
