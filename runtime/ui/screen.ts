// Where widgets are on the screen. Play, the viewport and the designer all ask here, so they agree.
import { clamp } from '../math/scalar.ts';
import type { Vector, Vector2D } from '../math/types.ts';
import { mapVector2D } from '../math/vector2d.ts';
import { distance } from '../math/vector.ts';
import { project, type View } from '../world/view.ts';
import type { World } from '../world/world.ts';
import { composeAffine, mapPoint, mappingOf, NO_MAPPING, unmapPoint, type Affine } from './affine.ts';
import { boxOf, contains, ORIGIN, type Box } from './boxes.ts';
import { placeOnCanvas } from './canvas-panel.ts';
import { MAX_LIST_ROWS, type ComboBoxString } from './combo-box.ts';
import type { WidgetComponent } from './widget-component.ts';
import type { Placement, Widget } from './widget.ts';

const REFERENCE_SHORT_SIDE = 1080;

/** Pixels for each unit of layout: a widget looks the same at every resolution. */
export function uiScale(viewport: Vector2D): number {
  return Math.min(viewport.X, viewport.Y) / REFERENCE_SHORT_SIDE;
}

export function toUnits(pixels: Vector2D, viewport: Vector2D): Vector2D {
  return mapVector2D(pixels, (length) => length / uiScale(viewport));
}

/** How a viewer that draws between two steps sees the world. */
export interface Sight {
  /** In pixels. */
  readonly viewport?: Vector2D;
  readonly view?: Omit<View, 'camera'>;
  locate?(component: WidgetComponent): Vector;
}

/** The widgets that have no parent, from back to front: those of components, farthest first, then the viewport's. */
export function rootsOf(world: World, sight: Sight = {}): Placement[] {
  const { viewport = world.state.input.viewport, view = world.view, locate } = sight;
  const followers = [...world.state.ui.components].flatMap((component) => {
    const { widget, DrawAtDesiredSize, DrawSize, Pivot } = component;
    const location = locate?.(component) ?? component.worldLocation;
    const pixel = project({ ...view, camera: null }, viewport, location);
    if (!widget || !pixel || !component.shownTo(world.viewTarget)) return [];
    const size = DrawAtDesiredSize ? widget.desiredSize() : DrawSize;
    const at = mapVector2D(toUnits(pixel, viewport), (place, axis) => place - Pivot[axis] * size[axis]);
    return [{ widget, at, size, distance: distance(location, view.location) }];
  });
  return [
    ...followers.sort((a, b) => b.distance - a.distance),
    ...world.widgets.map((widget) => placeOnCanvas(widget, widget.viewportPlace, toUnits(viewport, viewport))),
  ];
}

/** The placements from the root down to a widget, or nothing if it is not laid out. */
export function placementsTo(widget: Widget, sight?: Sight): Placement[] | undefined {
  const path: Placement[] = [];
  for (const next of widget.lineage.reverse()) {
    const above = path.at(-1);
    const siblings = above ? above.widget.placements(above.size) : rootsOf(widget.world, sight);
    const found = siblings.find((placement) => placement.widget === next);
    if (!found) return undefined;
    path.push(found);
  }
  return path;
}

export interface Geometry {
  readonly size: Vector2D;
  /** From its own space to the screen's, in units. */
  readonly mapping: Affine;
}

export function geometryOf(widget: Widget, sight?: Sight): Geometry | undefined {
  const path = placementsTo(widget, sight);
  const mapping = path?.reduce((outer, box) => composeAffine(outer, mappingOf(box.widget, box)), NO_MAPPING);
  return mapping && { size: path!.at(-1)!.size, mapping };
}

/** The upright box around it on the screen, in units. */
export function boundsOf(widget: Widget, sight?: Sight): Box | undefined {
  const geometry = geometryOf(widget, sight);
  if (!geometry) return undefined;
  const { size, mapping } = geometry;
  const corners = [ORIGIN, size, { ...size, X: 0 }, { ...size, Y: 0 }].map((corner) => mapPoint(mapping, corner));
  return boxOf((axis) => {
    const places = corners.map((corner) => corner[axis]);
    return [Math.min(...places), Math.max(...places) - Math.min(...places)];
  });
}

/** The list of an open combo box: below it, or as far down as it fits. */
export function listBoxOf(combo: ComboBoxString, sight: Sight = {}): Box | undefined {
  const { viewport = combo.world.state.input.viewport } = sight;
  const bounds = boundsOf(combo, sight);
  if (!bounds) return undefined;
  const height = Math.min(combo.Options.length, MAX_LIST_ROWS) * combo.rowHeight;
  const below = bounds.at.Y + bounds.size.Y;
  const top = below + height <= toUnits(viewport, viewport).Y ? below : clamp(bounds.at.Y - height, 0, below);
  return { at: { X: bounds.at.X, Y: top }, size: { X: Math.max(bounds.size.X, combo.desiredSize().X), Y: height } };
}

/** The frontmost widget at a point in the space that these are placed in. */
export function widgetAt(placements: readonly Placement[], point: Vector2D): Widget | undefined {
  for (let i = placements.length - 1; i >= 0; i--) {
    const { widget, size } = placements[i]!;
    if (!widget.shown || widget.Visibility === 'HitTestInvisible') continue;
    const local = unmapPoint(mappingOf(widget, placements[i]!), point);
    const inside = contains({ at: ORIGIN, size }, local);
    const child = inside || !widget.clips ? widgetAt(widget.placements(size), local) : undefined;
    if (child || (inside && widget.Visibility === 'Visible')) return child ?? widget;
  }
  return undefined;
}
