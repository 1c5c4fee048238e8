import { NodeFault, type NodeOffer, type PinSpec } from '#runtime/declare/node.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import type { EnumType } from '#runtime/types/type.ts';

export function findEnum({ symbols }: GraphScope, name: string): EnumType {
  const type = symbols.enums.get(name);
  if (type) return type;
  throw new NodeFault(name ? `There is no enum named ${name}. Restore it, or replace this node.` : 'Choose an enum.');
}

export function enumOffers(
  { symbols }: GraphScope,
  title: (id: string) => string,
  accepts = (_: EnumType): boolean => true,
): NodeOffer[] {
  return [...symbols.enums.values()].filter(accepts).map(({ id }) => ({ title: title(id), with: { enum: id } }));
}

/** A pin that is named after an entry, and is renamed with it. */
export function entryPin({ id }: EnumType, entry: string, type: string): PinSpec {
  return { name: entry, type, symbol: { kind: 'entry', asset: id, name: entry } };
}
