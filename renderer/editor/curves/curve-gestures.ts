// What the mouse does in a curve editor. A drag is only previewed, and changes the keys once, when it ends.
import type { PointerEvent as ReactPointerEvent } from 'react';
import {
  keyAt,
  moveKeys,
  sameKey,
  setSlope,
  type KeyRef,
  type KeyState,
  type TangentSide,
} from '#authoring/curves/key-edits.ts';
import { DRAG_SLOP, followPress, type PressHandlers } from '../controls/drag-gesture.ts';
import type { Pixel } from './plot.ts';
import type { CurveEditing } from './use-curve-editing.ts';

export type Press = ReactPointerEvent<SVGElement>;
export type Marquee = readonly [from: Pixel, to: Pixel];

export function pixelIn(svg: Element, { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Pixel {
  const { left, top } = svg.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

interface Drag extends Pick<PressHandlers, 'clear' | 'drop'> {
  move(to: Pixel, from: Pixel, event: PointerEvent): void;
  click?(at: Pixel): void;
}

/** Follows a press in the plot's pixels. */
function drag(press: Press, { move, click, ...ends }: Drag): void {
  const svg = press.currentTarget.closest('svg')!;
  const from = pixelIn(svg, press);
  press.stopPropagation();
  followPress(press, { ...ends, move: (event) => move(pixelIn(svg, event), from, event), click: () => click?.(from) });
}

export function pressKey(editing: CurveEditing, press: Press, ref: KeyRef): void {
  const { curve, plot, snap } = editing;
  const others = editing.selected.filter((other) => !sameKey(other, ref));
  const wasSelected = others.length < editing.selected.length;
  const toggles = press.ctrlKey || press.metaKey;
  const adds = toggles || press.shiftKey;
  const start = { curve, selected: wasSelected || adds ? [...others, ref] : [ref] };
  const key = keyAt(curve, ref)!;
  let moved: KeyState = start;
  editing.select(start.selected);
  drag(press, {
    move(to, from, { shiftKey }) {
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const keepsTime = Math.abs(dx) < DRAG_SLOP || (shiftKey && Math.abs(dx) < Math.abs(dy));
      const keepsValue = Math.abs(dy) < DRAG_SLOP || (shiftKey && !keepsTime) || editing.props.kind === 'events';
      const time = keepsTime ? 0 : plot.time.round(key.time + dx / plot.time.scale, snap) - key.time;
      const value = keepsValue ? 0 : plot.value.round(key.value + dy / plot.value.scale, snap) - key.value;
      editing.preview((moved = moveKeys(start, time, value)));
    },
    clear: () => editing.preview(undefined),
    drop: () => editing.commit('Move Keys', moved),
    click: () => editing.select(toggles && wasSelected ? others : adds ? start.selected : [ref]),
  });
}

export function pressTangent(editing: CurveEditing, press: Press, ref: KeyRef, side: TangentSide): void {
  const { plot, selected } = editing;
  const origin = plot.pixelOf(keyAt(editing.curve, ref)!);
  const sign = side === 'leave' ? 1 : -1;
  let { curve } = editing;
  drag(press, {
    move({ x, y }) {
      // The handle cannot pass the vertical.
      const run = (sign * Math.max(sign * (x - origin.x), 1)) / plot.time.scale;
      const slope = Math.abs(y - origin.y) < 1.5 ? 0 : (y - origin.y) / plot.value.scale / run;
      curve = setSlope(editing.curve, ref, side, Number(slope.toPrecision(4)));
      editing.preview({ curve, selected });
    },
    clear: () => editing.preview(undefined),
    drop: () => editing.commit('Change Tangent', { curve, selected }),
  });
}

export function pressEmpty(editing: CurveEditing, press: Press, showMarquee: (box: Marquee | undefined) => void): void {
  const { shiftKey } = press;
  const kept = shiftKey || press.ctrlKey || press.metaKey ? editing.selected : [];
  drag(press, {
    move(to, from) {
      const inside = editing.visibleKeys.filter((ref) => {
        const { x, y } = editing.pixelOf(keyAt(editing.curve, ref)!);
        return (x - from.x) * (x - to.x) <= 0 && (y - from.y) * (y - to.y) <= 0;
      });
      editing.select([...kept, ...inside.filter((ref) => !kept.some((other) => sameKey(other, ref)))]);
      showMarquee([from, to]);
    },
    clear: () => showMarquee(undefined),
    click: (at) => (shiftKey ? editing.addAt(at) : editing.select(kept)),
  });
}

export function pan({ plot, setView }: CurveEditing, press: Press, click?: (at: Pixel) => void): void {
  drag(press, {
    move: (to, from) => setView({ time: plot.time.panned(to.x - from.x), value: plot.value.panned(to.y - from.y) }),
    click,
  });
}

export function zoom({ plot, setView }: CurveEditing, { x, y }: Pixel, wheel: WheelEvent): void {
  // Shift turns the wheel sideways on most systems.
  const factor = 2 ** ((wheel.deltaY || wheel.deltaX) / 400);
  setView({
    time: plot.time.zoomed(x, wheel.altKey ? 1 : factor),
    value: plot.value.zoomed(y, wheel.shiftKey ? 1 : factor),
  });
}
