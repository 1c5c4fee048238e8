// Which widget has the focus, and where the arrow keys and Tab take it.
import type { World } from '../world/world.ts';
import { ScrollBox } from './box-panels.ts';
import { ACROSS, sum, type Axis } from './boxes.ts';
import { boundsOf, placementsTo } from './screen.ts';
import type { Direction, Widget } from './widget.ts';

/** A control that is out of line counts as this much farther off than one straight ahead. */
const DETOUR = 4;

/** `marked` draws a ring around it, which a player with a mouse has no need of. */
export function setFocus(world: World, widget: Widget | null, marked = true): void {
  const { ui } = world.state;
  const before = ui.focus;
  Object.assign(ui, { focus: widget, focusMarked: marked });
  widget?.changed();
  if (before === widget) return;
  if (widget && marked) scrollIntoView(widget);
  widget?.focusChanged(true);
  before?.focusChanged(false);
}

/** Scrolls each scroll box around it, or only `within`, as little as will show it. */
export function scrollIntoView(widget: Widget, within?: ScrollBox): void {
  for (const box of widget.lineage.slice(1)) {
    const path = box instanceof ScrollBox && (within ?? box) === box && placementsTo(widget);
    if (!path) continue;
    const depth = path.findIndex((placement) => placement.widget === box);
    const [{ size }, inner] = [path[depth]!, path.slice(depth + 1)];
    const start = sum(inner.map(({ at }) => at[box.axis]));
    const overhang = start + inner.at(-1)!.size[box.axis] - size[box.axis];
    box.scrollTo(box.offsetAt(size) + Math.min(start, Math.max(overhang, 0)));
  }
}

export function controlsIn(widget: Widget): Widget[] {
  return widget.subtree.filter((part) => part.interactive && part.usable);
}

/** The next or the previous control in the order of the hierarchy, round and round. */
export function controlAfter(from: Widget, step: 1 | -1): Widget | undefined {
  const controls = controlsIn(from.lineage.at(-1)!);
  return controls.at((controls.indexOf(from) + step) % controls.length);
}

/** The nearest control that way on the screen. It never leaves the widget that was added to the viewport. */
export function controlToward(from: Widget, { axis, sign }: Direction): Widget | undefined {
  const here = boundsOf(from);
  let [nearest, least]: [Widget | undefined, number] = [undefined, Infinity];
  for (const control of controlsIn(from.lineage.at(-1)!)) {
    const there = boundsOf(control);
    if (!here || !there) continue;
    const apart = (along: Axis): number =>
      there.at[along] - here.at[along] + (there.size[along] - here.size[along]) / 2;
    const gap = (along: Axis): number => Math.abs(apart(along)) - (there.size[along] + here.size[along]) / 2;
    // One that lies mostly beside this one is not ahead of it.
    if (apart(axis) * sign <= 0 || gap(axis) < -Math.min(here.size[axis], there.size[axis]) / 2) continue;
    const distance = gap(axis) + DETOUR * Math.max(gap(ACROSS[axis]), 0) + Math.abs(apart(ACROSS[axis])) / 100;
    if (distance < least) [nearest, least] = [control, distance];
  }
  return nearest;
}
