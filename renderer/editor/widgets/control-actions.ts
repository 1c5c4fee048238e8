// What the Palette, the Hierarchy, the canvas and the commands do to the controls of a Widget Blueprint.
import type { Edit } from '#authoring/edit.ts';
import type { SharedChange } from '#authoring/level/shared-values.ts';
import { controlValue, setControlValues } from '#authoring/widgets/animation-edits.ts';
import { movedBy, type CanvasChild } from '#authoring/widgets/canvas-slot.ts';
import { startingSize } from '#authoring/widgets/drops.ts';
import { panelFor } from '#authoring/widgets/hierarchy.ts';
import { setSharedControlValue } from '#authoring/widgets/shared-values.ts';
import {
  childrenOf,
  copyControls,
  deleteControls,
  insertControls,
  labelOfControls,
  moveControls,
  outermost,
  topsOf,
  withContents,
  type Cargo,
  type Destination,
} from '#authoring/widgets/tree-edits.ts';
import type { Component } from '#runtime/project/schema.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { placeOnCanvas, type CanvasPlace } from '#runtime/ui/canvas-panel.ts';
import { confirmDelete } from '../find/confirm-delete.tsx';
import { currentSymbols } from '../state/compilation.ts';
import { apply, beginGesture, endGesture } from '../state/document.ts';
import { playheadOf, selectControls, selectedControls, stages, useDesigner, widgetClass } from './designer-state.ts';

/** How far from its original a copy lands on a canvas. */
const COPY_OFFSET = { X: 20, Y: 20 };
const PLACE_PROPERTIES = ['SlotAnchors', 'SlotOffsets', 'SlotAlignment', 'SlotAutoSize'] as const;

/** Selects what the edit adds, and gives their names. */
export function applyAndSelect(owner: ClassInfo, edit: Edit): string[] {
  if (!apply(edit)) return [];
  const after = widgetClass(owner.name)!;
  const added = outermost(
    after,
    [...after.components.keys()].filter((name) => !owner.components.has(name)),
  );
  selectControls(owner.name, added);
  return added;
}

function isCanvas(owner: ClassInfo, name = ''): boolean {
  return owner.components.get(name)?.class.ancestry.has('CanvasPanel') ?? false;
}

export function dropCargo(owner: ClassInfo, cargo: Cargo, to: Destination): void {
  if ('names' in cargo) return void apply(moveControls(owner.name, cargo.names, to));
  const parts = cargo.types.map((type): Component => {
    const info = currentSymbols().classes.get(type);
    const size = info && isCanvas(owner, to.parent) && startingSize(info);
    return { name: type, type, ...(size && { values: { SlotOffsets: { Right: size.X, Bottom: size.Y } } }) };
  });
  applyAndSelect(owner, insertControls(owner.name, parts, to));
}

/** The nearest panel at or above the selection that has room. With none, the root, which then says why not. */
function panelAtSelection(owner: ClassInfo, from: string | undefined): string | undefined {
  const known = owner.components.has(from ?? '') ? from : undefined;
  return panelFor(owner, currentSymbols().classes.get('Widget')!, known) ?? childrenOf(owner, undefined)[0]?.name;
}

export function addAtSelection(owner: ClassInfo, type: string): void {
  dropCargo(owner, { types: [type] }, { parent: panelAtSelection(owner, selectedControls(owner.name).at(-1)) });
}

export function placeOf(owner: ClassInfo, name: string): CanvasPlace {
  const values = PLACE_PROPERTIES.map((property) => [property, controlValue(owner, name, property, playheadOf(owner))]);
  return Object.fromEntries(values) as CanvasPlace;
}

/** Those of the controls that lie on a canvas panel, and that the designer shows. */
export function canvasChildren(
  owner: ClassInfo,
  names: readonly string[],
  stage = stages.get(owner.name),
): CanvasChild[] {
  return outermost(owner, names).flatMap((name) => {
    const { parent = '' } = owner.components.get(name)!;
    const [widget, canvas] = [stage?.controls.get(name)?.widget, stage?.controls.get(parent)?.size];
    if (!widget || !canvas || !isCanvas(owner, parent)) return [];
    const place = placeOf(owner, name);
    return { name, place, canvas, box: placeOnCanvas(widget, place, canvas) };
  });
}

export function applyPlaces(
  asset: string,
  verb: string,
  places: ReadonlyMap<string, Partial<CanvasPlace>>,
  mergeKey?: string,
): void {
  const owner = widgetClass(asset);
  const names = [...places.keys()];
  if (!owner || !names.every((name) => owner.components.has(name))) return;
  apply(setControlValues(owner, `${verb} ${labelOfControls(names)}`, places, playheadOf(owner)), mergeKey);
}

/** While an animation is open, what has a track there is keyed. */
export function applyControlValue(asset: string, controls: readonly string[], change: SharedChange): void {
  const owner = widgetClass(asset);
  if (owner) apply(setSharedControlValue(owner, controls, change, playheadOf(owner)));
}

export function copySelection(owner: ClassInfo): void {
  useDesigner.setState({ clipboard: copyControls(owner, selectedControls(owner.name)) });
}

export function deleteSelection(owner: ClassInfo, verb = 'Delete'): Promise<void> {
  const asset = owner.name;
  const names = selectedControls(asset);
  return confirmDelete({
    name: labelOfControls(names),
    subjects: withContents(owner, names).map((name) => ({ kind: 'component', asset, name })),
    goesToo: (place) => place.asset === asset && place.graph === undefined,
    remove: () => apply(deleteControls(owner, names, verb)),
  });
}

/** A copy that would lie exactly on another child of a canvas steps aside. */
function insertCopies(owner: ClassInfo, parts: readonly Component[], to: Destination, verb: string): string[] {
  const added = applyAndSelect(owner, insertControls(owner.name, parts, to, verb));
  if (!isCanvas(owner, to.parent)) return added;
  const after = widgetClass(owner.name)!;
  const taken = new Set(childrenOf(owner, to.parent).map(({ name }) => JSON.stringify(placeOf(owner, name))));
  let places = added.map((name) => placeOf(after, name));
  while (places.some((place) => taken.has(JSON.stringify(place))))
    places = places.map((place) => movedBy({ place }, COPY_OFFSET));
  applyPlaces(owner.name, verb, new Map(added.map((name, i) => [name, places[i]!])));
  return added;
}

function asOneStep(edits: () => void): void {
  beginGesture();
  edits();
  endGesture();
}

/** Into the selected panel, but beside it if it is what was copied. */
export function paste(owner: ClassInfo): void {
  const { clipboard } = useDesigner.getState();
  const selected = owner.components.get(selectedControls(owner.name).at(-1) ?? '');
  const isOriginal = topsOf(clipboard).some(({ name }) => name === selected?.name);
  const parent = panelAtSelection(owner, isOriginal ? selected?.parent : selected?.name);
  asOneStep(() => insertCopies(owner, clipboard, { parent }, 'Paste'));
}

/** The copies follow the last of their originals in each panel. */
export function duplicateSelection(owner: ClassInfo): void {
  const originals = outermost(owner, selectedControls(owner.name)).map((name) => owner.components.get(name)!);
  asOneStep(() => {
    const copies = [...new Set(originals.map(({ parent }) => parent))].flatMap((parent) => {
      const names = originals.filter((part) => part.parent === parent).map(({ name }) => name);
      const siblings = childrenOf(owner, parent).map(({ name }) => name);
      const before = siblings[siblings.indexOf(names.at(-1)!) + 1];
      return insertCopies(widgetClass(owner.name)!, copyControls(owner, names), { parent, before }, 'Duplicate');
    });
    if (copies.length > 0) selectControls(owner.name, copies);
  });
}

/** The classes that a Palette lists. */
export function widgetClasses(): ClassInfo[] {
  return [...currentSymbols().classes.values()]
    .filter((info) => isA(info, 'Widget') && (info.kind === 'blueprint' || !info.native.declaration.abstract))
    .toSorted((a, b) => a.name.localeCompare(b.name));
}
