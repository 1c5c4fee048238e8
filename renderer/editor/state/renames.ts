import { newAssetNameFault } from '#authoring/assets/asset-edits.ts';
import { renameAsset, renameSymbol } from '#authoring/refactor/rename.ts';
import type { SymbolRef } from '#runtime/symbols/members.ts';
import { apply } from './document.ts';
import { takenAssetNames } from './session.ts';
import { toast } from './toasts.ts';

export function applySymbolRename(symbol: SymbolRef, name: string): void {
  apply(renameSymbol(symbol, name));
}

/** The edit knows only the project, and not the files that could not be read, whose names are taken too. */
export function applyAssetRename(asset: string, name: string): void {
  const fault = newAssetNameFault(
    name,
    takenAssetNames().filter((other) => other !== asset),
  );
  if (fault) toast(fault, 'error');
  else apply(renameAsset(asset, name));
}
