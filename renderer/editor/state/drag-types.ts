// The data types of what can be dragged between panels.

/** Holds an asset's name. */
export const ASSET_DRAG = 'application/x-wirework-asset';

/** Holds a `SymbolRef` as JSON. */
export const SYMBOL_DRAG = 'application/x-wirework-symbol';
