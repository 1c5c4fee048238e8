// Input scripts: what a player does, by frame, for runs without a screen.
import { z } from 'zod';
import type { Parsed } from '../project/decode.ts';
import { nearestSpan, parseDocument, type KeyPath } from '../project/json-document.ts';
import { MAX_PROBLEMS_PER_FILE } from '../project/limits.ts';
import { problemAt, validate } from '../project/validate.ts';
import { BUTTON_KEYS, GAMEPAD_AXES, keyLabel } from './keys.ts';

const frame = z.number().int().min(1);
const pixels = z.strictObject({ X: z.number().optional(), Y: z.number().optional() });
/** As `Name`, or with the widgets that hold it in front: `WBP_Menu.Name`. */
const control = z.string().min(1);

const entrySchema = z.strictObject({
  frame,
  /** The last frame of the range. */
  to: frame.optional(),
  keys: z.array(z.string()).optional(),
  /** Pixels in each frame, with Y downward as on a screen. */
  mouse: pixels.optional(),
  wheel: z.number().optional(),
  axes: z.record(z.string(), z.number()).optional(),
  cursor: pixels.nullable().optional(),
  command: z.string().optional(),
  click: control.optional(),
  type: z.strictObject({ control, text: z.string(), commit: z.boolean().optional() }).optional(),
  slide: z.strictObject({ control, value: z.number() }).optional(),
  select: z.strictObject({ control, option: z.string() }).optional(),
});

export type InputScriptEntry = z.infer<typeof entrySchema>;
export type InputScript = readonly InputScriptEntry[];

export function parseInputScript(source: string | Uint8Array, file: string): Parsed<InputScript> {
  const { value: document, problems } = parseDocument(source, file, 0, true);
  if (!document) return { problems };
  const parsed = validate(z.array(entrySchema), document, document.root);
  const faults = (parsed.value ?? []).flatMap((entry, index) =>
    Array.from(faultsIn(entry), ([path, text]) =>
      problemAt(document, nearestSpan(document.root, [index, ...path]), text),
    ),
  );
  return faults.length > 0 ? { problems: faults.slice(0, MAX_PROBLEMS_PER_FILE) } : parsed;
}

export function lastFrameOf(script: InputScript): number {
  return script.reduce((last, entry) => Math.max(last, entry.to ?? entry.frame), 0);
}

export function* faultsIn({
  frame: from,
  to = from,
  keys = [],
  axes = {},
}: InputScriptEntry): Generator<[KeyPath, string]> {
  if (to < from) yield [['to'], `"to" is ${to}, which is before frame ${from}.`];
  for (const [index, key] of keys.entries())
    if (!BUTTON_KEYS.includes(key))
      yield [['keys', index], `"${key}" is not a key that can be held. ${keyAdvice(key)}`];
  for (const [axis, value] of Object.entries(axes)) {
    if (!GAMEPAD_AXES.includes(axis)) yield [['axes', axis], `"${axis}" is not one of: ${GAMEPAD_AXES.join(', ')}.`];
    else if (Math.abs(value) > 1) yield [['axes', axis], `${axis} must be from -1 to 1, not ${value}.`];
  }
}

function keyAdvice(typed: string): string {
  const plain = (text: string): string => text.replace(/[\s_]/g, '').toLowerCase();
  const meant =
    BUTTON_KEYS.find((key) => plain(keyLabel(key)) === plain(typed)) ??
    BUTTON_KEYS.find((key) => plain(typed).length > 2 && plain(key).includes(plain(typed)));
  return meant ? `Did you mean "${meant}"?` : "Use Unreal's names, such as W, SpaceBar or LeftMouseButton.";
}
