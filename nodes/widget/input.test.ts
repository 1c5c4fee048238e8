import fc from 'fast-check';
import { expect, test } from 'vitest';
import { playScript } from '#runtime/input/script-playback.ts';
import { World } from '#runtime/world/world.ts';
import { functionGraph, get, node, print } from '../testing.ts';
import { bound, CANVAS, on, part, placed, showWidget, widgetBlueprint } from './testing.ts';

const say = (variable, dispatcher, pin) => {
  const event = bound(variable, dispatcher);
  return event.on('Then', print(pin ? event.out(pin) : `${variable}.${dispatcher}`));
};
const components = [
  CANVAS,
  part('Go', 'Button', 'Canvas', placed(0, 0, 200, 50)),
  part('Label', 'TextBlock', 'Go'),
  part('Beside', 'Button', 'Canvas', placed(400, 0, 200, 50)),
  part('Off', 'Button', 'Canvas', { ...placed(0, 60, 200, 30), IsEnabled: false }),
  part('Volume', 'Slider', 'Canvas', { ...placed(0, 100, 230, 50), MaxValue: 100, StepSize: 10 }),
  part('Music', 'CheckBox', 'Canvas', placed(0, 200, 200, 50)),
  part('Name', 'EditableTextBox', 'Canvas', placed(0, 300, 200, 50)),
  part('Level', 'ComboBoxString', 'Canvas', { ...placed(0, 400, 200, 50), Options: ['Easy', 'Fair', 'Hard'] }),
  part('List', 'ScrollBox', 'Canvas', placed(800, 0, 200, 100)),
  ...[0, 1, 2, 3, 4, 5, 6, 7, 8, 9].map((i) => part(`Row${i}`, 'Button', 'List')),
];
const anyKey = node('Event.Key', {}, { key: 'AnyKey' });
anyKey.on('Pressed', print(anyKey.out('Key')));

async function menu({ mode = 'GameAndUI', more = [], graphs = {}, events = [], start = [] } = {}) {
  const focus = mode === 'GameAndUI' ? { InWidgetToFocus: node('Object.Self') } : {};
  const spec = widgetBlueprint(
    { components: [...components, ...more], graphs },
    on('Construct', node(`Input.SetMode${mode}`, focus), ...start),
    say('Go', 'OnClicked'),
    say('Off', 'OnClicked'),
    say('Volume', 'OnValueChanged', 'Value'),
    say('Music', 'OnCheckStateChanged', 'IsChecked'),
    say('Name', 'OnTextChanged', 'Text'),
    say('Name', 'OnTextCommitted', 'CommitMethod'),
    say('Level', 'OnSelectionChanged', 'SelectedItem'),
    ...events,
  );
  const shown = await showWidget(spec, {}, anyKey);
  const mouse = (X, Y, down) =>
    shown.world.step({ cursor: { X, Y }, keys: down === undefined ? [] : [{ key: 'LeftMouseButton', down }] });
  const click = (X, Y) => [true, false].forEach((down) => mouse(X, Y, down));
  return { ...shown, mouse, click, focus: () => shown.world.state.ui.focus?.name };
}

test('a button tells of hover, press and release, and clicks only if the press ends on it', async () => {
  const events = ['OnHovered', 'OnUnhovered', 'OnPressed', 'OnReleased'].map((name) => say('Go', name));
  const { prints, mouse, click } = await menu({ events });
  click(100, 25);
  mouse(100, 25, true);
  mouse(300, 25, false);
  const heard = 'Hovered Pressed Released Clicked Pressed Unhovered Released';
  expect(prints).toEqual(heard.split(' ').map((name) => `Go.On${name}`));
});

test.each([
  ['Visible', 'LeftMouseButton'],
  ['SelfHitTestInvisible', 'Go.OnClicked'],
  ['HitTestInvisible', 'Go.OnClicked'],
  ['Hidden', 'Go.OnClicked'],
])('a click on a button under a %s image gives %s', async (Visibility, heard) => {
  const { prints, click } = await menu({ more: [part('Cover', 'Image', 'Canvas', { Visibility })] });
  click(10, 10);
  click(10, 70);
  expect(prints).toEqual([heard]);
});

test('the pointer finds a button by its Z order and where its render transform draws it', async () => {
  const move = node('Widget.SetRenderTranslation', { Target: get('Go'), Translation: { Y: 700 } });
  const more = [part('Cover', 'Image', 'Canvas', { ...placed(0, 700, 200, 50), SlotZOrder: -1 })];
  const { prints, click } = await menu({ start: [move], more });
  click(100, 25);
  click(100, 725);
  expect(prints).toEqual(['LeftMouseButton', 'Go.OnClicked']);
});

test('the mouse drags a slider, ticks a box, picks an option and scrolls', async () => {
  const { world, prints, mouse, click, box } = await menu();
  mouse(65, 125, true);
  mouse(900, 600);
  mouse(900, 600, false);
  click(10, 210);
  click(10, 410);
  click(10, 520);
  mouse(850, 50);
  world.step({ axes: { MouseWheelAxis: -1 }, keys: [{ key: 'MouseScrollDown', down: true }] });
  expect([prints, box('Row2')]).toEqual([
    ['25.0', '100.0', 'true', 'Fair'],
    [800, 0, 184, 32],
  ]);
  click(995, 99);
  expect(box('Row9')).toEqual([800, 68, 184, 32]);
});

test('keys and a gamepad move the focus by where controls are, and work them, while the game is paused', async () => {
  const { prints, tap, focus, world } = await menu({
    mode: 'UIOnly',
    start: [node('Game.SetPaused', { Paused: true })],
  });
  const path = ['Down', 'Right', 'Gamepad_DPad_Left', 'Up', 'Enter', 'Gamepad_LeftStick_Down'].map(
    (key) => (tap(key), focus()),
  );
  expect(path).toEqual(['Go', 'Beside', 'Go', 'Go', 'Go', 'Volume']);
  tap('Right', 'Down', 'Gamepad_FaceButton_Bottom', 'Tab', 'Tab', 'SpaceBar', 'Down', 'Down', 'Enter');
  expect([world.paused, prints]).toEqual([true, ['Go.OnClicked', '10.0', 'true', 'OnUserMovedFocus', 'Hard']]);
});

test('a held direction repeats, and a scroll box follows the focus', async () => {
  const { world, steps, focus, box } = await menu({ start: [node('Widget.SetFocus', { Target: get('Row0') })] });
  world.step({ keys: [{ key: 'Down', down: true }] });
  steps(42);
  expect([focus(), box('Row4')]).toEqual(['Row4', [800, 68, 184, 32]]);
});

test('the game gets the keys that widgets leave, and none while the player types', async () => {
  const { prints, tap, click } = await menu();
  tap('W', 'Down', 'SpaceBar');
  click(10, 310);
  tap('W', 'Enter', 'W');
  expect(prints).toEqual(['W', 'Go.OnClicked', 'OnEnter', 'W']);
});

test('in Game Only a click leaves the keys with the game', async () => {
  const show = node(
    'Variable.Set',
    { Target: node('Widget.GetOwningPlayer'), Value: true },
    { variable: 'ShowMouseCursor', class: 'PlayerController' },
  );
  const { prints, tap, click } = await menu({ mode: 'GameOnly', start: [show] });
  click(10, 10);
  tap('SpaceBar');
  expect(prints).toEqual(['Go.OnClicked', 'SpaceBar']);
});

test('On Key Down hears keys first, and can keep them', async () => {
  const signature = {
    inputs: [{ name: 'InKeyEvent', type: 'KeyEvent' }],
    outputs: [{ name: 'ReturnValue', type: 'EventReply' }],
  };
  const OnKeyDown = functionGraph(signature, (entry) => [
    print(node('Widget.GetKey', { Input: entry.out('InKeyEvent') })),
    node('Function.Return', { ReturnValue: node('Widget.Handled') }),
  ]);
  const { prints, tap, focus } = await menu({ graphs: { OnKeyDown } });
  tap('P', 'Down');
  expect([prints, focus()]).toEqual([['P', 'Down'], 'WBP_Test_C_0']);
});

test('a script clicks, types, slides and selects by name, and is told what it cannot', async () => {
  const { world, prints, problems } = await menu();
  playScript(world, [
    { frame: 2, type: { control: 'Name', text: '<b>Ada</b>', commit: true } },
    { frame: 3, slide: { control: 'WBP_Test.Volume', value: 400 } },
    { frame: 4, select: { control: 'Level', option: 'Hard' } },
    { frame: 5, click: 'Music' },
    { frame: 6, select: { control: 'Level', option: 'Cruel' } },
    { frame: 7, slide: { control: 'Go', value: 1 } },
  ]);
  expect(prints).toEqual(['<b>Ada</b>', 'OnEnter', '100.0', 'Hard', 'true']);
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringContaining('"Cruel" is not among its options: Easy, Fair, Hard'),
    expect.stringContaining('allow this are: WBP_Test.Volume.'),
  ]);
});

test('restored at any frame, a menu in use reaches the hash of the unbroken run', async () => {
  const shake = {
    name: 'Shake',
    type: 'WidgetAnimation',
    animates: [
      {
        control: 'Go',
        property: 'RenderTransform.Angle',
        keys: [
          { time: 0, value: 0 },
          { time: 0.3, value: 40 },
        ],
      },
    ],
  };
  const echo = { ...part('Echo', 'TextBlock', 'Canvas', placed(0, 900, 1, 1)), bindings: { Text: 'Name.Text' } };
  const row = node('Object.Construct', {}, { class: 'Button' });
  const grow = bound('Go', 'OnHovered').on(
    'Then',
    row,
    node('PanelWidget.AddChild', { Target: get('List'), Content: row }),
  );
  const play = node('Widget.PlayAnimation', { InAnimation: get('Shake'), NumLoopsToPlay: 0, PlayMode: 'PingPong' });
  const key = fc.constantFrom('LeftMouseButton', 'LeftMouseButton', 'Down', 'Up', 'Right', 'Tab', 'Enter');
  const input = fc.record(
    {
      cursor: fc.record({ X: fc.constantFrom(20, 150, 850, 995), Y: fc.nat(560) }),
      keys: fc.array(fc.record({ key, down: fc.boolean() }), { maxLength: 3 }),
      axes: fc.record({ MouseWheelAxis: fc.integer({ min: -1, max: 1 }) }),
    },
    { requiredKeys: ['keys'] },
  );
  const property = fc.asyncProperty(
    fc.array(input, { minLength: 150, maxLength: 150 }),
    fc.nat(149),
    async (inputs, k) => {
      const { world, widget, problems, prints } = await menu({ more: [shake, echo], start: [play], events: [grow] });
      const all = inputs.map((given, i) =>
        i % 40 ? given : { widgetEvents: [{ control: widget.get('Name').id, event: 'Type', text: `${i}` }] },
      );
      const fresh = new World(world.program);
      all.forEach((given, frame) => {
        if (frame === k) fresh.restore(structuredClone(world.snapshot()));
        world.step(given);
        if (frame >= k) fresh.step(given);
      });
      expect([fresh.hash(), problems, widget.get('Echo').Text]).toEqual([world.hash(), [], '120']);
      expect(prints.length).toBeGreaterThan(8);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 6, unbiased: true });
});
