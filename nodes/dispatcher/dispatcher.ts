import type { NodeCode } from '#runtime/compiler/node-code.ts';
import { declareNode, type NodeDeclaration, type NodeInfo, type PinSpec } from '#runtime/declare/node.ts';
import { setting } from '#runtime/declare/settings.ts';
import { EXEC_IN, THEN } from '#runtime/declare/simple-nodes.ts';
import { labelOf } from '#runtime/project/names.ts';
import { CONSTRUCTION_SCRIPT } from '#runtime/project/schema.ts';
import type { DispatcherInfo, FunctionInfo } from '#runtime/symbols/members.ts';
import { delegateType } from '#runtime/types/type.ts';
import type { Delegate, Value } from '#runtime/types/value.ts';
import type { WorldObject } from '#runtime/world/world-object.ts';
import { functionAccessFault } from '../function/call.ts';
import { findMember, memberOffers, ownerOf, ownerSetting, parameterPin, targetPin } from '../members.ts';

const category = 'Event Dispatchers';

interface DispatcherNodeSpec extends NodeInfo {
  /** Comes before the dispatcher's name in the title. */
  readonly verb: string;
  inputs(dispatcher: DispatcherInfo): PinSpec[];
  run(target: WorldObject, dispatcher: string, inputs: Value[]): void;
}

function dispatcherNode(type: string, { verb, inputs, run, ...info }: DispatcherNodeSpec): NodeDeclaration {
  return declareNode(type, {
    category,
    ...info,
    settings: { dispatcher: setting.symbol(), class: ownerSetting },
    shape(settings, scope) {
      const owner = ownerOf(scope, settings.class);
      const dispatcher = findMember(owner.dispatchers, owner, 'dispatcher', settings.dispatcher);
      return {
        title: `${verb} ${labelOf(dispatcher.name)}`,
        tooltip: dispatcher.tooltip,
        style: 'function',
        inputs: [EXEC_IN, targetPin(owner), ...inputs(dispatcher)],
        outputs: [THEN],
        uses: { dispatcher: dispatcher.symbol },
      };
    },
    offers: (scope) =>
      memberOffers(
        scope,
        (owner) => owner.dispatchers,
        ({ name }) => ({ title: `${verb} ${labelOf(name)}`, category, keywords: name, with: { dispatcher: name } }),
      ),
    lower(code, { dispatcher: name, class: className }) {
      const dispatcher = ownerOf(code.scope, className).dispatchers.get(name)!;
      const target = code.target();
      // Copied, so that every listener gets the values as they were when the call began.
      const given = code.inputs(inputs(dispatcher).map((pin) => pin.name)).map((register) => code.copy(register));
      const act = (object: WorldObject, ...rest: Value[]): void => run(object, name, rest.slice(0, -1));
      code.guarded(target, `${verb.toLowerCase()} ${name}`, [], () =>
        code.native(act, [target ?? code.self(), ...given]),
      );
      code.goto(THEN.name);
    },
  });
}

const eventPin = ({ inputs }: DispatcherInfo): PinSpec[] => [
  { name: 'Event', type: delegateType(inputs.map(({ type }) => type)) },
];

export const call = dispatcherNode('Dispatcher.Call', {
  title: 'Call Dispatcher',
  description: 'Runs every event that is bound to a dispatcher, in the order of binding, before going on.',
  keywords: 'broadcast',
  unreal: 'K2Node_CallDelegate',
  verb: 'Call',
  inputs: (dispatcher) => dispatcher.inputs.map(parameterPin),
  run: (target, dispatcher, inputs) => target.broadcast(dispatcher, ...inputs),
});

export const bind = dispatcherNode('Dispatcher.Bind', {
  title: 'Bind Event',
  description: 'Has an event run whenever a dispatcher is called. Binding it twice counts once.',
  keywords: 'assign subscribe listen',
  unreal: ['K2Node_AddDelegate', 'K2Node_AssignDelegate'],
  verb: 'Bind Event to',
  inputs: eventPin,
  run: (target, dispatcher, [event]) => void (event && target.bind(dispatcher, event as Delegate)),
});

export const unbind = dispatcherNode('Dispatcher.Unbind', {
  title: 'Unbind Event',
  description: 'Stops one event from listening to a dispatcher.',
  unreal: 'K2Node_RemoveDelegate',
  verb: 'Unbind Event from',
  inputs: eventPin,
  run: (target, dispatcher, [event]) => void (event && target.unbind(dispatcher, event as Delegate)),
});

export const unbindAll = dispatcherNode('Dispatcher.UnbindAll', {
  title: 'Unbind All Events',
  description: "Stops every event from listening to the target's dispatcher.",
  keywords: 'clear',
  unreal: 'K2Node_ClearDelegate',
  verb: 'Unbind all Events from',
  inputs: () => [],
  run: (target, dispatcher) => target.unbind(dispatcher),
});

function canListen({ name, inputs }: FunctionInfo): boolean {
  return name !== CONSTRUCTION_SCRIPT && !inputs.some(({ spec }) => spec.byRef);
}

export const createEvent = declareNode('Event.Create', {
  title: 'Create Event',
  category,
  description: 'Makes an event pin for a function or a custom event of any object, also inside a function.',
  keywords: 'delegate',
  unreal: 'K2Node_CreateDelegate',
  settings: { function: setting.symbol(), class: ownerSetting },
  shape(settings, scope) {
    const owner = ownerOf(scope, settings.class);
    const fn = findMember(owner.functions, owner, 'function or event', settings.function);
    const usable = canListen(fn) && owner.kind !== 'function-library';
    return {
      subtitle: fn.name,
      style: 'pure',
      inputs: usable ? [{ ...targetPin(owner), label: 'Object' }] : [],
      outputs: [{ name: 'Event', type: delegateType(fn.inputs.map(({ type }) => type)) }],
      uses: { function: fn.symbol },
      error: usable
        ? functionAccessFault(fn, scope)
        : `${fn.name} cannot be an event: it needs an object, and no inputs by reference.`,
    };
  },
  offers: (scope) =>
    memberOffers(
      scope,
      (owner) => owner.functions,
      (fn) =>
        canListen(fn) &&
        fn.owner.kind !== 'function-library' &&
        fn.owner.kind !== 'interface' &&
        !functionAccessFault(fn, scope)
          ? { title: `Create Event (${fn.name})`, category, with: { function: fn.name } }
          : undefined,
    ),
  lower: (code: NodeCode, settings) =>
    code.setOutput('Event', code.delegate(settings.function, code.target(), code.outputType('Event'))),
});
