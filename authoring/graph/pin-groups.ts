// The pins that Add Pin makes. One step of a `count` or `cases` setting gives one group, such as a key and its value.
import type { NodeShape } from '#runtime/analysis/shape.ts';
import { MAX_ADDED_PINS } from '#runtime/declare/settings.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { SIDES, type PinRef } from './links.ts';

export interface GrowingSetting {
  readonly name: string;
  readonly size: number;
  readonly min: number;
  readonly max: number;
  /** For a `cases` setting. */
  readonly cases?: readonly string[];
}

export function growingSetting({ declaration, settings, placeholder }: NodeShape): GrowingSetting | undefined {
  for (const [name, { form }] of Object.entries(placeholder ? {} : (declaration?.settings ?? {}))) {
    if (form.kind === 'count') return { name, size: settings[name] as number, min: form.min, max: form.max };
    if (form.kind !== 'cases') continue;
    const cases = settings[name] as readonly string[];
    return { name, size: cases.length, min: 0, max: MAX_ADDED_PINS, cases };
  }
  return undefined;
}

export type PinGroup = readonly Omit<PinRef, 'node'>[];

export function pinGroups(shape: NodeShape, scope: GraphScope): PinGroup[] {
  const growing = growingSetting(shape);
  if (!growing) return [];
  const pinsAt = (size: number): PinGroup => {
    const spec = shape.declaration!.shape(
      { ...shape.settings, [growing.name]: growing.cases?.slice(0, size) ?? size },
      scope,
    );
    return SIDES.flatMap((side) => spec[side].map(({ name }) => ({ side, pin: name })));
  };
  const seen = new Set<string>();
  const unseen = (size: number): PinGroup =>
    pinsAt(size).filter(({ side, pin }) => !seen.has(side + pin) && seen.add(side + pin));
  unseen(0);
  return Array.from({ length: growing.size }, (_, index) => unseen(index + 1));
}

/** A pin's number is its meaning here, so closing a gap would change what the later wires do. */
const NUMBERED = new Set(['Flow.SwitchOnInt', 'Flow.SelectByInt']);

/** The group that Remove Pin would take away, or nothing if this pin has to stay. */
export function removableGroup(shape: NodeShape, scope: GraphScope, ref: Omit<PinRef, 'node'>): number | undefined {
  const growing = growingSetting(shape);
  if (!growing || growing.size <= growing.min) return undefined;
  const index = pinGroups(shape, scope).findIndex((group) =>
    group.some(({ side, pin }) => side === ref.side && pin === ref.pin),
  );
  return index < 0 || (NUMBERED.has(shape.declaration!.type) && index < growing.size - 1) ? undefined : index;
}
