// The settings that all viewports share.
import { create } from 'zustand';
import type { Transform } from '#runtime/math/types.ts';

export type GizmoMode = 'translate' | 'rotate' | 'scale';

/** Centimetres, degrees and scale. */
export const SNAP_SIZES: Record<GizmoMode, readonly number[]> = {
  translate: [1, 5, 10, 50, 100, 500, 1000],
  rotate: [1, 5, 10, 15, 30, 45, 90],
  scale: [0.0625, 0.1, 0.125, 0.25, 0.5, 1],
};

export interface SceneTools {
  readonly mode: GizmoMode;
  readonly snap: boolean;
  readonly snapSizes: Readonly<Record<GizmoMode, number>>;
  /** Moves and turns go along the object's own axes. */
  readonly local: boolean;
  /** Goes up each time that the user asks to see the selection. */
  readonly focusRequests: number;
  /** Goes up each time that the user asks to drop the selection to the floor. */
  readonly dropRequests: number;
}

export const useSceneTools = create<SceneTools>(() => ({
  mode: 'translate',
  snap: true,
  snapSizes: { translate: 10, rotate: 10, scale: 0.25 },
  local: false,
  focusRequests: 0,
  dropRequests: 0,
}));

export function focusSelection(): void {
  useSceneTools.setState(({ focusRequests }) => ({ focusRequests: focusRequests + 1 }));
}

export function dropSelection(): void {
  useSceneTools.setState(({ dropRequests }) => ({ dropRequests: dropRequests + 1 }));
}

/** What a gizmo drag that is under way has changed, by the name of the actor or the component. Details shows it. */
export const useDragged = create<ReadonlyMap<string, Partial<Transform>>>(() => new Map());
