// A path such as `RenderTransform.Scale.X` or `Character.Health`: a variable, then fields or variables below it.
import type { ClassInfo, SymbolRef, VariableInfo } from '../symbols/members.ts';
import type { Type } from '../types/type.ts';
import type { StructValue, Value } from '../types/value.ts';
import { WorldObject } from '../world/world-object.ts';

export interface PathStep {
  readonly type: Type;
  readonly symbol: SymbolRef;
  /** Left out for a field of a struct. */
  readonly variable?: VariableInfo;
}

/** A step for each part, up to the first that names nothing. */
export function resolvePath(info: ClassInfo, parts: readonly string[]): PathStep[] {
  const steps: PathStep[] = [];
  for (const name of parts) {
    const above = steps.at(-1)?.type;
    const variable = (!above ? info : above.kind === 'object' ? above.class : undefined)?.variables.get(name);
    const field = above?.kind === 'struct' && !above.opaque && above.fields.find((other) => other.name === name);
    if (variable) steps.push({ type: variable.type, symbol: variable.symbol, variable });
    else if (field) steps.push({ type: field.type, symbol: { kind: 'field', asset: above.id, name } });
    else break;
  }
  return steps;
}

/** Undefined where the path meets None. */
export function readPath(object: WorldObject, parts: readonly string[]): Value | undefined {
  let value: Value | undefined = object;
  for (const name of parts) {
    if (!(value instanceof WorldObject)) value = (value as StructValue | null | undefined)?.[name];
    else if (value.destroyed) return undefined;
    else {
      const getter: string | undefined = value.class.info.variables.get(name)?.spec.getter;
      value = getter === undefined ? value.get(name) : value.call(getter)?.[0];
    }
  }
  return value;
}

/** Below its variable, the path goes through structs only. */
export function writePath(object: WorldObject, [variable = '', ...fields]: readonly string[], value: Value): void {
  const replaced = (whole: Value, [field, ...rest]: readonly string[]): Value =>
    field === undefined
      ? value
      : { ...(whole as StructValue), [field]: replaced((whole as StructValue)[field]!, rest) };
  object.set(variable, replaced(object.get(variable), fields));
}
