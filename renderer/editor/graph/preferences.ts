// How one user likes the canvas. The browser keeps it for all projects. In browser mode each launch has an address,
// and so a storage, of its own: there the copy in the project's view state brings it back.
import { z } from 'zod';
import { recallView, rememberView } from '../state/view-state.ts';

export interface Preference<T> {
  get(): T;
  set(value: T): void;
}

function fromBrowser(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null');
  } catch {
    return undefined;
  }
}

function preference<T>(key: string, schema: z.ZodType<T>, usual: T): Preference<T> {
  return {
    get: () => schema.safeParse(fromBrowser(key)).data ?? recallView(key, schema) ?? usual,
    set(value) {
      rememberView(key, value);
      localStorage.setItem(key, JSON.stringify(value));
    },
  };
}

export const snapsToGrid = preference('graph/snap-to-grid', z.boolean(), true);
export const usesTrackpad = preference('graph/trackpad', z.boolean(), false);
/** The latest first. */
export const recentPicks = preference<readonly string[]>('graph-search/recent', z.array(z.string()), []);
