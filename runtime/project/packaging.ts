// The settings of an exported game.
import { z } from 'zod';

export const WINDOW_SIDE = { min: 160, max: 16_384 };

export const packagingSchema = z.object({
  /** Names the game's saves in a browser, whatever its name and address. */
  id: z.string().optional(),
  version: z
    .string()
    .regex(/^(0|[1-9]\d{0,4})(\.(0|[1-9]\d{0,4})){2}$/, 'A version is three numbers, such as 1.0.0')
    .optional(),
  /** A texture. */
  icon: z.string().optional(),
  width: z.int().min(WINDOW_SIDE.min).max(WINDOW_SIDE.max).optional(),
  height: z.int().min(WINDOW_SIDE.min).max(WINDOW_SIDE.max).optional(),
  fullscreen: z.boolean().optional(),
  /** The player cannot resize the window. */
  fixedSize: z.boolean().optional(),
  /** Assets to export although nothing refers to them. */
  alwaysInclude: z.array(z.string()).optional(),
});

export type PackagingSettings = z.infer<typeof packagingSchema>;
export type Packaging = PackagingSettings & Required<Omit<PackagingSettings, 'id' | 'icon'>>;

export const DEFAULT_PACKAGING: Packaging = {
  version: '1.0.0',
  width: 1280,
  height: 720,
  fullscreen: false,
  fixedSize: false,
  alwaysInclude: [],
};

export function packagingOf({ packaging }: { readonly packaging?: PackagingSettings }): Packaging {
  return { ...DEFAULT_PACKAGING, ...packaging };
}
