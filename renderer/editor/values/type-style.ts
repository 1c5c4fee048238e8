// How a type is named and coloured, wherever it shows.
import { labelOf } from '#runtime/project/names.ts';
import type { Type } from '#runtime/types/type.ts';

const BUILT_IN_LABELS = new Map([
  ['exec', 'Exec'],
  ['bool', 'Boolean'],
  ['byte', 'Byte'],
  ['int', 'Integer'],
  ['int64', 'Integer64'],
  ['float', 'Float'],
  ['name', 'Name'],
  ['string', 'String'],
  ['text', 'Text'],
  ['vector', 'Vector'],
  ['vector2d', 'Vector 2D'],
  ['vector4', 'Vector 4'],
  ['rotator', 'Rotator'],
  ['quat', 'Quat'],
  ['transform', 'Transform'],
  ['color', 'Linear Color'],
  ['Texture2D', 'Texture 2D'],
]);

/** Asset names such as `BP_Door` stay as their authors wrote them. */
export function classLabel(name: string): string {
  return name.includes('_') ? name : labelOf(name);
}

export function typeLabel(type: Type): string {
  switch (type.kind) {
    case 'array':
      return `Array of ${typeLabel(type.item)}`;
    case 'set':
      return `Set of ${typeLabel(type.item)}`;
    case 'map':
      return `Map of ${typeLabel(type.key)} to ${typeLabel(type.value)}`;
    case 'class':
      return `${classLabel(type.class.name)} Class`;
    case 'delegate':
      return 'Delegate';
    case 'wildcard':
      return 'Wildcard';
    case 'unknown':
      return type.id;
    default:
      return BUILT_IN_LABELS.get(type.id) ?? classLabel(type.id);
  }
}

/** A CSS colour. A container has that of its items, and a map that of its keys. */
export function typeColor(type: Type): string {
  if (type.kind === 'array' || type.kind === 'set') return typeColor(type.item);
  if (type.kind === 'map') return typeColor(type.key);
  if (type.kind === 'enum' && type.namesAssets) return 'var(--pin-object)';
  const hasOwnColor = type.kind === 'struct' && ['vector', 'rotator', 'transform'].includes(type.id);
  return `var(--pin-${hasOwnColor ? type.id : type.kind})`;
}
