import type { PinOptions } from '../declare/pins.ts';

/** A property that Details shows under a category. */
export function editable(category: string, tooltip: string, more?: PinOptions): PinOptions {
  return { category, tooltip, ...more };
}

/** Graphs change the property through a node of its own, so it has no Set node. */
export const SET_BY_NODE: PinOptions = { readOnly: true };

/** Graphs can read the property, and Details leaves it out. */
export const KEPT_BY_ENGINE: PinOptions = { onDefaults: 'hide', onInstances: 'hide', readOnly: true };
