// Which specifiers mean something for which types.
import { elementTypes, type Type } from '#runtime/types/type.ts';

/** A map's specifiers are about its values. */
const heldType = (type: Type): Type => elementTypes(type).at(-1)!;

export function canClamp(type: Type): boolean {
  return ['byte', 'int', 'int64', 'float', 'vector', 'vector2d', 'vector4', 'rotator'].includes(heldType(type).id);
}

export function canBeBitmask(type: Type): boolean {
  return heldType(type).kind === 'int';
}

export function canHaveViewportHandle(type: Type): boolean {
  return ['vector', 'transform'].includes((type.kind === 'array' ? type.item : type).id);
}

export function canExpandAsExec(type: Type): boolean {
  return type.kind === 'enum' || type.kind === 'bool';
}
