// What the components of a Widget Blueprint hold besides their values.
import { z } from 'zod';
import { curveSchema } from './curve-schema.ts';

const track = z.object({
  /** The widget itself when left out. */
  control: z.string().optional(),
  /** The path to a number, a bool or an enum, such as `RenderTransform.Scale.X`. */
  property: z.string().min(1),
  keys: curveSchema.shape.keys.unwrap().valueType,
});

export const widgetFields = {
  /** By property: the function or the variable of the Widget Blueprint that gives its value in each frame. */
  bindings: z.record(z.string(), z.string()).optional(),
  /** The tracks of a widget animation. */
  animates: z.array(track).optional(),
};

export type WidgetTrack = z.infer<typeof track>;
