import type { VariableInfo } from '#runtime/symbols/members.ts';
import type { Type } from '#runtime/types/type.ts';

/** A reference has no literal in a running game, and a container may be too long to edit as it changes. */
function isPlain(type: Type): boolean {
  if (type.kind === 'struct') return type.fields.every((field) => isPlain(field.type));
  return !['object', 'delegate', 'array', 'set', 'map'].includes(type.kind);
}

/** Whether Details may change it in a running game. A Blueprint's variable need not be instance editable for that. */
export function changesInPlay({ origin, type, spec }: VariableInfo): boolean {
  return isPlain(type) && (origin === 'variable' ? spec.onInstances !== 'view' : spec.onInstances === 'edit');
}
