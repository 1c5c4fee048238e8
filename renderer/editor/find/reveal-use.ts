import { SETTINGS_FILE } from '#runtime/project/paths.ts';
import type { Place } from '#runtime/project/problem.ts';
import { reveal } from '../state/workspace.ts';

/** The only use outside every asset is the start level, in Project Settings. */
export function revealUse(place: Place): void {
  reveal(place.asset === undefined ? { file: SETTINGS_FILE } : place);
}
