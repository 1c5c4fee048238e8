import type { Json } from '#runtime/project/schema.ts';
import type { Type } from '#runtime/types/type.ts';

export interface ValueProps<T extends Type = Type, V extends Json | undefined = Json | undefined> {
  /** Its accessible name. Parts add their own: `Location X`. */
  readonly label: string;
  readonly type: T;
  /** The type's zero value shows when it is undefined. */
  readonly value: V;
  /** For a node: one line, as wide as `inlineEditorWidth` says. */
  readonly compact?: boolean;
  readonly min?: number;
  readonly max?: number;
  /** For an int: the enum whose entries name its bits. */
  readonly bitmask?: string;
  /** The level whose placed actors an object reference may name. */
  readonly level?: string;
  readonly disabled?: boolean;
  /** Gives a whole literal. A scrub calls it many times, and the edits that it applies become one undo step. */
  onChange(value: Json): void;
}
