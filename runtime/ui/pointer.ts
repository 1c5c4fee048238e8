// What the cursor, the left button and the wheel do to widgets.
import { wantsMouseCapture } from '../input/mouse-capture.ts';
import type { Vector2D } from '../math/types.ts';
import type { World } from '../world/world.ts';
import { unmapPoint } from './affine.ts';
import { ScrollBox } from './box-panels.ts';
import { contains } from './boxes.ts';
import { beginPress, endPress, focusByClick, POINTER_BUTTON } from './presses.ts';
import { geometryOf, listBoxOf, rootsOf, toUnits, widgetAt } from './screen.ts';
import type { Widget } from './widget.ts';

const UNITS_PER_NOTCH = 64;

/** In units. A mouse that the game has captured points at nothing. */
function pointOf(world: World): Vector2D | undefined {
  const { cursor, viewport } = world.state.input;
  return cursor && !wantsMouseCapture(world) ? toUnits(cursor, viewport) : undefined;
}

function pointIn(widget: Widget): [point: Vector2D, size: Vector2D] | undefined {
  const [point, geometry] = [pointOf(widget.world), geometryOf(widget)];
  return point && geometry && [unmapPoint(geometry.mapping, point), geometry.size];
}

/** The index of the option under the cursor in the open list, or -1. */
function optionPointedAt(world: World): number {
  const [list, point] = [world.state.ui.openList, pointOf(world)];
  const box = list && listBoxOf(list);
  return box && point && contains(box, point) ? list.firstRow + Math.floor((point.Y - box.at.Y) / list.rowHeight) : -1;
}

/** Widgets move under a still cursor too, so this runs in every step. */
export function followCursor(world: World, moved: boolean): void {
  const { ui } = world.state;
  const point = ui.openList ? undefined : pointOf(world);
  ui.pointed = (point && widgetAt(rootsOf(world), point)) ?? null;
  const lineage = ui.pointed?.lineage ?? [];
  const [before, now] = [ui.hovered, lineage.slice(lineage.findLastIndex((widget) => !widget.IsEnabled) + 1)];
  ui.hovered = now;
  for (const widget of before) if (!now.includes(widget)) widget.setHovered(false);
  for (const widget of now) if (!before.includes(widget)) widget.setHovered(true);
  if (!moved) return;
  const option = optionPointedAt(world);
  if (option >= 0) ui.openList!.highlight(option);
  dragPressed(world);
}

function dragPressed(world: World): void {
  const { press } = world.state.ui;
  const at = press?.key === POINTER_BUTTON && pointIn(press.widget);
  if (at) press.widget.drag(...at);
}

/** True if a widget took the press, so that the game must not. */
export function pressPointer(world: World): boolean {
  const { openList, pointed } = world.state.ui;
  if (openList) {
    openList.close(optionPointedAt(world));
    return true;
  }
  const control = pointed?.lineage.find((widget) => {
    const at = pointIn(widget);
    return at && widget.takesPressAt(...at);
  });
  focusByClick(world, control?.usable ? control : undefined);
  if (control?.usable) beginPress(control, POINTER_BUTTON);
  dragPressed(world);
  return control !== undefined;
}

export function releasePointer(world: World): void {
  endPress(world, world.state.ui.press?.widget.hovered ?? false);
}

/** `notches` are upward. True if a widget took them. */
export function turnWheel(world: World, notches: number): boolean {
  const { openList, hovered } = world.state.ui;
  openList?.scrollList(openList.firstRow - Math.round(notches));
  for (const widget of hovered) {
    const size = widget instanceof ScrollBox && geometryOf(widget)?.size;
    if (!size || widget.endAt(size) === 0) continue;
    widget.scrollByPlayer(widget.offsetAt(size) - notches * UNITS_PER_NOTCH, size);
    return true;
  }
  return openList !== null;
}
