// What a press on the designer's canvas starts.
import type { PointerEvent as ReactPointerEvent } from 'react';
import {
  anchored,
  draggedAnchors,
  movedBy,
  resized,
  snappedMove,
  type CanvasChild,
} from '#authoring/widgets/canvas-slot.ts';
import { dropAt, type Drop } from '#authoring/widgets/drops.ts';
import type { Stage } from '#authoring/widgets/stage.ts';
import { lineageOf, outermost } from '#authoring/widgets/tree-edits.ts';
import type { Vector2D } from '#runtime/math/types.ts';
import { mapVector2D } from '#runtime/math/vector2d.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { mapPoint } from '#runtime/ui/affine.ts';
import { boxOf, contains, ORIGIN, type Box } from '#runtime/ui/boxes.ts';
import { followPress, type PressHandlers } from '../controls/drag-gesture.ts';
import { currentSymbols } from '../state/compilation.ts';
import { difference, panned, type CanvasView } from './canvas-view.ts';
import { applyPlaces, canvasChildren, dropCargo } from './control-actions.ts';
import { selectControls, selectedControls, stages, toggleControl, useDesigner } from './designer-state.ts';

export interface ClientPoint {
  readonly clientX: number;
  readonly clientY: number;
}

/** What the canvas draws over the widget while a gesture lasts. */
export interface Feedback {
  readonly hovered?: string;
  readonly marquee?: Box;
  readonly drop?: Drop;
}

/** The canvas as it is when a gesture starts. */
export interface Scene {
  readonly owner: ClassInfo;
  readonly stage: Stage;
  readonly view: CanvasView;
  pointOf(event: ClientPoint): Vector2D;
  setView(view: CanvasView): void;
  show(feedback: Feedback): void;
}

function follow(scene: Scene, start: ReactPointerEvent, handlers: Omit<PressHandlers, 'clear'>): void {
  followPress(start, { ...handlers, clear: () => scene.show({}) });
}

const gridStep = (): number => useDesigner.getState().grid;
const parentOf = ({ owner }: Scene, name: string): string => owner.components.get(name)?.parent ?? '';

/** How far the pointer has gone, in the space of a control. */
function travel({ stage, pointOf }: Scene, within: string, from: ClientPoint, to: ClientPoint): Vector2D {
  return difference(stage.pointIn(within, pointOf(to)), stage.pointIn(within, pointOf(from)));
}

export function pan(scene: Scene, start: ReactPointerEvent, click?: () => void): void {
  const move = ({ clientX, clientY }: ClientPoint): void =>
    scene.setView(panned(scene.view, { X: clientX - start.clientX, Y: clientY - start.clientY }));
  follow(scene, start, { move, click });
}

export function resize(scene: Scene, start: ReactPointerEvent, child: CanvasChild, handle: Vector2D): void {
  follow(scene, start, {
    move(event) {
      const place = resized(child, handle, travel(scene, child.name, start, event), gridStep());
      applyPlaces(scene.owner.name, 'Resize', new Map([[child.name, place]]));
    },
  });
}

export function dragAnchors(scene: Scene, start: ReactPointerEvent, child: CanvasChild, corner: Vector2D): void {
  const { SlotAnchors } = child.place;
  const from = mapVector2D(corner, (share, axis) => SlotAnchors[share === 1 ? 'Maximum' : 'Minimum'][axis]);
  follow(scene, start, {
    move(event) {
      const by = travel(scene, parentOf(scene, child.name), start, event);
      const to = mapVector2D(from, (share, axis) => share + by[axis] / (child.canvas[axis] || 1));
      const place = anchored(child, draggedAnchors(SlotAnchors, corner, to), { moves: event.ctrlKey || event.metaKey });
      applyPlaces(scene.owner.name, 'Anchor', new Map([[child.name, place]]));
    },
  });
}

/** It selects what lies wholly inside it. */
function marquee(scene: Scene, start: ReactPointerEvent, click: () => void): void {
  const { owner, stage, pointOf } = scene;
  const kept = start.shiftKey || start.ctrlKey || start.metaKey ? selectedControls(owner.name) : [];
  const from = pointOf(start);
  const move = (event: PointerEvent): void => {
    const to = pointOf(event);
    const box = boxOf((axis) => [Math.min(from[axis], to[axis]), Math.abs(to[axis] - from[axis])]);
    const inside = [...stage.controls]
      .filter(([, { mapping, size }]) => [ORIGIN, size].every((corner) => contains(box, mapPoint(mapping, corner))))
      .map(([name]) => name)
      .filter((name) => parentOf(scene, name) !== '');
    scene.show({ marquee: box });
    selectControls(owner.name, outermost(owner, [...kept, ...inside]));
  };
  follow(scene, start, { move, click });
}

/** On a canvas they slide, unless Alt is held. In any other panel they go where they are dropped. */
function dragControls(scene: Scene, start: ReactPointerEvent, grabbed: string, click: () => void): void {
  const { owner, pointOf } = scene;
  const wasSelected = selectedControls(owner.name).includes(grabbed);
  const names = wasSelected ? outermost(owner, selectedControls(owner.name)) : [grabbed];
  const children = canvasChildren(owner, names, scene.stage);
  const leader = children.find(({ name }) => name === grabbed);
  let drop: Drop | undefined;
  const move = (event: PointerEvent): void => {
    if (!wasSelected) selectControls(owner.name, names);
    const stage = stages.get(owner.name) ?? scene.stage;
    drop = leader && !event.altKey ? undefined : dropAt(currentSymbols(), stage, { names }, pointOf(event), gridStep());
    scene.show({ drop });
    if (drop || !leader) return;
    const free = travel(scene, parentOf(scene, grabbed), start, event);
    const locked = Math.abs(free.X) > Math.abs(free.Y) ? { ...free, Y: 0 } : { ...free, X: 0 };
    const by = snappedMove(leader, event.shiftKey ? locked : free, gridStep());
    applyPlaces(owner.name, 'Move', new Map(children.map((child) => [child.name, movedBy(child, by)])));
  };
  follow(scene, start, { move, click, drop: () => drop && dropCargo(owner, { names }, drop) });
}

/** A click selects the innermost control. A drag takes the selected one around it, or else a label's button. */
export function press(scene: Scene, start: ReactPointerEvent): void {
  const { owner, stage, pointOf } = scene;
  const hit = stage.controlAt(pointOf(start));
  const toggles = start.shiftKey || start.ctrlKey || start.metaKey;
  const click = (): void => {
    if (!toggles) selectControls(owner.name, hit === undefined ? [] : [hit]);
    else if (hit !== undefined) toggleControl(owner.name, hit);
  };
  const movable = lineageOf(owner, owner.components.has(hit ?? '') ? hit : undefined).slice(0, -1);
  const fillsHolder = (name: string): boolean =>
    isA(owner.components.get(parentOf(scene, name))!.class, 'ContentWidget');
  const grabbed =
    movable.find((name) => selectedControls(owner.name).includes(name)) ?? movable.find((name) => !fillsHolder(name));
  if (grabbed === undefined) marquee(scene, start, click);
  else dragControls(scene, start, grabbed, click);
}

export function nudge(owner: ClassInfo, direction: Vector2D, steps: number): void {
  const children = canvasChildren(owner, selectedControls(owner.name));
  const by = mapVector2D(direction, (sign) => sign * steps * gridStep());
  const places = new Map(children.map((child) => [child.name, movedBy(child, by)]));
  applyPlaces(owner.name, 'Move', places, `nudge ${owner.name} ${[...places.keys()].join()}`);
}
