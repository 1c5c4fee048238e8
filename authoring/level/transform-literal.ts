// Transforms as project files hold them.
import { IDENTITY_TRANSFORM } from '#runtime/math/transform.ts';
import type { Transform } from '#runtime/math/types.ts';
import type { Json } from '#runtime/project/schema.ts';
import type { Symbols } from '#runtime/symbols/symbols.ts';
import { completeLiteral } from '../literal-editing.ts';

export const TRANSFORM_PARTS = ['Location', 'Rotation', 'Scale'] as const;

export function readTransform(symbols: Symbols, literal: Json | undefined): Transform {
  return completeLiteral(symbols.type('transform'), literal) as Transform;
}

/** Leaves out every number that is at its default, and gives nothing for the identity. */
export function writeTransform(transform: Transform): Json | undefined {
  const parts = TRANSFORM_PARTS.flatMap((part) => {
    const defaults: Readonly<Record<string, number>> = IDENTITY_TRANSFORM[part];
    const numbers = Object.entries(transform[part]).filter(([axis, number]) => number !== defaults[axis]);
    return numbers.length > 0 ? [[part, Object.fromEntries(numbers)] as const] : [];
  });
  return parts.length > 0 ? Object.fromEntries(parts) : undefined;
}

/** Drops the noise that arithmetic leaves, so that a file reads 90 and not 89.99999999999999. */
export function roundTransform({ Location, Rotation, Scale }: Transform): Transform {
  const round = <T extends Record<string, number>>(part: T): T =>
    Object.fromEntries(Object.entries(part).map(([axis, number]) => [axis, Math.round(number * 1e4) / 1e4 + 0])) as T;
  return { Location: round(Location), Rotation: round(Rotation), Scale: round(Scale) };
}
