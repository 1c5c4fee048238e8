// The data types of what can be dragged between panels.

/** Holds an asset's name. */
export const ASSET_DRAG = 'application/x-wirework-asset';

/** Holds a `SymbolRef` as JSON. */
export const SYMBOL_DRAG = 'application/x-wirework-symbol';

/** Holds the path of a folder below `content/`. */
export const FOLDER_DRAG = 'application/x-wirework-folder';

/** Holds the label of a line of Place Actors. */
export const PLACEABLE_DRAG = 'application/x-wirework-placeable';

/** Marks a drag from the Palette or the Hierarchy. What it carries is the designer's `cargo`. */
export const WIDGET_DRAG = 'application/x-wirework-widget';
