import type { Register } from '#runtime/compiler/ir.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { declareNode, NodeFault, type NodeOffer, type PinSpec } from '#runtime/declare/node.ts';
import { setting } from '#runtime/declare/settings.ts';
import { labelOf } from '#runtime/project/names.ts';
import { CONSTRUCTION_SCRIPT } from '#runtime/project/schema.ts';
import { isA, type ClassInfo, type FunctionInfo } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { BOOL } from '#runtime/types/type.ts';
import { isValid, type WorldObject } from '#runtime/world/world-object.ts';
import { findMember, memberOffers, ownerOf, ownerSetting, targetPin } from '../members.ts';
import { callArguments, callPins, finishCall } from './call-pins.ts';

export function functionAccessFault(
  { name, spec, symbol }: FunctionInfo,
  { owner, self }: GraphScope,
): string | undefined {
  if (spec.access === 'private' && owner.name !== symbol.asset)
    return `${name} is private to ${symbol.asset}. Change its access, or call it from there.`;
  if (spec.access !== 'protected' || isA(self, symbol.asset)) return undefined;
  return `${name} is protected: only ${symbol.asset} and its children can call it. Change its access.`;
}

function targetPins(owner: ClassInfo): PinSpec[] {
  if (owner.kind === 'function-library') return [];
  return [owner.kind === 'interface' ? { ...targetPin(owner), type: 'Object' } : targetPin(owner)];
}

function* callOffers(scope: GraphScope): Generator<NodeOffer> {
  yield* memberOffers(
    scope,
    (info) => info.functions,
    (fn) => {
      const { name, spec, owner } = fn;
      if (
        name === CONSTRUCTION_SCRIPT ||
        (fn.overrides?.owner.kind === 'interface' && owner !== scope.self) ||
        functionAccessFault(fn, scope)
      )
        return undefined;
      const title = owner.kind === 'interface' ? `${labelOf(name)} (Message)` : labelOf(name);
      return {
        title,
        category: spec.category ?? 'Call Function',
        keywords: `call ${name} ${spec.keywords ?? ''}`,
        with: { function: name },
      };
    },
  );
}

/** A message to None, or to an object without the interface, gives zero values and no warning. */
function sendMessage(
  code: NodeCode,
  { name, outputs }: FunctionInfo,
  to: ClassInfo,
  target: Register,
  inputs: Register[],
): Register[] {
  const types = outputs.map(({ type }) => type);
  const interfaceName = to.name;
  const listens = code.native(
    (object: WorldObject | null) => isValid(object) && object.isA(interfaceName),
    [target],
    BOOL,
  );
  return code.choose(
    listens,
    types,
    () => code.call({ method: name }, target, inputs, types),
    () => code.zeros(types),
  );
}

export const callFunction = declareNode('Function.Call', {
  title: 'Call Function',
  description: "Calls a function or an event: of self, of another object, of a library, or as an interface's message.",
  unreal: ['K2Node_CallFunction', 'K2Node_Message'],
  settings: { function: setting.symbol(), class: ownerSetting },
  shape(settings, scope) {
    const owner = ownerOf(scope, settings.class);
    const fn = findMember(owner.functions, owner, 'function or event', settings.function);
    const { pure, compactTitle, tooltip, deprecated, developmentOnly } = fn.spec;
    return {
      title: labelOf(fn.name),
      subtitle: owner.kind === 'function-library' ? undefined : `Target is ${labelOf(owner.name)}`,
      tooltip,
      style: compactTitle ? 'compact' : pure ? 'pure' : 'function',
      symbol: compactTitle,
      developmentOnly: developmentOnly && !pure,
      ...callPins(fn, targetPins(owner)),
      uses: { function: fn.symbol },
      error: functionAccessFault(fn, scope),
      warning: deprecated === undefined ? undefined : `${fn.name} is deprecated. ${deprecated}`.trim(),
    };
  },
  offers: callOffers,
  lower(code, settings) {
    const owner = ownerOf(code.scope, settings.class);
    const fn = owner.functions.get(settings.function)!;
    const types = fn.outputs.map(({ type }) => type);
    const target = code.target();
    const inputs = callArguments(code, fn);
    const callee = { method: fn.name, class: owner.kind === 'function-library' ? owner.name : undefined };
    const results =
      owner.kind === 'interface'
        ? sendMessage(code, fn, owner, target ?? code.self(), inputs)
        : code.guarded(target, `call ${fn.name}`, types, () => code.call(callee, target, inputs, types));
    finishCall(code, fn, results);
  },
});

type Inherited = Pick<FunctionInfo, 'inputs' | 'outputs' | 'spec'> & {
  readonly title: string;
  readonly symbol?: FunctionInfo['symbol'];
};

/** `name` is a function's, or the type of an engine event's node, such as `Event.Tick`. */
function findInherited(scope: GraphScope, name: string): Inherited {
  const { parent } = scope.owner;
  const fn = parent?.functions.get(name);
  if (fn) return { ...fn, title: labelOf(name) };
  const event = scope.symbols.library.nodes.get(name);
  if (!parent || !event?.entries || event.settings)
    throw new NodeFault(`The parent class has no function named ${name}. Delete this node.`);
  const inputs = event
    .shape({}, scope)
    .outputs.filter((pin) => pin.type !== 'exec')
    .map((pin) => {
      const type = typeof pin.type === 'string' ? scope.symbols.type(pin.type) : pin.type;
      return {
        name: pin.name,
        type,
        spec: { name: pin.name, type: type.id },
        symbol: { kind: 'input', asset: name, name: pin.name } as const,
      };
    });
  return { title: event.title.replace(/^Event /, ''), inputs, outputs: [], spec: {} };
}

function* parentOffers(scope: GraphScope): Generator<NodeOffer> {
  const { owner, symbols } = scope;
  if (owner.parent?.kind !== 'blueprint') return;
  const engineEvents = [...symbols.library.nodes.values()].filter(
    (node) => node.entries && !node.settings && [...(node.offers?.(scope) ?? [])].length > 0,
  );
  const overridden = [...owner.parent.functions.values()].filter((fn) => owner.functions.get(fn.name)?.owner === owner);
  for (const name of [...overridden.map((fn) => fn.name), ...engineEvents.map((node) => node.type)]) {
    yield { title: `Parent: ${findInherited(scope, name).title}`, with: { function: name } };
  }
}

export const callParent = declareNode('Function.CallParent', {
  title: 'Call Parent Function',
  category: 'Call Function',
  description: "Runs the parent class's version of a function or an event that this class overrides.",
  keywords: 'super base',
  unreal: 'K2Node_CallParentFunction',
  settings: { function: setting.symbol() },
  shape(settings, scope) {
    const inherited = findInherited(scope, settings.function);
    return {
      title: `Parent: ${inherited.title}`,
      style: inherited.spec.pure ? 'pure' : 'function',
      ...callPins(inherited, []),
      uses: inherited.symbol && { function: inherited.symbol },
    };
  },
  offers: parentOffers,
  lower(code, { function: method }) {
    const inherited = findInherited(code.scope, method);
    const parent = code.scope.owner.parent!.name;
    const inputs = callArguments(code, inherited);
    // A parent that does not handle an engine event has nothing to run.
    const handled = inherited.symbol !== undefined || code.handles(parent, method);
    finishCall(
      code,
      inherited,
      handled
        ? code.call(
            { method, class: parent },
            undefined,
            inputs,
            inherited.outputs.map(({ type }) => type),
          )
        : [],
    );
  },
});
