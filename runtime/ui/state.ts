import { tickGroup } from '../world/ticking.ts';
import type { World } from '../world/world.ts';
import type { UserWidget } from './user-widget.ts';

export interface UiState {
  /** Those in the viewport, from back to front. */
  widgets: readonly UserWidget[];
}

export function emptyUiState(): UiState {
  return { widgets: [] };
}

/** The last part of a step. It runs while the game is paused too. */
export function stepUi(world: World): void {
  tickGroup(world, 'widgets');
}
