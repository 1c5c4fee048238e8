// The far zoom: all nodes and wires in one picture, which a pan only moves.
import { ViewportPortal } from '@xyflow/react';
import { useLayoutEffect, useMemo, useRef, type PointerEvent, type ReactElement } from 'react';
import { isComment } from '#authoring/graph/comments.ts';
import { contains, grown, intersection, type Box } from '#authoring/graph/geometry.ts';
import { useCanvas } from './canvas.ts';
import type { DrawnArea } from './drawn-area.ts';
import { boundsOfNodes, boxOfNode, cropped, partIn, type Projection } from './projection.ts';
import { Sketch } from './sketch.ts';
import { MAX_BEND } from './wire-curve.ts';

interface Props {
  readonly projection: Projection;
  readonly area: DrawnArea;
}

function Picture({
  projection,
  x,
  y,
  width,
  height,
  scale,
}: Box & { projection: Projection; scale: number }): ReactElement {
  const canvas = useCanvas();
  const element = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const area = { x, y, width, height };
    const sketch = new Sketch(element.current!, area, scale);
    sketch.wires(cropped(projection, area).wires);
    sketch.nodes(partIn(projection, area).nodes);
  }, [projection, x, y, width, height, scale]);

  // Gestures find a node by the `data-node` of the element under the pointer, so one element stands in for each in turn.
  const standIn = (event: PointerEvent<HTMLElement>): void => {
    const [pointX, pointY] = canvas.toGraph(event);
    const point = { x: pointX, y: pointY, width: 0, height: 0 };
    const node = projection.nodes.findLast(
      (other) => !isComment(other.data.shape) && contains(boxOfNode(other), point),
    );
    if (node) event.currentTarget.dataset.node = node.id;
    else delete event.currentTarget.dataset.node;
  };
  const style = { left: x, top: y, width, height };
  return (
    <ViewportPortal>
      <div className="graph-sketch-reach" style={style} onPointerMove={standIn} onPointerDown={standIn} />
      <canvas ref={element} className="graph-sketch" role="img" aria-label="Nodes from afar" style={style} />
    </ViewportPortal>
  );
}

export function SketchLayer({ projection, area }: Props): ReactElement | undefined {
  const bounds = useMemo(() => boundsOfNodes(projection.nodes), [projection.nodes]);
  // While the whole graph is in the area, the picture's box stays the same and nothing is painted again.
  const box = bounds && intersection(grown(bounds, MAX_BEND), area);
  return box && <Picture {...box} projection={projection} scale={area.scale} />;
}
