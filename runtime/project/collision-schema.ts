// The project setting `collision`.
import { z } from 'zod';

/** The simulation tells 16 kinds of object apart, and six are built in. */
export const MAX_CUSTOM_OBJECT_CHANNELS = 10;

const name = z.string().min(1);
const response = z.enum(['Ignore', 'Overlap', 'Block']);

/** `response` is that of every shape that names none for this channel: `Block` when left out. */
const channel = z.object({ name, kind: z.enum(['object', 'trace']), response: response.optional() });

/** One with the name of a built-in preset changes that preset. */
const preset = z.object({
  name,
  enabled: z.enum(['NoCollision', 'QueryOnly', 'PhysicsOnly', 'QueryAndPhysics']).optional(),
  objectType: name.optional(),
  responses: z.record(name, response).optional(),
});

export const collisionSchema = z.object({
  channels: z.array(channel).optional(),
  presets: z.array(preset).optional(),
});

export type CollisionSettings = z.infer<typeof collisionSchema>;
export type CustomChannel = z.infer<typeof channel>;
export type CustomPreset = z.infer<typeof preset>;
