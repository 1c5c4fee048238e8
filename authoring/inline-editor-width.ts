import { tweenEasing } from '#runtime/tweens/easings.ts';
import type { Type } from '#runtime/types/type.ts';

/** The height of a literal's editor on a node, in pixels. */
export const INLINE_EDITOR_HEIGHT = 18;

const STRUCT_WIDTHS = new Map([
  ['vector', 150],
  ['rotator', 150],
  ['vector2d', 100],
  ['color', 36],
]);

/** The width of a literal's editor on a node, or 0 for a type that has none. Node geometry is computed from it. */
export function inlineEditorWidth(type: Type, bitmask?: string): number {
  switch (type.kind) {
    case 'bool':
      return 16;
    case 'byte':
    case 'int':
      return bitmask ? 112 : 44;
    case 'int64':
    case 'float':
      return 52;
    case 'string':
    case 'name':
    case 'text':
      return 88;
    case 'enum':
      // An easing shows its curve beside its name.
      return type.id === tweenEasing.type ? 136 : 112;
    case 'class':
      return 112;
    case 'struct':
      // Other structs and containers open their editor from a small button.
      return STRUCT_WIDTHS.get(type.id) ?? 24;
    case 'array':
    case 'set':
    case 'map':
      return 24;
    default:
      return 0;
  }
}
