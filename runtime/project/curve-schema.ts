import { z } from 'zod';

const key = z.object({
  time: z.number(),
  value: z.number(),
  /** How the curve goes on to the next key. `linear` when left out. */
  interp: z.enum(['constant', 'linear', 'cubic']).optional(),
  /** Slopes, in value for each second. One that is left out follows from the neighbouring keys. */
  arrive: z.number().optional(),
  leave: z.number().optional(),
  /** Its two tangents are edited apart, even while they are equal. */
  broken: z.boolean().optional(),
});

export const curveSchema = z.object({
  kind: z.literal('curve'),
  type: z.enum(['float', 'vector', 'color']),
  /** By channel: `Value` for a float, `X`, `Y` and `Z` for a vector, and `R`, `G`, `B` and `A` for a colour. */
  keys: z.record(z.string(), z.array(key)).optional(),
});

export type CurveAsset = z.infer<typeof curveSchema>;

export const TIMELINE_NODE = 'Timeline.Timeline';

export const trackSchema = z.object({
  name: z.string(),
  /** An event track has the one channel of a float, and only the times of its keys count. */
  type: z.enum(['float', 'vector', 'color', 'event']),
  /** A curve asset, which it follows in place of its own keys. */
  curve: z.string().optional(),
  keys: curveSchema.shape.keys,
});

/** What a Timeline node keeps under `with`. */
export const timelineSchema = z.object({
  name: z.string().optional(),
  length: z.number().optional(),
  useLastKeyframe: z.boolean().optional(),
  autoplay: z.boolean().optional(),
  loop: z.boolean().optional(),
  ignoreTimeDilation: z.boolean().optional(),
  tracks: z.array(trackSchema).optional(),
});

export type Track = z.infer<typeof trackSchema>;
