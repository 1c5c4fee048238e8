// Most moves of a drag shift a few nodes and their wires, and going round React for those keeps them cheap.
import { useViewportStore } from '@xyflow/react';
import { useLayoutEffect, useReducer } from 'react';
import { isComment } from '#authoring/graph/comments.ts';
import type { Canvas } from './canvas.ts';
import { withDrag, type Projection } from './projection.ts';
import { wirePath } from './wire-curve.ts';
import { wireElement } from './wire-marks.ts';

/**
 * `near` with the dragged nodes where they are at this render. Until the next, moves are written straight to the page,
 * unless they change more than that: a sketch, a comment box, or the view, by which React Flow culls.
 */
export function useDrawnDrag(canvas: Canvas, near: Projection, sketched: boolean): Projection {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const { dragged } = canvas.view.getState();
  useViewportStore(({ transform }) => dragged && transform);
  const drawn = withDrag(near, dragged);

  useLayoutEffect(() => {
    if (!dragged) return undefined;
    const held = drawn.nodes.filter(({ id }) => dragged.has(id));
    const direct = !sketched && !held.some(({ data }) => isComment(data.shape));
    const shifted = new Set<HTMLElement>();
    const stop = canvas.view.subscribe((view, before) => {
      if (!view.dragged || view.dragged === before.dragged) return;
      if (!direct) return render();
      for (const { id, position } of held) {
        const frame = canvas.element?.querySelector(`[data-node="${CSS.escape(id)}"]`)?.parentElement;
        // It was out of view, and may be coming in.
        if (!frame) return render();
        const [x, y] = view.dragged.get(id)!;
        frame.style.translate = `${x - position.x}px ${y - position.y}px`;
        shifted.add(frame);
      }
      for (const { link, start, end } of withDrag(near, view.dragged).wires)
        for (const path of wireElement(canvas, link)?.children ?? []) path.setAttribute('d', wirePath(start, end));
    });
    return () => {
      stop();
      for (const frame of shifted) frame.style.translate = '';
    };
  });
  return drawn;
}
