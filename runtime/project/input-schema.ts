// The project setting `input`. Keys are free text, so that a project can hold those of devices that Wirework lacks.
import { z } from 'zod';

export const ACTION_TYPES = ['bool', 'float', 'vector2d', 'vector'] as const;
export const NEGATED_AXES = ['XYZ', 'X', 'Y', 'Z', 'XY', 'XZ', 'YZ'] as const;
export const SWIZZLE_ORDERS = ['YXZ', 'ZYX', 'XZY', 'YZX', 'ZXY'] as const;

/** What the keys mean when they are left out. */
export const INPUT_DEFAULTS = { axes: 'XYZ', order: 'YXZ', lower: 0.2, upper: 1, hold: 1, tap: 0.2 } as const;

const name = z.string().min(1);
const flag = z.boolean().optional();
const number = z.number().optional();
const amount = z.number().min(0).optional();
/** Not chosen yet when left out. */
const key = z.string().optional();

const modifier = z.discriminatedUnion('type', [
  z.object({ type: z.literal('negate'), axes: z.enum(NEGATED_AXES).optional() }),
  z.object({ type: z.literal('swizzle'), order: z.enum(SWIZZLE_ORDERS).optional() }),
  z.object({ type: z.literal('scale'), x: number, y: number, z: number }),
  z.object({ type: z.literal('deadZone'), lower: amount, upper: amount, axial: flag }),
]);

const trigger = z.discriminatedUnion('type', [
  z.object({ type: z.literal('down') }),
  z.object({ type: z.literal('pressed') }),
  z.object({ type: z.literal('released') }),
  z.object({ type: z.literal('hold'), seconds: amount, oneShot: flag }),
  z.object({ type: z.literal('tap'), seconds: amount }),
]);

const rules = { modifiers: z.array(modifier).optional(), triggers: z.array(trigger).optional() };

const action = z.object({ name, type: z.enum(ACTION_TYPES).optional(), ...rules });
const keyMapping = z.object({ action: name, key, ...rules });
/** An `active` context is on from the start, with its `priority`. */
const context = z.object({
  name,
  active: flag,
  priority: z.number().int().optional(),
  mappings: z.array(keyMapping).optional(),
});

const chord = z.object({ key, shift: flag, ctrl: flag, alt: flag, cmd: flag });
const scaledKey = z.object({ key, scale: number });
const actionMapping = z.object({ name, keys: z.array(chord).optional() });
const axisMapping = z.object({ name, keys: z.array(scaledKey).optional() });
const axisConfig = z.object({ key, deadZone: amount, sensitivity: number, exponent: amount, invert: flag });

export const inputSchema = z.object({
  actions: z.array(action).optional(),
  contexts: z.array(context).optional(),
  actionMappings: z.array(actionMapping).optional(),
  axisMappings: z.array(axisMapping).optional(),
  axisConfig: z.array(axisConfig).optional(),
});

export type InputSettings = z.infer<typeof inputSchema>;
export type InputAction = z.infer<typeof action>;
export type ActionType = (typeof ACTION_TYPES)[number];
export type InputModifier = z.infer<typeof modifier>;
export type InputTrigger = z.infer<typeof trigger>;
export type KeyMapping = z.infer<typeof keyMapping>;
export type MappingContext = z.infer<typeof context>;
export type Chord = z.infer<typeof chord>;
export type ScaledKey = z.infer<typeof scaledKey>;
export type AxisConfig = z.infer<typeof axisConfig>;
