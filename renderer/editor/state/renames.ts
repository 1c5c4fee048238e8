import type { SymbolRef } from '#runtime/symbols/members.ts';
import { toast } from './toasts.ts';

export function applySymbolRename(symbol: SymbolRef, name: string): void {
  toast(`${symbol.name} cannot be renamed to ${name}.`, 'error');
}

export function applyAssetRename(asset: string, name: string): void {
  toast(`${asset} cannot be renamed to ${name}.`, 'error');
}
