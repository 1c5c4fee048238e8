// Unreal's viewport navigation.
import type { Vector } from '#runtime/math/types.ts';
import { addVectors, scaleVector, ZERO_VECTOR } from '#runtime/math/vector.ts';
import { dollied, moved, orbited, turned, walked, type EditorCamera } from './editor-camera.ts';

export interface CameraHost {
  move(change: (camera: EditorCamera) => EditorCamera): void;
  /** Whether something else, such as a gizmo, has taken the press. */
  isBusy(): boolean;
  /** A press of the left button that did not turn into a drag. */
  onClick(event: PointerEvent): void;
}

// The bits of `PointerEvent.buttons`.
const LEFT = 1;
const RIGHT = 2;

const DEGREES_PER_PIXEL = 0.25;
/** Shares of the way to the pivot. */
const SLIDE_PER_PIXEL = 0.002;
const DOLLY_PER_WHEEL_PIXEL = 0.0015;
const CLICK_SLOP = 4;
const FLY_SPEED = 900;
const LONGEST_FRAME_SECONDS = 0.1;

/** By place on the keyboard. Z is the world's up. */
const FLY_KEYS = new Map<string, Vector>([
  ['KeyW', { X: 1, Y: 0, Z: 0 }],
  ['KeyS', { X: -1, Y: 0, Z: 0 }],
  ['KeyD', { X: 0, Y: 1, Z: 0 }],
  ['KeyA', { X: 0, Y: -1, Z: 0 }],
  ['KeyE', { X: 0, Y: 0, Z: 1 }],
  ['KeyQ', { X: 0, Y: 0, Z: -1 }],
]);

function dragged(camera: EditorCamera, { buttons, altKey }: PointerEvent, dx: number, dy: number): EditorCamera {
  const [right, up] = [dx * DEGREES_PER_PIXEL, -dy * DEGREES_PER_PIXEL];
  const slide = camera.reach * SLIDE_PER_PIXEL;
  if (buttons === LEFT) return altKey ? orbited(camera, right, up) : walked(turned(camera, right, 0), -dy * slide);
  if (buttons === RIGHT) return altKey ? dollied(camera, 2 * (dx + dy) * SLIDE_PER_PIXEL) : turned(camera, right, up);
  return moved(camera, { X: 0, Y: dx * slide, Z: -dy * slide });
}

/** Listens until the signal is aborted. */
export function controlCamera(element: HTMLElement, host: CameraHost, signal: AbortSignal): void {
  let press: { x: number; y: number; dragging: boolean } | undefined;
  const flying = new Set<Vector>();
  let request = 0;

  const release = (): void => {
    press = undefined;
    flying.clear();
    cancelAnimationFrame(request);
  };
  const flyFrom = (before: number): void => {
    request = requestAnimationFrame((now) => {
      const seconds = Math.min(Math.max(now - before, 0) / 1000, LONGEST_FRAME_SECONDS);
      const way = scaleVector([...flying].reduce(addVectors, ZERO_VECTOR), FLY_SPEED * seconds);
      if (flying.size > 0) host.move((camera) => moved(camera, { ...way, Z: 0 }, way.Z));
      flyFrom(now);
    });
  };
  const onPointerDown = (event: PointerEvent): void => {
    element.focus({ preventScroll: true });
    if (host.isBusy()) return;
    release();
    element.setPointerCapture(event.pointerId);
    press = { x: event.clientX, y: event.clientY, dragging: false };
    flyFrom(performance.now());
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (!press) return;
    const [dx, dy] = [event.clientX - press.x, event.clientY - press.y];
    if (!press.dragging && Math.hypot(dx, dy) < CLICK_SLOP) return;
    press = { x: event.clientX, y: event.clientY, dragging: true };
    host.move((camera) => dragged(camera, event, dx, dy));
  };
  const onPointerUp = (event: PointerEvent): void => {
    if (press && !press.dragging && event.button === 0) host.onClick(event);
    release();
  };
  const onKey = (event: KeyboardEvent): void => {
    const way = FLY_KEYS.get(event.code);
    if (!press || !way) return;
    // While a button is down, W and E fly, and do not choose a gizmo.
    event.preventDefault();
    press.dragging = true;
    if (event.type === 'keydown') flying.add(way);
    else flying.delete(way);
  };
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    host.move((camera) => dollied(camera, -event.deltaY * DOLLY_PER_WHEEL_PIXEL));
  };

  element.addEventListener('pointerdown', onPointerDown, { signal });
  element.addEventListener('pointermove', onPointerMove, { signal });
  element.addEventListener('pointerup', onPointerUp, { signal });
  element.addEventListener('pointercancel', release, { signal });
  element.addEventListener('blur', release, { signal });
  element.addEventListener('keydown', onKey, { signal });
  element.addEventListener('keyup', onKey, { signal });
  element.addEventListener('wheel', onWheel, { signal, passive: false });
  element.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  signal.addEventListener('abort', release);
}
