import { z } from 'zod';
import type { Json } from './schema.ts';

const row = z.object({
  name: z.string().min(1),
  /** By field. One that is left out has its default. */
  values: z.record(z.string(), z.json() as z.ZodType<Json>).optional(),
});

export const tableSchema = z.object({
  kind: z.literal('table'),
  struct: z.string().min(1),
  rows: z.array(row).optional(),
});

export const textureSchema = z.object({
  kind: z.literal('texture'),
  width: z.number().int().positive(),
  height: z.number().int().positive(),
  mediaType: z.enum(['image/png', 'image/jpeg']),
  /** The image file, in Base64. */
  data: z.string(),
});

export const MAX_VOLUME = 4;

export const soundSchema = z.object({
  kind: z.literal('sound'),
  /** In seconds. */
  duration: z.number().positive(),
  channels: z.number().int().positive(),
  sampleRate: z.number().int().positive(),
  mediaType: z.enum(['audio/wav', 'audio/ogg', 'audio/mpeg']),
  looping: z.boolean().optional(),
  /** 1 when left out. */
  volume: z.number().min(0).max(MAX_VOLUME).optional(),
  /** The sound file, in Base64. */
  data: z.string(),
});

export type TableAsset = z.infer<typeof tableSchema>;
export type TableRow = z.infer<typeof row>;
export type TextureAsset = z.infer<typeof textureSchema>;
export type SoundAsset = z.infer<typeof soundSchema>;
