// The part of a graph that is drawn: the view and a margin. It changes in steps, so that most pans render nothing.
import { useViewportStore } from '@xyflow/react';
import { useShallow } from 'zustand/react/shallow';
import type { Box } from '#authoring/graph/geometry.ts';

/** Further out, nothing on a node could be read, and one picture stands in for all nodes and wires. */
export const SKETCH_BELOW_ZOOM = 0.3;

/** In pixels on the screen. */
const TILE = 192;

export interface DrawnArea extends Box {
  /** The zoom, rounded up to a step. */
  readonly scale: number;
  readonly sketched: boolean;
}

export function useDrawnArea(): DrawnArea {
  return useViewportStore(
    useShallow(({ transform: [panX, panY, zoom], width, height }) => {
      const scale = 2 ** (Math.ceil(2 * Math.log2(zoom)) / 2);
      const tile = TILE / scale;
      const start = (pan: number): number => (Math.floor(-pan / zoom / tile) - 1) * tile;
      const length = (pixels: number): number => (Math.ceil(pixels / zoom / tile) + 3) * tile;
      const sketched = zoom < SKETCH_BELOW_ZOOM;
      return { x: start(panX), y: start(panY), width: length(width), height: length(height), scale, sketched };
    }),
  );
}
