// Declaring and naming members from the canvas.
import type { Edit } from '#authoring/edit.ts';
import { freshNodeId } from '#authoring/fresh-names.ts';
import type { Point } from '#authoring/graph/geometry.ts';
import type { PinRef } from '#authoring/graph/links.ts';
import { isBoundary } from '#authoring/graph/node-edits.ts';
import { promote, PROMOTION_LABELS, promotionsOf } from '#authoring/graph/promote.ts';
import { renameSymbol } from '#authoring/refactor/rename.ts';
import { lookup } from '#runtime/project/lookup.ts';
import { CONSTRUCTION_SCRIPT } from '#runtime/project/schema.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { apply, currentProject, sequelOfLastStep } from '../state/document.ts';
import { applySymbolRename } from '../state/renames.ts';
import type { Canvas } from './canvas.ts';
import { freeSpotBeside } from './node-actions.ts';

export interface Action {
  readonly label: string;
  run(): void;
}

function askName(canvas: Canvas, id: string, label: string, value: string, rename: (name: string) => void): void {
  canvas.bringIntoView(id);
  const { x, y } = canvas.boxOf(id)!;
  const commit = (name: string): void => void (name !== value && rename(name));
  canvas.open({ kind: 'name', at: canvas.toClient([x, y]), label, value, commit });
}

/** Selects the node of a member that `edit` has just made, and asks for its name. The two are one undo step. */
export function nameNewMember(canvas: Canvas, id: string, label: string, symbol: SymbolRef, { place }: Edit): void {
  canvas.select([id]);
  const sequel = sequelOfLastStep();
  askName(canvas, id, label, symbol.name, (name) =>
    sequel(() => apply({ ...renameSymbol(symbol, name), place, renames: undefined })),
  );
}

export function promotionActions(canvas: Canvas, from: PinRef, at?: Point): Action[] {
  return promotionsOf(currentProject(), canvas.analysis, from).map((kind) => ({
    label: PROMOTION_LABELS[kind],
    run() {
      const id = freshNodeId(Object.fromEntries(canvas.analysis.nodes));
      const promotion = { kind, from, id, at: at ?? freeSpotBeside(canvas, from) };
      const { edit, symbol } = promote(currentProject(), canvas.analysis, promotion);
      if (!canvas.applyInPlace(edit)) return;
      nameNewMember(canvas, id, 'Variable Name', symbol, edit);
    },
  }));
}

/** The project's own event, variable, function, macro or dispatcher that the one selected node stands for. */
export function selectedSymbol({ analysis, selected }: Canvas): SymbolRef | undefined {
  const shape = selected.length === 1 ? analysis.nodes.get(selected[0]!)?.shape : undefined;
  if (!shape) return undefined;
  const { owner, graph } = analysis.scope;
  const { name, variable, function: called, macro, dispatcher } = shape.uses ?? {};
  const own = isBoundary(shape) ? (owner.functions.get(graph) ?? owner.macros.get(graph))?.symbol : undefined;
  const symbol = own ?? name ?? variable ?? called ?? macro ?? dispatcher;
  if (!symbol || symbol.name === CONSTRUCTION_SCRIPT) return undefined;
  return lookup(currentProject().assets, symbol.asset) && symbol;
}

export function renameSelected(canvas: Canvas): void {
  const symbol = selectedSymbol(canvas);
  if (symbol) askName(canvas, canvas.selected[0]!, 'New Name', symbol.name, (name) => applySymbolRename(symbol, name));
}
