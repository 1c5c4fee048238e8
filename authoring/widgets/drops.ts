// Where something that is dragged over the designer's canvas would go.
import type { Vector2D } from '#runtime/math/types.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { ScrollBox } from '#runtime/ui/box-panels.ts';
import { boxOf, ORIGIN, type Axis, type Box, type Span } from '#runtime/ui/boxes.ts';
import type { Placement, Widget } from '#runtime/ui/widget.ts';
import { snapped } from './canvas-slot.ts';
import type { Stage, StagedControl } from './stage.ts';
import { childrenOf, dropFault, lineageOf, type Cargo, type Destination } from './tree-edits.ts';

export interface Drop extends Destination {
  /** What to mark, in the space of the parent. Between two children it has no thickness. */
  readonly mark: Box;
  readonly fault?: string;
}

/** The share of a panel, at each end, in which a drop goes beside it in the box or the grid that holds it. */
const EDGE = 0.2;
const MAX_EDGE = 16;
/** The share of a grid, at its far edges, in which a drop starts a new row or column. */
const NEW_CELL = 0.15;

/** The size that a new control gets on a canvas. */
export function startingSize(info: ClassInfo): Vector2D {
  if (isA(info, 'Image')) return { X: 128, Y: 128 };
  const isRoomy = ['UserWidget', 'Border', 'SizeBox'].some((name) => isA(info, name));
  if (isRoomy || (isA(info, 'PanelWidget') && !isA(info, 'ContentWidget'))) return { X: 400, Y: 300 };
  return { X: 240, Y: isA(info, 'Button') ? 64 : 48 };
}

function axisOf(panel: Widget | null): Axis | undefined {
  if (panel instanceof ScrollBox) return panel.axis;
  return panel?.isA('HorizontalBox') ? 'X' : panel?.isA('VerticalBox') ? 'Y' : undefined;
}

function inLine(children: readonly Placement[], axis: Axis, size: Vector2D, point: Vector2D): Drop {
  const next = children.find((child) => point[axis] < child.at[axis] + child.size[axis] / 2);
  const last = children.at(-1);
  const line = next?.at[axis] ?? (last ? last.at[axis] + last.size[axis] : 0);
  return { before: next?.widget.name, mark: boxOf((along) => (along === axis ? [line, 0] : [0, size[along]])) };
}

function inGrid({ widget, size }: StagedControl, children: readonly Placement[], point: Vector2D): Drop {
  const cellAlong = (axis: Axis): readonly [number, Span] => {
    const indexOf = (child: Placement): number => child.widget[axis === 'X' ? 'SlotColumn' : 'SlotRow'];
    const count = Math.max(-1, ...children.map(indexOf)) + 1;
    if (count === 0) return [0, [0, size[axis]]];
    const edge = size[axis] * (1 - NEW_CELL);
    if (widget.isA('UniformGridPanel')) {
      const length = size[axis] / count;
      const index = Math.max(Math.floor(point[axis] / length), 0);
      return point[axis] > edge ? [count, [edge, size[axis] - edge]] : [index, [index * length, length]];
    }
    const end = Math.min(Math.max(...children.map((child) => child.at[axis] + child.size[axis])), edge);
    if (point[axis] > end) return [count, [end, size[axis] - end]];
    const sorted = children.toSorted((a, b) => a.at[axis] - b.at[axis]);
    const child = sorted.findLast(({ at }) => at[axis] <= point[axis]) ?? sorted[0]!;
    return [indexOf(child), [child.at[axis], child.size[axis]]];
  };
  const cells = { X: cellAlong('X'), Y: cellAlong('Y') };
  return { slot: { SlotColumn: cells.X[0], SlotRow: cells.Y[0] }, mark: boxOf((axis) => cells[axis][1]) };
}

function onCanvas(point: Vector2D, size: Vector2D, grid: number): Drop {
  const at = { X: snapped(point.X, grid), Y: snapped(point.Y, grid) };
  const SlotOffsets = { Left: at.X, Top: at.Y, Right: Math.round(size.X), Bottom: Math.round(size.Y) };
  return { slot: { SlotOffsets }, mark: { at, size } };
}

/** The innermost panel under the point that can take the cargo. With none, it says why the innermost cannot. */
export function dropAt(symbols: Symbols, stage: Stage, cargo: Cargo, point: Vector2D, grid: number): Drop {
  const owner = symbols.classes.get(stage.root.class.name)!;
  const moved = 'names' in cargo ? cargo.names : [];
  const stays = (name: string): boolean => !lineageOf(owner, name).some((above) => moved.includes(above));
  const isAtEdge = (name: string): boolean => {
    const { widget, size } = stage.controls.get(name)!;
    const axis = axisOf(widget.parent);
    const into = axis && stage.pointIn(name, point)[axis];
    return !!axis && Math.min(into!, size[axis] - into!) < Math.min(size[axis] * EDGE, MAX_EDGE);
  };
  const under = lineageOf(owner, stage.controlAt(point, stays) ?? childrenOf(owner, undefined)[0]?.name);
  const staged = under.filter((name) => stage.controls.has(name));
  const parent = staged.find((name) => !dropFault(symbols, owner, cargo, name) && !isAtEdge(name));
  const panel = stage.controls.get(parent ?? staged[0] ?? '');
  const whole = { at: ORIGIN, size: panel?.size ?? stage.size };
  if (!panel || parent === undefined)
    return { parent: staged[0], mark: whole, fault: dropFault(symbols, owner, cargo, staged[0]) };

  const { widget, size } = panel;
  const local = stage.pointIn(parent, point);
  const children = widget.placements(size).filter((child) => stage.controls.has(child.widget.name));
  const axis = axisOf(widget);
  if (axis) return { parent, ...inLine(children, axis, size, local) };
  if (widget.isA('GridPanel') || widget.isA('UniformGridPanel')) return { parent, ...inGrid(panel, children, local) };
  if (!widget.isA('CanvasPanel')) return { parent, mark: whole };
  if ('types' in cargo)
    return { parent, ...onCanvas(local, startingSize(symbols.classes.get(cargo.types[0]!)!), grid) };
  const drop = onCanvas(local, stage.controls.get(moved[0]!)?.size ?? ORIGIN, grid);
  const unanchored = { SlotAnchors: { Minimum: ORIGIN, Maximum: ORIGIN }, SlotAlignment: ORIGIN };
  return { parent, ...drop, slot: { ...drop.slot, ...unanchored } };
}
