import { declareNode, NodeFault, type EntryPoint, type PinSpec } from '#runtime/declare/node.ts';
import { setting } from '#runtime/declare/settings.ts';
import { THEN } from '#runtime/declare/simple-nodes.ts';
import type { NodeCode } from '#runtime/compiler/node-code.ts';
import type { Operand } from '#runtime/compiler/operands.ts';
import { labelOf, memberNameFault } from '#runtime/project/names.ts';
import { CONSTRUCTION_SCRIPT } from '#runtime/project/schema.ts';
import type { DispatcherInfo, FunctionInfo, ParameterInfo, VariableInfo } from '#runtime/symbols/members.ts';
import type { GraphScope } from '#runtime/symbols/scope.ts';
import { delegateType } from '#runtime/types/type.ts';
import { findMember, parameterPin } from '../members.ts';

function eventOutputs(inputs: readonly ParameterInfo[]): PinSpec[] {
  const delegate = { name: 'Delegate', label: '', type: delegateType(inputs.map(({ type }) => type)) };
  return [delegate, THEN, ...inputs.map(parameterPin)];
}

function entryOf(method: string, inputs: readonly ParameterInfo[]): EntryPoint {
  return { method, pin: THEN.name, inputs: inputs.map(({ name }) => name) };
}

function delegateOutput(code: NodeCode, method: string): Operand {
  return code.delegate(method, code.self(), code.outputType('Delegate'));
}

function findEvent({ owner }: GraphScope, name: string): FunctionInfo {
  const event = owner.functions.get(name);
  if (event?.origin === 'event') return event;
  throw new NodeFault(memberNameFault(name) ?? `${name} cannot be an event here. Rename it.`);
}

function byReferenceFault({ inputs }: FunctionInfo): string | undefined {
  return inputs.some(({ spec }) => spec.byRef) ? 'An event takes no input by reference. Use a function.' : undefined;
}

export const customEvent = declareNode('Event.Custom', {
  title: 'Custom Event',
  category: 'Events',
  description: 'An event of your own. Call it like a function, or wire its red pin to a timer or a dispatcher.',
  keywords: 'add new',
  unreal: 'K2Node_CustomEvent',
  settings: { name: setting.symbol(), inputs: setting.parameters() },
  defines: ({ name, inputs }) => ({ name, inputs }),
  shape({ name }, scope) {
    const event = findEvent(scope, name);
    return {
      title: name,
      subtitle: 'Custom Event',
      style: 'event',
      inputs: [],
      outputs: eventOutputs(event.inputs),
      uses: { name: event.symbol },
      error: byReferenceFault(event),
    };
  },
  offers: () => [{ title: 'Add Custom Event', with: { name: 'CustomEvent' } }],
  entries: ({ name }, scope) => [entryOf(name, findEvent(scope, name).inputs)],
  computed: { Delegate: { reads: [], give: (code, { name }) => delegateOutput(code, name) } },
});

/** Whether a class can take over an inherited function with an event node. */
export function overridesAsEvent({ outputs, inputs, spec }: FunctionInfo): boolean {
  return outputs.length === 0 && !spec.pure && !inputs.some((input) => input.spec.byRef);
}

export const overrideEvent = declareNode('Event.Override', {
  title: 'Override Event',
  category: 'Events',
  description: 'Handles an event or a function without outputs that a parent class or an interface declares.',
  unreal: 'K2Node_Event',
  settings: { function: setting.symbol() },
  example: { function: 'ExampleMessage' },
  defines: (settings) => ({ name: settings.function }),
  shape({ function: name }, { owner }) {
    const event = findMember(owner.functions, owner, 'inherited event', name);
    return {
      title: `Event ${name}`,
      subtitle: `From ${event.symbol.asset}`,
      tooltip: event.spec.tooltip,
      style: 'event',
      inputs: [],
      outputs: eventOutputs(event.inputs),
      uses: { function: event.symbol },
      error: byReferenceFault(event),
    };
  },
  offers: ({ owner }) =>
    [...owner.functions.values()]
      .filter((fn) => fn.owner !== owner && overridesAsEvent(fn) && !fn.spec.sealed && fn.spec.access !== 'private')
      .filter((fn) => fn.name !== CONSTRUCTION_SCRIPT)
      .map(({ name }) => ({ title: `Event ${name}`, with: { function: name } })),
  entries: ({ function: name }, { owner }) => [entryOf(name, owner.functions.get(name)!.inputs)],
  computed: { Delegate: { reads: [], give: (code, settings) => delegateOutput(code, settings.function) } },
});

/** The dispatchers of the component, control or placed actor that a variable stands for. */
function dispatchersOf({ origin, type }: VariableInfo): ReadonlyMap<string, DispatcherInfo> {
  return (origin === 'component' || origin === 'actor') && type.kind === 'object' ? type.class.dispatchers : new Map();
}

function findBound({ owner }: GraphScope, variableName: string, name: string): [VariableInfo, DispatcherInfo] {
  const variable = findMember(owner.variables, owner, 'component or placed actor', variableName);
  const dispatcher = dispatchersOf(variable).get(name);
  if (!dispatcher) throw new NodeFault(`${variableName} has no event named ${name}. Add it, or delete this node.`);
  return [variable, dispatcher];
}

export const boundEvent = declareNode('Event.Bound', {
  title: 'Component Event',
  category: 'Events',
  description: 'Fires when a component, a control or a placed actor calls one of its dispatchers.',
  unreal: ['K2Node_ComponentBoundEvent', 'K2Node_ActorBoundEvent'],
  settings: { variable: setting.symbol(), dispatcher: setting.symbol() },
  shape(settings, scope) {
    const [variable, dispatcher] = findBound(scope, settings.variable, settings.dispatcher);
    return {
      title: `${labelOf(dispatcher.name)} (${variable.name})`,
      tooltip: dispatcher.tooltip,
      style: 'event',
      inputs: [],
      outputs: [THEN, ...dispatcher.inputs.map(parameterPin)],
      uses: { variable: variable.symbol, dispatcher: dispatcher.symbol },
    };
  },
  offers: ({ owner }) =>
    [...owner.variables.values()].flatMap((variable) =>
      [...dispatchersOf(variable).keys()].map((dispatcher) => ({
        title: `${labelOf(dispatcher)} (${variable.name})`,
        category: `Events|${variable.name}`,
        with: { variable: variable.name, dispatcher },
      })),
    ),
  entries({ variable, dispatcher }, scope) {
    const { inputs } = findBound(scope, variable, dispatcher)[1];
    return [{ ...entryOf(`Event.Bound.${variable}.${dispatcher}`, inputs), boundTo: { variable, dispatcher } }];
  },
});
