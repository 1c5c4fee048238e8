import { expect, test } from 'vitest';
import { get, node, print } from '../testing.ts';
import { bound, on, part, showWidget, widgetBlueprint } from './testing.ts';

const keys = (...pairs) => pairs.map(([time, value]) => ({ time, value }));
const components = [
  part('Dot', 'Image', undefined, { RenderTransform: { Translation: { X: -1 } } }),
  {
    name: 'Slide',
    type: 'WidgetAnimation',
    animates: [
      { control: 'Dot', property: 'RenderTransform.Translation.X', keys: keys([0, 0], [1, 60]) },
      { property: 'Visibility', keys: keys([0, 0], [0.5, 2]) },
    ],
  },
];
const does = (name, inputs = {}) => node(`Widget.${name}`, { InAnimation: get('Slide'), ...inputs });
const custom = (name, ...steps) => node('Event.Custom', {}, { name }).on('Then', ...steps);

/** One frame has been played. */
async function started(start, ...events) {
  const finished = bound('Slide', 'OnAnimationFinished').on('Then', print('finished'));
  const shown = await showWidget(widgetBlueprint({ components }, on('Construct', ...start), finished, ...events));
  const xAfter = (frames) => (shown.steps(frames), Math.round(shown.widget.get('Dot').RenderTransform.Translation.X));
  return { ...shown, xAfter };
}

test.each([
  [{}, [20, 40, 60, 60], 60],
  [{ PlayMode: 'Reverse', StartAtTime: 0.25 }, [25, 5, 0, 0], 45],
  [{ NumLoopsToPlay: 2, PlaybackSpeed: 2 }, [40, 20, 60, 60], 60],
  [{ PlayMode: 'PingPong', PlaybackSpeed: 2 }, [40, 40, 0, 0], 60],
  [{ RestoreState: true }, [20, 40, -1, -1], 60],
  [{ NumLoopsToPlay: 0 }, [20, 40, 0, 20], undefined],
  [{ NumLoopsToPlay: 1000, PlaybackSpeed: 1e300 }, [60, 60, 60, 60], 1],
])('played with %j, it is at %j every 20 frames, and finishes in frame %s', async (options, places, frame) => {
  const { world, xAfter } = await started([node('Game.SetPaused', { Paused: true }), does('PlayAnimation', options)]);
  expect([19, 20, 20, 20].map(xAfter)).toEqual(places);
  expect(world.log.map((entry) => entry.frame)).toEqual(frame ? [frame] : []);
});

test('it pauses, turns round where it is, and stops at its start', async () => {
  const { widget, xAfter, prints } = await started(
    [does('PlayAnimationForward')],
    ...['PauseAnimation', 'PlayAnimationReverse', 'StopAnimation'].map((name) => custom(name, does(name))),
  );
  const after = (event, frames) => (widget.call(event), [xAfter(frames), widget.Visibility]);
  xAfter(39);
  expect([after('PauseAnimation', 9), after('PlayAnimationReverse', 15), after('StopAnimation', 5)]).toEqual([
    [40, 'Hidden'],
    [25, 'Visible'],
    [0, 'Visible'],
  ]);
  expect(prints).toEqual(['finished']);
});

test('Finished and the event of the widget fire at the end, unless the widget has left the screen', async () => {
  const play = () => does('PlayAnimationWithFinishedEvent').on('Finished', print('pin'));
  const event = on('AnimationFinished', print('event'));
  const [kept, removed] = [await started([play()], event), await started([play()], event)];
  removed.widget.removeFromParent();
  for (const { steps } of [kept, removed]) steps(70);
  expect([kept.prints, removed.prints]).toEqual([['finished', 'event', 'pin'], []]);
});

test('another widget plays it through Target, and is warned when Target is not its widget', async () => {
  const Slide = () => node('Variable.Get', { Target: get('Inner') }, { class: 'WBP_Inner', variable: 'Slide' });
  const { widget, steps, problems } = await showWidget(
    widgetBlueprint(
      { components: [part('Inner', 'WBP_Inner')] },
      custom('OnSelf', does('PlayAnimation', { InAnimation: Slide() })),
      custom('OnInner', does('PlayAnimation', { Target: get('Inner'), InAnimation: Slide() })),
    ),
    { WBP_Inner: widgetBlueprint({ components }) },
  );
  const timeAfter = (event) => (widget.call(event), steps(30), widget.get('Inner').get('Slide').time);
  expect(['OnSelf', 'OnInner'].map(timeAfter)).toEqual([0, expect.closeTo(0.5)]);
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('Slide is not an animation of')]);
});
