// Wires are drawn from computed geometry. React Flow's own edges would measure every pin of every node that mounts.
import { ViewportPortal } from '@xyflow/react';
import { memo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { pinAt } from '#authoring/graph/links.ts';
import { typeColor } from '../values/type-style.ts';
import { useCanvas } from './canvas.ts';
import type { DrawnWire } from './projection.ts';
import { wirePath } from './wire-curve.ts';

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

const Wires = memo(function Wires({ wires }: { readonly wires: readonly DrawnWire[] }): ReactElement {
  return (
    <svg className="graph-wires" aria-hidden>
      {wires.map((wire) => (
        <Wire key={wire.key} wire={wire} />
      ))}
    </svg>
  );
});

/** The browser paints an SVG as a whole, so the wires of dragged nodes are `moving` in one of their own. */
export function WireLayer({ still, moving }: Readonly<Record<'still' | 'moving', readonly DrawnWire[]>>): ReactElement {
  return (
    <ViewportPortal>
      <Wires wires={still} />
      <svg className="graph-wires" aria-hidden>
        {moving.map((wire) => (
          <Wire key={wire.key} wire={wire} />
        ))}
        <DraggedWire />
      </svg>
      <Marquee />
    </ViewportPortal>
  );
}
