import { z } from 'zod';

const key = z.object({
  time: z.number(),
  value: z.number(),
  /** How the curve goes on to the next key. `linear` when left out. */
  interp: z.enum(['constant', 'linear', 'cubic']).optional(),
  /** Slopes, in value for each second. One that is left out follows from the neighbouring keys. */
  arrive: z.number().optional(),
  leave: z.number().optional(),
});

export const curveSchema = z.object({
  kind: z.literal('curve'),
  type: z.enum(['float', 'vector', 'color']),
  /** By channel: `Value` for a float, `X`, `Y` and `Z` for a vector, and `R`, `G`, `B` and `A` for a colour. */
  keys: z.record(z.string(), z.array(key)).optional(),
});

export type CurveAsset = z.infer<typeof curveSchema>;
