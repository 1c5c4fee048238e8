// The settings that all viewports share.
import { create } from 'zustand';

export type GizmoMode = 'translate' | 'rotate' | 'scale';

export interface SceneTools {
  readonly mode: GizmoMode;
  readonly snap: boolean;
  /** Moves and turns go along the object's own axes. */
  readonly local: boolean;
  /** Goes up each time that the user asks to see the selection. */
  readonly focusRequests: number;
}

export const useSceneTools = create<SceneTools>(() => ({
  mode: 'translate',
  snap: true,
  local: false,
  focusRequests: 0,
}));

export function focusSelection(): void {
  useSceneTools.setState(({ focusRequests }) => ({ focusRequests: focusRequests + 1 }));
}
