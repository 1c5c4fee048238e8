// Wires are drawn from computed geometry. React Flow's own edges would measure every pin of every node that mounts.
import { useViewportStore, ViewportPortal } from '@xyflow/react';
import { memo, useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Point } from '#authoring/graph/geometry.ts';
import { pinAt } from '#authoring/graph/links.ts';
import { typeColor } from '../values/type-style.ts';
import { useCanvas } from './canvas.ts';
import type { DrawnWire } from './projection.ts';

const MAX_BEND = 240;
/** The area whose wires are drawn grows in steps of this size, so that most pans render nothing. */
const TILE = 512;

function wirePath([x1, y1]: Point, [x2, y2]: Point): string {
  const [dx, dy] = [x2 - x1, Math.abs(y2 - y1)];
  const bend = Math.min(dx >= 0 ? dx / 2 + Math.min(dy / 4, 40) : 48 - dx / 3 + dy / 4, MAX_BEND);
  return `M${x1},${y1} C${x1 + bend},${y1} ${x2 - bend},${y2} ${x2},${y2}`;
}

const Wire = memo(function Wire({ wire }: { readonly wire: DrawnWire }): ReactElement {
  const path = wirePath(wire.start, wire.end);
  return (
    <g
      className="graph-wire"
      data-wire={wire.key}
      data-exec={wire.link.exec || undefined}
      style={{ color: wire.color }}
    >
      <path d={path} />
      <path d={path} className="graph-wire-reach" />
    </g>
  );
});

function DraggedWire(): ReactElement | null {
  const canvas = useCanvas();
  const wire = useStore(canvas.view, (view) => view.wire);
  const [pin, start] = wire ? [pinAt(canvas.analysis, wire.from), canvas.pinPoint(wire.from)] : [];
  if (!wire || !pin || !start) return null;
  return (
    <g className="graph-wire" data-exec={pin.type.kind === 'exec' || undefined} style={{ color: typeColor(pin.type) }}>
      <path d={wire.from.side === 'outputs' ? wirePath(start, wire.to) : wirePath(wire.to, start)} />
    </g>
  );
}

function Marquee(): ReactElement | null {
  const box = useStore(useCanvas().view, (view) => view.marquee);
  if (!box) return null;
  return <div className="graph-marquee" style={{ left: box.x, top: box.y, width: box.width, height: box.height }} />;
}

export function WireLayer({ wires }: { readonly wires: readonly DrawnWire[] }): ReactElement {
  const [left, top, right, bottom] = useViewportStore(
    useShallow(({ transform: [x, y, zoom], width, height }) => {
      const tile = (value: number, margin: number): number => (Math.floor(value / zoom / TILE) + margin) * TILE;
      return [tile(-x, -1), tile(-y, -1), tile(width - x, 2), tile(height - y, 2)] as const;
    }),
  );
  const drawn = useMemo(
    () =>
      wires
        .filter(({ start, end }) => Math.max(start[0], end[0]) > left && Math.min(start[0], end[0]) < right)
        .filter(({ start, end }) => Math.max(start[1], end[1]) > top && Math.min(start[1], end[1]) < bottom)
        .map((wire) => <Wire key={wire.key} wire={wire} />),
    [wires, left, top, right, bottom],
  );
  return (
    <ViewportPortal>
      <svg className="graph-wires" aria-hidden>
        {drawn}
        <DraggedWire />
      </svg>
      <Marquee />
    </ViewportPortal>
  );
}
