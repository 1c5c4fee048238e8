import { z } from 'zod';
import { create } from 'zustand';
import { recallView, rememberView } from '../state/view-state.ts';

const KEY = 'graph-minimap';

/** The remembered view is the truth, since it changes with the project. This only tells of a toggle. */
const useToggles = create(() => 0);

export function minimapShows(): boolean {
  return recallView(KEY, z.boolean()) ?? false;
}

export function useMinimapShows(): boolean {
  useToggles();
  return minimapShows();
}

export function toggleMinimap(): void {
  rememberView(KEY, !minimapShows());
  useToggles.setState((count) => count + 1, true);
}
