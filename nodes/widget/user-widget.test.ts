import { expect, test } from 'vitest';
import { compileProject } from '#runtime/compiler/compile.ts';
import { World } from '#runtime/world/world.ts';
import { library } from '../library.ts';
import { beginPlay, blueprint, functionGraph, get, node, play, print, problemsOf, testProject } from '../testing.ts';
import { boundsOf } from '#runtime/ui/screen.ts';
import { playScript } from '#runtime/input/script-playback.ts';
import { bound, CANVAS, on, part, showWidget, widgetBlueprint, widgetProject } from './testing.ts';

const WBP_Row = widgetBlueprint(
  {
    variables: [{ name: 'Title', type: 'text', onInstances: 'edit' }],
    dispatchers: [{ name: 'OnPicked' }],
    components: [part('Pick', 'Button'), part('Label', 'TextBlock', 'Pick')],
  },
  on('Initialized', print(get('Title'))),
  on('PreConstruct', node('TextBlock.SetText', { Target: get('Label'), InText: get('Title') })),
  on('Construct', print('row in')),
  on('Tick', print('row tick')),
  on('Destruct', print('row out')),
  bound('Pick', 'OnClicked').on('Then', node('Dispatcher.Call', {}, { dispatcher: 'OnPicked' })),
);
const list = widgetBlueprint(
  { components: [part('Rows', 'VerticalBox'), part('First', 'WBP_Row', 'Rows', { Title: 'Sword' })] },
  on('Construct', print('list in')),
  bound('First', 'OnPicked').on('Then', node('PanelWidget.ClearChildren', { Target: get('Rows') })),
);

test('a nested widget gets its exposed values, lives while it is on screen, and calls its holder', async () => {
  const { world, widget, prints } = await showWidget(list, { WBP_Row });
  playScript(world, [{ frame: 2, click: 'First.Pick' }]);
  expect(prints).toEqual(['Sword', 'row in', 'list in', 'row tick', 'row out']);
  expect(widget.get('First').get('Label').Text).toBe('Sword');
});

function preview(project) {
  const printed = [];
  const world = new World(compileProject(project, library).program, { onLog: (entry) => printed.push(entry) });
  world.constructClass('WBP_Test');
  return { widget: world.widgets[0], printed };
}

test('a preview runs Pre Construct and nothing else', () => {
  const { widget, printed } = preview(widgetProject(list, { WBP_Row }));
  expect([widget.get('First').get('Label').Text, printed]).toEqual(['Sword', []]);
});

const holding = (...types) => widgetBlueprint({ components: types.map((type, i) => part(`Part${i}`, type)) });
const messages = (project) =>
  problemsOf(project)
    .map(({ message }) => message)
    .join('\n');

test('a widget that contains itself is an error, and can still be previewed', () => {
  const project = widgetProject(holding('WBP_Inner'), { WBP_Inner: holding('WBP_Test') });
  expect(messages(project)).toContain('WBP_Test contains itself (WBP_Test > WBP_Inner > WBP_Test)');
  expect(preview(project).widget.subtree).toHaveLength(2);
});

test('widgets that double at each level are refused', () => {
  const levels = Array.from({ length: 40 }, (_, i) => [`W${i}`, i ? holding(`W${i - 1}`, `W${i - 1}`) : holding()]);
  expect(messages(widgetProject(holding('W39'), Object.fromEntries(levels)))).toContain('more than 20000 widgets');
});

const text = (bindings) => ({ ...part('Words', 'TextBlock'), bindings });
const animation = (property, control, keys = []) => ({
  name: 'Fade',
  type: 'WidgetAnimation',
  animates: [{ control, property, keys }],
});

test.each([
  [[part('A', 'Image'), part('B', 'Image', 'A')], 'A is not a panel'],
  [[part('A', 'Border'), part('B', 'Image', 'A'), part('C', 'Image', 'A')], 'A can hold only one child'],
  [[part('A', 'PanelWidget'), part('B', 'Image', 'A')], 'only a base class'],
  [[text({ Text: 'Gone' })], 'no function or variable named Gone'],
  [[text({ Txt: 'Visibility' })], 'no property named Txt'],
  [[text({ ColorAndOpacity: 'RenderOpacity' })], 'gives Float, and ColorAndOpacity takes Linear Color'],
  [[animation('RenderOpacity', 'Gone')], 'no widget named Gone'],
  [[animation('RenderTransform.Scale')], 'is not a number'],
  [
    [
      animation('RenderOpacity', undefined, [
        { time: 1, value: 0 },
        { time: 0, value: 0 },
      ]),
    ],
    'in order of time',
  ],
])('%j is an error: %s', (components, message) => {
  const project = widgetProject(widgetBlueprint({ components }));
  expect(messages(project)).toContain(message);
  expect(preview(project).widget.live).toBe(true);
});

test('bindings follow functions and variables in every frame, but not while their widget is hidden', async () => {
  const Share = functionGraph({ pure: true, outputs: [{ name: 'Out', type: 'float' }] }, () => [
    node('Function.Return', { Out: node('Float.Divide', { A: get('Health'), B: 100 }) }),
  ]);
  const variables = [
    { name: 'Health', type: 'float', default: 50 },
    { name: 'Seen', type: 'SlateVisibility' },
    { name: 'Nobody', type: 'Actor' },
  ];
  const components = [
    { ...part('Bar', 'ProgressBar'), bindings: { Percent: 'Share', IsEnabled: 'Nobody.HiddenInGame' } },
    text({ Text: 'Health', Visibility: 'Seen' }),
  ];
  const { world, widget, problems } = await showWidget(widgetBlueprint({ variables, components, graphs: { Share } }));
  const after = (variable, value) => {
    widget.set(variable, value);
    world.step();
    return [widget.get('Bar').Percent, widget.get('Words').Text];
  };
  expect([after('Seen', 'Hidden'), after('Health', 12.5), after('Seen', 'Visible')]).toEqual([
    [0.5, '50'],
    [0.125, '50'],
    [0.125, '12.5'],
  ]);
  expect([widget.get('Bar').IsEnabled, problems]).toEqual([true, []]);
});

test('a widget can be put at a pixel, at the size of its content', async () => {
  const position = node('Widget.SetPositionInViewport', { Position: { X: 100, Y: 200 } });
  const { widget, box } = await showWidget(
    widgetBlueprint({ components: [part('A', 'Image')] }, on('Construct', position)),
  );
  expect(box(widget)).toEqual([150, 300, 32, 32]);
});

test('a widget component follows its actor, and goes behind the camera and with the actor', async () => {
  const components = [
    part('Eye', 'Camera'),
    part('Tag', 'WidgetComponent', undefined, {
      WidgetClass: 'WBP_Tag',
      DrawSize: { X: 100, Y: 20 },
      RelativeLocation: { X: 500 },
    }),
  ];
  const made = print(node('WidgetComponent.GetUserWidgetObject', { Target: get('Tag') }));
  const WBP_Tag = widgetBlueprint({ components: [CANVAS] }, on('Destruct', print('gone')));
  const { world, prints } = await play(testProject(blueprint({ components }, beginPlay(made)), { WBP_Tag }), {
    frames: 1,
  });
  const tag = [...world.actors].find(({ name }) => name === 'Test').get('Tag');
  const { widget } = tag;
  const cornerAt = (location) => (tag.setRelativeLocation(location), boundsOf(widget)?.at);
  expect(cornerAt({ X: 500, Y: 250, Z: 0 })).toEqual({ X: expect.closeTo(1390), Y: expect.closeTo(530) });
  expect(cornerAt({ X: -500, Y: 0, Z: 0 })).toBeUndefined();
  tag.unregister();
  expect(prints).toEqual(['WBP_Tag_C_0', 'gone']);
});

test('a HUD draws afresh in each frame, and only from its event', async () => {
  const event = node('Event.DrawHUD');
  const point = node('HUD.Project', { Location: { X: -600 + 300 / Math.tan(Math.PI / 9) } });
  event.on(
    'Then',
    node('HUD.DrawText', { Text: '<b>', ScreenX: event.out('SizeX') }),
    node('HUD.DrawRect', { ScreenW: 5 }),
    node('HUD.DrawLine', { EndScreenY: event.out('SizeY') }),
    node('HUD.DrawTextureSimple', { Texture: 'T_Dot', Scale: 3 }),
    print(point),
  );
  const project = testProject(blueprint({}), {
    BP_Hud: blueprint({ parent: 'HUD' }, event, beginPlay(node('HUD.DrawRect'))),
    BP_Mode: blueprint({ parent: 'GameMode', values: { HUDClass: 'BP_Hud' } }),
    T_Dot: { kind: 'texture', width: 2, height: 4, mediaType: 'image/png', data: 'AAAA' },
  });
  const { world, problems, prints } = await play({ ...project, gameMode: 'BP_Mode' }, { frames: 2 });
  expect(world.state.ui.hud).toMatchObject([
    { text: '<b>', at: { X: 1280 } },
    { kind: 'rect', box: { size: { X: 5 } } },
    { to: { Y: 720 }, thickness: 1 },
    { texture: 'T_Dot', box: { size: { X: 6, Y: 12 } } },
  ]);
  expect(prints[0]).toMatch(/^X=640\.0+ Y=360\.0+ Z=1/);
  expect(problems).toMatchObject([{ message: 'A HUD can draw only during Event Receive Draw HUD.' }]);
});

test('a constructed control does not get the bindings of a designed one of its name', async () => {
  const components = [CANVAS, { ...part('TextBlock_0', 'TextBlock', 'Canvas'), bindings: { Text: 'RenderOpacity' } }];
  const made = node('Object.Construct', {}, { class: 'TextBlock' });
  const add = node('PanelWidget.AddChild', { Target: get('Canvas'), Content: made });
  const { widget } = await showWidget(widgetBlueprint({ components }, on('Construct', made, add)));
  expect(widget.get('Canvas').children.map(({ name, Text }) => [name, Text])).toEqual([
    ['TextBlock_0', '1'],
    ['TextBlock_0', 'Text Block'],
  ]);
});

test.each([
  ['Row', 'Visibility', 'Hidden', 0],
  ['Pages', 'Visibility', 'Collapsed', 0],
  ['Pages', 'ActiveWidgetIndex', 1, 0],
  ['Row', 'RenderOpacity', 0, 3],
])('with %s.%s at %s a widget ticks %i times in three frames', async (name, property, value, ticks) => {
  const components = [
    part('Pages', 'WidgetSwitcher'),
    part('Row', 'WBP_Ticker', 'Pages'),
    part('Other', 'Image', 'Pages'),
  ];
  const WBP_Ticker = widgetBlueprint({}, on('Tick', print('tick')));
  const { widget, steps, prints } = await showWidget(widgetBlueprint({ components }), { WBP_Ticker });
  const ticksAt = (to) => (widget.get(name).set(property, to), steps(3), prints.splice(0).length);
  const before = widget.get(name).get(property);
  prints.length = 0;
  expect([value, before].map(ticksAt)).toEqual([ticks, 3]);
});

test('the widget of a hidden component does not tick, until it shows or goes to the viewport', async () => {
  const components = [part('Tag', 'WidgetComponent', undefined, { WidgetClass: 'WBP_Tag', Visible: false })];
  const WBP_Tag = widgetBlueprint({}, on('Tick', print('tick')));
  const { world, prints } = await play(testProject(blueprint({ components }), { WBP_Tag }));
  const [tag] = world.state.ui.components;
  const { widget } = tag;
  const ticksWhen = (visible) => (tag.set('Visible', visible), world.step(), prints.splice(0).length);
  expect([false, true, false].map(ticksWhen)).toEqual([0, 1, 0]);
  widget.removeFromParent();
  widget.addToViewport(0);
  expect([ticksWhen(false), tag.widget]).toEqual([1, null]);
});
