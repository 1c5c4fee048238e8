// The screens that the designer can preview on, and which of them each widget was last seen on.
import { useState } from 'react';
import { z } from 'zod';
import type { Vector2D } from '#runtime/math/types.ts';
import { recallView, rememberView } from '../state/view-state.ts';

export const SCREEN_SIDE = { min: 16, max: 8192 };

export const SCREENS: readonly (Vector2D & { readonly name: string })[] = [
  { name: '720p', X: 1280, Y: 720 },
  { name: '1080p', X: 1920, Y: 1080 },
  { name: '4K', X: 3840, Y: 2160 },
  { name: 'Laptop', X: 1440, Y: 900 },
  { name: 'Ultrawide', X: 3440, Y: 1440 },
  { name: 'Tablet', X: 2048, Y: 1536 },
  { name: 'Phone', X: 2532, Y: 1170 },
];

const side = z.number().min(SCREEN_SIDE.min).max(SCREEN_SIDE.max);
const schema = z.object({ mode: z.enum(['screen', 'custom', 'desired']), X: side, Y: side });

/** A custom size is in units, so it is not scaled as a screen is. */
export type PreviewSize = z.infer<typeof schema>;

export function usePreviewSize(asset: string): readonly [PreviewSize, (size: PreviewSize) => void] {
  const key = `preview-size/${asset}`;
  const [size, setSize] = useState<PreviewSize>(() => recallView(key, schema) ?? { mode: 'screen', X: 1920, Y: 1080 });
  const choose = (next: PreviewSize): void => {
    rememberView(key, next);
    setSize(next);
  };
  return [size, choose];
}
