// Checks the values that a class, a component or a placed actor gives to variables declared elsewhere.
import type { Problem } from '../project/problem.ts';
import type { Json } from '../project/schema.ts';
import type { ClassInfo, VariableInfo } from '../symbols/members.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { fits } from '../types/fit.ts';
import { literalFault, LiteralFault, type LiteralNames } from '../types/literals.ts';

/** The variable that a key of `values` names: `Health`, or `Mesh.Color` for a component's. */
export function variableAt(info: ClassInfo, key: string): VariableInfo | undefined {
  const dot = key.indexOf('.');
  return dot < 0
    ? info.variables.get(key)
    : info.components.get(key.slice(0, dot))?.class.variables.get(key.slice(dot + 1));
}

/** Says why a value is not applied, or nothing if it is. In a `level`, object references may name its actors. */
export function overrideFault(
  symbols: Symbols,
  info: ClassInfo,
  key: string,
  literal: Json,
  level?: ClassInfo,
): Pick<Problem, 'severity' | 'message'> | undefined {
  const variable = variableAt(info, key);
  if (!variable || variable.origin === 'component' || variable.origin === 'actor') {
    return {
      severity: 'warning',
      message: `${info.name} has no variable named ${key}, so this value is not used. Remove it.`,
    };
  }
  if (variable.spec.transient)
    return { severity: 'warning', message: `${key} is transient, so this value is not used. Remove it.` };
  const fault = literalFault(variable.type, literal, {
    classes: symbols.classes,
    actor: level && placedActorCheck(level),
  });
  return fault === undefined ? undefined : { severity: 'error', message: `${key}: ${fault} Enter the value again.` };
}

function placedActorCheck(level: ClassInfo): LiteralNames['actor'] {
  return (name, type) => {
    const actor = level.variables.get(name);
    if (actor?.origin !== 'actor') throw new LiteralFault(`${level.name} has no actor named ${name}.`);
    if (!fits(actor.type, type)) throw new LiteralFault(`${name} is not a ${type.id}.`);
    return null;
  };
}
