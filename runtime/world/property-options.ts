import type { PinOptions } from '../declare/pins.ts';

/** A property that Details shows on the class and on each placed instance. */
export function editable(category: string, tooltip: string, more?: PinOptions): PinOptions {
  return { category, tooltip, onInstances: 'edit', ...more };
}

/** Graphs change the property through a node of its own, so it has no Set node. */
export const SET_BY_NODE: PinOptions = { readOnly: true };
