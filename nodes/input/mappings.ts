// Action and axis mappings, as in Unreal 4.
import { declareNode } from '#runtime/declare/node.ts';
import { exec, float } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { THEN } from '#runtime/declare/simple-nodes.ts';
import { axisMappingValue } from '#runtime/input/devices.ts';
import { inputKey } from '#runtime/input/keys.ts';
import { playerHeardBy } from '#runtime/input/receivers.ts';
import type { Actor } from '#runtime/world/actor.ts';
import { entriesFor, EVENT_SETTINGS, offersFor, receptionHint, symbolIn } from './event-parts.ts';

export const actionMappingEvent = declareNode('Event.InputAction', {
  title: 'Action Mapping Event',
  category: 'Input|Action Events',
  description: 'Fires when the first key of an action mapping goes down, and when the last comes up.',
  unreal: 'K2Node_InputAction',
  settings: { action: setting.symbol(), ...EVENT_SETTINGS },
  shape: ({ action }, scope) => ({
    title: `InputAction ${action}`,
    style: 'event',
    inputs: [],
    outputs: [exec('Pressed'), exec('Released'), inputKey('Key')],
    uses: { action: symbolIn(scope, 'actionMappings', action) },
    ...receptionHint(scope),
  }),
  offers: (scope) =>
    offersFor(scope, scope.symbols.input.actionMappings, (action) => ({
      title: action,
      keywords: 'InputAction input action event',
      with: { action },
    })),
  entries: ({ action, ...flags }) =>
    entriesFor({ kind: 'ActionMapping', name: action, ...flags }, ['Pressed', 'Released'], ['Key']),
});

export const axisMappingEvent = declareNode('Event.InputAxis', {
  title: 'Axis Mapping Event',
  category: 'Input|Axis Events',
  description: 'Fires in every frame with the sum of the keys of an axis mapping, each times its scale.',
  unreal: 'K2Node_InputAxisEvent',
  settings: { axis: setting.symbol(), ...EVENT_SETTINGS },
  shape: ({ axis }, scope) => ({
    title: `InputAxis ${axis}`,
    style: 'event',
    inputs: [],
    outputs: [THEN, float('AxisValue')],
    uses: { axis: symbolIn(scope, 'axisMappings', axis) },
    ...receptionHint(scope),
  }),
  offers: (scope) =>
    offersFor(scope, scope.symbols.input.axisMappings, (axis) => ({
      title: axis,
      keywords: 'InputAxis input axis event',
      with: { axis },
    })),
  entries: ({ axis, ...flags }) =>
    entriesFor({ kind: 'AxisMapping', name: axis, ...flags }, [THEN.name], ['AxisValue']),
});

export const getAxisValue = declareNode('Input.GetAxisValue', {
  title: 'Get Input Axis Value',
  category: 'Input|Axis Values',
  description: 'The value of an axis mapping in this frame. Zero unless this actor receives input.',
  unreal: ['K2Node_GetInputAxisValue', 'Actor.GetInputAxisValue'],
  settings: { axis: setting.symbol() },
  shape: ({ axis }, scope) => ({
    title: `Get ${axis}`,
    style: 'pure',
    inputs: [],
    outputs: [float()],
    uses: { axis: symbolIn(scope, 'axisMappings', axis) },
    ...receptionHint(scope),
  }),
  offers: (scope) =>
    offersFor(scope, scope.symbols.input.axisMappings, (axis) => ({
      title: `Get ${axis}`,
      keywords: 'input axis value',
      with: { axis },
    })),
  lower(code, { axis }) {
    const read = (self: Actor): number => {
      const player = playerHeardBy(self);
      return player ? axisMappingValue(player, axis) : 0;
    };
    code.setOutput('ReturnValue', code.native(read, [code.self()], code.outputType('ReturnValue')));
  },
});
