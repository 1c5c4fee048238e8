// The usual controls of a character, with the names and signs that Unreal's tutorials expect.
import type { InputAction, InputModifier, KeyMapping } from '#runtime/project/input-schema.ts';

const NEGATE: InputModifier = { type: 'negate' };
const SWIZZLE: InputModifier = { type: 'swizzle' };
const DEAD_ZONE: InputModifier = { type: 'deadZone' };

function keysFor(action: string, keys: readonly string[], ...modifiers: InputModifier[]): KeyMapping[] {
  return keys.map((key) => (modifiers.length > 0 ? { action, key, modifiers } : { action, key }));
}

/** IA_Move is X right and Y forward. IA_Look goes straight into Add Controller Yaw Input and Pitch Input. */
export const STANDARD_ACTIONS: readonly InputAction[] = [
  { name: 'IA_Move', type: 'vector2d' },
  { name: 'IA_Look', type: 'vector2d' },
  { name: 'IA_Jump' },
];

export const STANDARD_CONTEXT = {
  name: 'IMC_Default',
  active: true,
  mappings: [
    ...keysFor('IA_Move', ['W', 'Up'], SWIZZLE),
    ...keysFor('IA_Move', ['S', 'Down'], SWIZZLE, NEGATE),
    ...keysFor('IA_Move', ['A', 'Left'], NEGATE),
    ...keysFor('IA_Move', ['D', 'Right']),
    ...keysFor('IA_Move', ['Gamepad_Left2D'], DEAD_ZONE),
    ...keysFor('IA_Look', ['Mouse2D'], { type: 'negate', axes: 'Y' }),
    ...keysFor('IA_Look', ['Gamepad_Right2D'], DEAD_ZONE),
    ...keysFor('IA_Jump', ['SpaceBar', 'Gamepad_FaceButton_Bottom']),
  ],
};
