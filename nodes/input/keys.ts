import { declareNode, type NodeOffer } from '#runtime/declare/node.ts';
import { exec, float, vector, type Pin } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { THEN } from '#runtime/declare/simple-nodes.ts';
import { ZERO_VECTOR } from '#runtime/math/vector.ts';
import { MODIFIER_LABELS, modifiersOf } from '#runtime/input/binding.ts';
import { keyValue, keyVector } from '#runtime/input/devices.ts';
import { ANY_KEY, AXIS_KEYS, BUTTON_KEYS, deviceOf, inputKey, keyLabel, PAIRED_AXES } from '#runtime/input/keys.ts';
import { playerHeardBy } from '#runtime/input/receivers.ts';
import type { Actor } from '#runtime/world/actor.ts';
import { entriesFor, EVENT_SETTINGS, offersFor, receptionHint } from './event-parts.ts';

const EVENT_KEYS = [...BUTTON_KEYS, ANY_KEY];
const KEYWORDS = { Keyboard: 'key keyboard', Mouse: 'click', Gamepad: 'controller joystick' };

function eventOffer(key: string): NodeOffer {
  const device = deviceOf(key);
  return {
    title: keyLabel(key),
    category: `Input|${device} Events`,
    keywords: `${KEYWORDS[device]} input event`,
    with: { key },
  };
}

export const keyEvent = declareNode('Event.Key', {
  title: 'Key Event',
  category: 'Input',
  description: 'Fires when a key or a button goes down or comes up, in an actor that receives input.',
  unreal: 'K2Node_InputKey',
  settings: {
    key: setting.choice(EVENT_KEYS, 'SpaceBar'),
    ...EVENT_SETTINGS,
    shift: setting.flag(false, 'Fires only while Shift is held.'),
    ctrl: setting.flag(false, 'Fires only while Ctrl is held.'),
    alt: setting.flag(false, 'Fires only while Alt is held.'),
    cmd: setting.flag(false, 'Fires only while Command or the Windows key is held.'),
  },
  shape: (settings, scope) => ({
    title: [...modifiersOf(settings).map((name) => MODIFIER_LABELS[name]), keyLabel(settings.key)].join('+'),
    style: 'event',
    inputs: [],
    outputs: [exec('Pressed'), exec('Released'), inputKey('Key')],
    ...receptionHint(scope),
  }),
  offers: (scope) => offersFor(scope, EVENT_KEYS, eventOffer),
  entries: ({ key, consumeInput, executeWhenPaused, ...chord }) =>
    entriesFor(
      { kind: 'Key', name: key, modifiers: modifiersOf(chord), consumeInput, executeWhenPaused },
      ['Pressed', 'Released'],
      ['Key'],
    ),
});

function axisPin(key: string, name: string): Pin {
  return PAIRED_AXES.has(key) ? vector(name) : float(name);
}

export const axisKeyEvent = declareNode('Event.AxisKey', {
  title: 'Axis Key Event',
  category: 'Input',
  description: 'Fires in every frame with the movement of the mouse or the position of a stick or a trigger.',
  unreal: ['K2Node_InputAxisKeyEvent', 'K2Node_InputVectorAxisEvent'],
  settings: { key: setting.choice(AXIS_KEYS, 'MouseX'), ...EVENT_SETTINGS },
  shape: ({ key }, scope) => ({
    title: keyLabel(key),
    style: 'event',
    inputs: [],
    outputs: [THEN, axisPin(key, 'AxisValue')],
    ...receptionHint(scope),
  }),
  offers: (scope) => offersFor(scope, AXIS_KEYS, (key) => ({ ...eventOffer(key), keywords: 'axis input event' })),
  entries: ({ key, ...flags }) => entriesFor({ kind: 'AxisKey', name: key, ...flags }, [THEN.name], ['AxisValue']),
});

export const getAxisKeyValue = declareNode('Input.GetAxisKeyValue', {
  title: 'Get Input Axis Key Value',
  description:
    'The movement of the mouse or the position of a stick or a trigger. Zero unless this actor receives input.',
  unreal: ['K2Node_GetInputAxisKeyValue', 'K2Node_GetInputVectorAxisValue', 'Actor.GetInputAxisKeyValue'],
  settings: { key: setting.choice(AXIS_KEYS, 'MouseX') },
  shape: ({ key }, scope) => ({
    title: `Get ${keyLabel(key)}`,
    style: 'pure',
    inputs: [],
    outputs: [axisPin(key, 'ReturnValue')],
    ...receptionHint(scope),
  }),
  offers: (scope) =>
    offersFor(scope, AXIS_KEYS, (key) => ({
      title: `Get ${keyLabel(key)}`,
      category: `Input|${deviceOf(key)} Values`,
      keywords: 'axis input',
      with: { key },
    })),
  lower(code, { key }) {
    const read = (self: Actor): unknown => {
      const player = playerHeardBy(self);
      if (PAIRED_AXES.has(key)) return player ? keyVector(player, key) : ZERO_VECTOR;
      return player ? keyValue(player, key) : 0;
    };
    code.setOutput('ReturnValue', code.native(read, [code.self()], code.outputType('ReturnValue')));
  },
});
