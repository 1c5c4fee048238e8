// Which variable a Get or Set node means, and how the node reaches it.
import type { Register } from '#runtime/compiler/ir.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { INTERNAL, temporaryStorage, type Operand, type Storage } from '#runtime/compiler/operands.ts';
import type { NodeOffer, PinSpec } from '#runtime/declare/node.ts';
import { setting } from '#runtime/declare/settings.ts';
import { labelOf } from '#runtime/project/names.ts';
import type { ParameterInfo, VariableInfo } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import type { Reference } from '#runtime/types/value.ts';
import type { WorldObject } from '#runtime/world/world-object.ts';
import { findMember, memberOffers, ownerOf, ownerSetting, targetPin } from '../members.ts';

export const variableSettings = { variable: setting.symbol(), class: ownerSetting };

export interface VariableSettings {
  readonly variable: string;
  readonly class: string;
}

export type AnyVariable = VariableInfo | ParameterInfo;

function localsOf({ root }: GraphScope): readonly ParameterInfo[] {
  return root.kind === 'function' ? [...root.locals, ...root.inputs] : root.locals;
}

/** A local or a function's input hides a member of the same name. */
export function findVariable({ variable, class: className }: VariableSettings, scope: GraphScope): AnyVariable {
  const local = className === '' ? localsOf(scope).find(({ name }) => name === variable) : undefined;
  const owner = ownerOf(scope, className);
  return local ?? findMember(owner.variables, owner, 'variable', variable);
}

export function targetPins(settings: VariableSettings, scope: GraphScope): PinSpec[] {
  return settings.class === '' ? [] : [targetPin(ownerOf(scope, settings.class))];
}

export function valuePin({ name, type, spec }: AnyVariable): PinSpec {
  return { name: 'Value', label: labelOf(name), type, tooltip: spec.tooltip, bitmask: spec.bitmask };
}

export function accessFault(variable: AnyVariable, scope: GraphScope, writing: boolean): string | undefined {
  if (!('owner' in variable)) return undefined;
  const { name, owner, spec } = variable;
  if (spec.private && owner !== scope.owner)
    return `${name} is private to ${owner.name}. Make it public, or use a function of that class.`;
  return writing && spec.readOnly
    ? `${name} is read-only. ${owner.kind === 'native' ? 'Use the node that sets it.' : 'Delete this node, or clear Read Only on the variable.'}`
    : undefined;
}

export function* variableOffers(
  scope: GraphScope,
  verb: string,
  accepts: (variable: AnyVariable) => boolean,
): Generator<NodeOffer> {
  const row = (variable: AnyVariable, category: string): NodeOffer | undefined =>
    accepts(variable) && !accessFault(variable, scope, verb === 'Set')
      ? {
          title: `${verb} ${labelOf(variable.name)}`,
          category,
          keywords: variable.name,
          with: { variable: variable.name },
        }
      : undefined;
  yield* localsOf(scope).flatMap((local) => row(local, 'Variables|Local') ?? []);
  yield* memberOffers(
    scope,
    (info) => info.variables,
    (variable) =>
      row(
        variable,
        ['Variables', variable.origin === 'actor' ? 'Placed Actors' : variable.spec.category].filter(Boolean).join('|'),
      ),
  );
}

export function variableOperand(code: NodeCode, settings: VariableSettings): Operand {
  const variable = findVariable(settings, code.scope);
  const storage = variableStorage(code, settings);
  return 'owner' in variable && variable.spec.readOnly
    ? { type: storage.type, load: storage.load, readOnly: variable.name }
    : storage;
}

export function variableStorage(code: NodeCode, settings: VariableSettings): Storage {
  const variable = findVariable(settings, code.scope);
  return 'owner' in variable ? memberStorage(code, variable) : code.local(variable);
}

/** The getter and the setter themselves reach the variable directly. */
function isInAccessor({ scope }: NodeCode, { spec }: VariableInfo): boolean {
  return scope.root.kind === 'function' && (scope.root.graph === spec.getter || scope.root.graph === spec.setter);
}

function memberStorage(code: NodeCode, variable: VariableInfo): Storage {
  const { name, type } = variable;
  const { getter, setter } = isInAccessor(code, variable) ? { getter: undefined, setter: undefined } : variable.spec;
  const target = code.target();
  const direct = code.member(variable, target);
  const read = (): Register[] => (getter ? code.call({ method: getter }, target, [], [type]) : [direct.load()]);
  const write = (value: Register): Register[] => {
    if (setter) code.call({ method: setter }, target, [value], []);
    else direct.store(value);
    return [];
  };
  const viaAccessors = (object: WorldObject): Reference => ({
    get: () => (getter ? object.call(getter)![0]! : object.get(name)),
    set: (value) => (setter ? void object.call(setter, value) : object.set(name, value)),
  });
  const hasAccessor = (getter ?? setter) !== undefined;
  const refer = (): Register[] => [
    hasAccessor ? code.native(viaAccessors, [target ?? code.self()], INTERNAL) : direct.reference(),
  ];
  const referToNothing = (): Register[] => [temporaryStorage(code, type, code.constant(type)).reference()];
  return {
    type,
    watched: hasAccessor || direct.watched,
    load: () => code.guarded(target, `read ${name}`, [type], read)[0]!,
    store: (value) => void code.guarded(target, `set ${name}`, [], () => write(value)),
    reference: () => code.guarded(target, `pass ${name}`, [INTERNAL], refer, referToNothing)[0]!,
  };
}
