import { declareNode, type ShapeSpec } from '#runtime/declare/node.ts';
import { bool, exec, target } from '#runtime/declare/pins.ts';
import { setting } from '#runtime/declare/settings.ts';
import { impureNode, pureNode } from '#runtime/declare/simple-nodes.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { Actor } from '#runtime/world/actor.ts';
import { keyMethod, setInputEnabled } from '#runtime/world/input.ts';
import { ANY_KEY, inputKey, keyLabel, MOUSE_BUTTONS } from '#runtime/input/keys.ts';

/** Enable Input may be called from anywhere, so this can only be a hint. Play warns when a key goes unheard. */
function receptionHint(self: ClassInfo): Pick<ShapeSpec, 'subtitle' | 'tooltip' | 'error'> {
  if (!isA(self, 'Actor'))
    return { error: 'Only actors and level Blueprints receive keys. Move this event to one of them.' };
  if ((self.overrides.get('AutoReceiveInput') ?? 'Disabled') !== 'Disabled') return {};
  return {
    subtitle: 'Needs Enable Input',
    tooltip:
      'This actor does not receive keys yet. Call Enable Input, or set Auto Receive Input to Player 0 in Class Defaults.',
  };
}

export const keyEvent = declareNode('Event.Key', {
  title: 'Key Event',
  category: 'Input',
  description: 'Fires when a key or a mouse button goes down or comes up, in an actor that receives input.',
  unreal: 'K2Node_InputKey',
  settings: { key: setting.choice(inputKey.entries, 'SpaceBar') },
  shape: ({ key }, scope) => ({
    title: keyLabel(key),
    style: 'event',
    inputs: [],
    outputs: [exec('Pressed'), exec('Released'), inputKey('Key')],
    ...receptionHint(scope.self),
  }),
  offers: (scope) =>
    (isA(scope.self, 'Actor') ? inputKey.entries : []).map((key) => ({
      title: keyLabel(key),
      category: MOUSE_BUTTONS.includes(key) ? 'Input|Mouse Events' : 'Input|Keyboard Events',
      keywords: MOUSE_BUTTONS.includes(key) ? 'click input event' : 'key keyboard input event',
      with: { key },
    })),
  entries: ({ key }) => [
    { method: keyMethod(key, true), pin: 'Pressed', inputs: ['Key'] },
    { method: keyMethod(key, false), pin: 'Released', inputs: ['Key'] },
  ],
});

export const enable = impureNode('Input.Enable', {
  title: 'Enable Input',
  description: 'Makes the key events of an actor fire.',
  unreal: 'Actor.EnableInput',
  inputs: [target(Actor)],
  run: (actor) => setInputEnabled(actor, true),
});

export const disable = impureNode('Input.Disable', {
  title: 'Disable Input',
  description: 'Stops the key events of an actor from firing.',
  unreal: 'Actor.DisableInput',
  inputs: [target(Actor)],
  run: (actor) => setInputEnabled(actor, false),
});

export const isKeyDown = pureNode('Input.IsKeyDown', {
  title: 'Is Input Key Down',
  description: 'Whether a key or a mouse button is held. It works without Enable Input.',
  keywords: 'held pressed keyboard',
  unreal: 'PlayerController.IsInputKeyDown',
  inputs: [inputKey('Key')],
  output: bool(),
  run: (key, { world }) => {
    const { held } = world.state.input;
    return key === ANY_KEY ? held.size > 0 : held.has(key);
  },
});
