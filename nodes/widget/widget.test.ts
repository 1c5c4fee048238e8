import { expect, test } from 'vitest';
import { beginPlay, blueprint, get, node, play, print, testProject } from '../testing.ts';
import { on } from './testing.ts';

const components = [
  { name: 'Go', type: 'Button' },
  { name: 'Caption', type: 'TextBlock', parent: 'Go' },
  { name: 'Bar', type: 'ProgressBar' },
];
const onClick = (...steps) => node('Event.Bound', {}, { variable: 'Go', dispatcher: 'OnClicked' }).on('Then', ...steps);
const create = (Title = 'Menu') => node('Widget.Create', { Title }, { class: 'WBP_Menu' });
const add = (Target, ZOrder = 0) => node('Widget.AddToViewport', { Target, ZOrder });

function playWith(steps, ...events) {
  const variables = [{ name: 'Title', type: 'text', exposeOnSpawn: true }];
  const WBP_Menu = blueprint({ parent: 'UserWidget', components, variables }, ...events);
  return play(testProject(blueprint({}, beginPlay(...steps)), { WBP_Menu }));
}

async function shown(...events) {
  const made = create();
  const played = await playWith([made, add(made)], ...events);
  const [widget] = played.world.widgets;
  const click = () => played.world.step({ widgetEvents: [{ control: widget.get('Go').id, event: 'Click' }] });
  return { ...played, widget, click };
}

test('Construct sees the exposed values and can fill the controls', async () => {
  const caption = node('TextBlock.SetText', { Target: get('Caption'), InText: get('Title') });
  const { widget } = await shown(
    on('Construct', caption, node('ProgressBar.SetPercent', { Target: get('Bar'), InPercent: 0.25 })),
  );
  expect(widget.children).toMatchObject([{ name: 'Go', children: [{ Text: 'Menu' }] }, { Percent: 0.25 }]);
});

test('a widget ticks and takes clicks only while it is in the viewport', async () => {
  const inViewport = () => print(node('Widget.IsInViewport'));
  const { world, prints, click } = await shown(
    on('Tick', inViewport()),
    onClick(print('click'), node('Widget.RemoveFromParent')),
    on('Destruct', inViewport()),
  );
  world.step();
  click();
  click();
  expect([prints, world.widgets]).toEqual([['true', 'click', 'false'], []]);
});

test.each([
  ['hidden', () => node('Widget.SetVisibility', { Target: get('Go'), InVisibility: 'Hidden' }), 'false'],
  ['in a collapsed widget', () => node('Widget.SetVisibility', { InVisibility: 'Collapsed' }), 'true'],
  ['removed', () => node('Widget.RemoveFromParent', { Target: get('Go') }), 'true'],
  ['disabled', () => node('Widget.SetIsEnabled', { Target: get('Go'), InIsEnabled: false }), 'true'],
])('a button that is %s takes no click', async (_, change, visible) => {
  const { prints, click } = await shown(onClick(change(), print(node('Widget.IsVisible', { Target: get('Go') }))));
  click();
  click();
  expect(prints).toEqual([visible]);
});

test('widgets stack by Z order, then by when they were added, and adding one twice warns', async () => {
  const [a, b, c] = ['a', 'b', 'c'].map(create);
  const { world, problems } = await playWith([a, b, c, add(a, 1), add(b), add(c), add(b)]);
  expect(world.widgets.map((widget) => widget.get('Title'))).toEqual(['b', 'c', 'a']);
  expect(problems).toMatchObject([{ message: 'WBP_Menu_C_1 is in the viewport already.' }]);
});
