// Between the units of a widget and the pixels of the designer's canvas.
import { useState, type Dispatch, type SetStateAction } from 'react';
import { clamp } from '#runtime/math/scalar.ts';
import type { Vector2D } from '#runtime/math/types.ts';
import { mapVector2D } from '#runtime/math/vector2d.ts';
import { useSize } from '../controls/use-size.ts';

export interface CanvasView {
  /** The pixel of the widget's top left corner. */
  readonly origin: Vector2D;
  /** Pixels for each unit. */
  readonly zoom: number;
}

const MARGIN = 26;
const ZOOM = { least: 0.03, greatest: 8, fitted: 1.5 };

export const toPixel = ({ origin, zoom }: CanvasView, point: Vector2D): Vector2D =>
  mapVector2D(point, (length, axis) => origin[axis] + length * zoom);

export const toPoint = ({ origin, zoom }: CanvasView, pixel: Vector2D): Vector2D =>
  mapVector2D(pixel, (length, axis) => (length - origin[axis]) / zoom);

export const difference = (to: Vector2D, from: Vector2D): Vector2D =>
  mapVector2D(to, (length, axis) => length - from[axis]);

function fittedView(size: Vector2D, room: Vector2D): CanvasView {
  const along = mapVector2D(room, (length, axis) => (length - 2 * MARGIN) / Math.max(size[axis], 1));
  const zoom = clamp(Math.min(along.X, along.Y), ZOOM.least, ZOOM.fitted);
  return { zoom, origin: mapVector2D(room, (length, axis) => Math.round((length - size[axis] * zoom) / 2)) };
}

export function panned(view: CanvasView, by: Vector2D): CanvasView {
  return { ...view, origin: mapVector2D(view.origin, (length, axis) => length + by[axis]) };
}

/** What lies under the pixel stays there. */
export function zoomedAt(view: CanvasView, pixel: Vector2D, factor: number): CanvasView {
  const zoom = clamp(view.zoom * factor, ZOOM.least, ZOOM.greatest);
  const point = toPoint(view, pixel);
  return { zoom, origin: mapVector2D(pixel, (length, axis) => length - point[axis] * zoom) };
}

export interface Camera {
  /** The canvas. */
  readonly element: HTMLElement | null;
  readonly view: CanvasView | undefined;
  setElement(element: HTMLElement | null): void;
  /** Undefined fits the widget in, and keeps it so until the user zooms or pans. */
  readonly setView: Dispatch<SetStateAction<CanvasView | undefined>>;
}

export function useCamera(size: Vector2D | undefined): Camera {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [chosen, setView] = useState<CanvasView>();
  const room = useSize(element);
  return { element, setElement, setView, view: chosen ?? (size && room && fittedView(size, room)) };
}
