import { expect, test } from 'vitest';
import { readPath } from '#runtime/ui/property-paths.ts';
import { at, mesh } from '../physics/test-scene.ts';
import { blueprint, get, node, set } from '../testing.ts';
import { near, reporting, run, tween } from './testing.ts';

const level = (transform, ...others) => ({
  Main: { kind: 'level', actors: [{ name: 'Test', class: 'BP_Test', transform }, ...others] },
});
const PLACED = level({ Location: at(100), Rotation: { Yaw: 90 }, Scale: at(2, 2, 2) });
const ARM = { components: [{ name: 'Arm', type: 'SceneComponent', values: { RelativeLocation: at(10) } }] };

test.each([
  ['ActorLocation', { End: at(200) }, { Location: at(150) }],
  ['ActorLocation', { End: at(200), Additive: true }, { Location: at(200) }],
  ['ActorLocation', { End: at(200), UseStart: true }, { Location: at(100) }],
  ['ActorRotation', { End: { Yaw: -110 } }, { Rotation: { Yaw: 170 } }],
  ['ActorRotation', { End: { Yaw: 400 }, Additive: true }, { Rotation: { Yaw: -70 } }],
  ['ActorScale', { End: at(4, 4, 4) }, { Scale: at(3, 3, 3) }],
  ['ActorScale', { End: at(4), Additive: true }, { Scale: at(4, 2, 2) }],
  ['WorldLocation', { End: at(200, 20) }, { Location: at(150, 20) }],
  ['WorldRotation', { End: { Yaw: 10 } }, { Rotation: { Yaw: 50 } }],
  ['WorldScale', { End: at(4, 4, 4) }, { Scale: at(3, 3, 3) }],
  ['RelativeLocation', { End: at(20), Additive: true }, { Location: at(100, 40) }],
  ['RelativeRotation', { End: { Yaw: 10 } }, { Rotation: { Yaw: 95 } }],
  ['RelativeScale', { End: at(4, 4, 4) }, { Scale: at(5, 5, 5) }],
])('Tween %s with %j, half way', async (name, inputs, expected) => {
  const whole = name.startsWith('Actor');
  const { actor, step } = await run([tween(name, whole ? inputs : { ...inputs, Target: get('Arm') })], ARM, PLACED);
  step(30);
  expect((whole ? actor.root : actor.get('Arm')).worldTransform).toMatchObject(near(expected));
});

test('a shortcut sets out from where the actor is when its delay is over', async () => {
  const { actor, step } = await run([tween('ActorLocation', { End: at(10), Additive: true, Delay: 0.5 })]);
  step(10);
  actor.root.setWorldLocation(at(500));
  step(90);
  expect(actor.root.worldLocation).toEqual(at(510));
});

test('a sweep stops at a wall, and warns once where the root has no shape', async () => {
  const steps = () => [tween('ActorLocation', { End: at(400), Sweep: true })];
  const solid = { root: 'Mesh', components: [{ name: 'Mesh', type: 'StaticMesh' }] };
  const [blocked, bare] = [await run(steps(), solid, level({}, mesh('Wall', at(300)))), await run(steps())];
  for (const { step } of [blocked, bare]) step(60);
  expect(blocked.actor.root.worldLocation.X).toBeCloseTo(200, 0);
  expect(bare.actor.root.worldLocation.X).toBe(400);
  expect(bare.problems.map(({ message }) => message)).toEqual([expect.stringContaining('has no shape')]);
});

test('splines are travelled at an even speed', async () => {
  const Points = [at(), at(100), at(100, 300)].map((Position) => ({ Position, Type: 'Linear' }));
  const rider = node('Actor.Spawn', {}, { class: 'Actor' });
  const along = tween('Spline', { Target: get('Path'), Start: 1, End: 0.5 });
  along.on('OnUpdate', set('Seen', along.out('Value')));
  const spec = {
    variables: [{ name: 'Seen', type: 'transform' }],
    components: [{ name: 'Path', type: 'Spline', values: { Points } }],
  };
  const { world, actor, step, problems } = await run(
    [rider, tween('ActorAlongSpline', { Target: rider, Spline: get('Path') }), along, tween('ActorAlongSpline')],
    spec,
  );
  step(30);
  expect([...world.actors].at(-1).root.worldTransform).toMatchObject(
    near({ Location: at(100, 100), Rotation: { Yaw: 90 } }),
  );
  expect(actor.get('Seen').Location).toEqual(near(at(100, 200)));
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('Spline is None')]);
});

async function showing(...steps) {
  const components = [
    { name: 'Canvas', type: 'CanvasPanel' },
    { name: 'Box', type: 'SizeBox', parent: 'Canvas' },
    { name: 'Bar', type: 'ProgressBar', parent: 'Box' },
  ];
  const WBP_Menu = blueprint({ parent: 'UserWidget', components }, node('Event.Construct').on('Then', ...steps));
  const create = node('Widget.Create', {}, { class: 'WBP_Menu' });
  const played = await run(
    [create, node('Widget.AddToViewport', { Target: create }), node('Game.SetPaused', { Paused: true })],
    {},
    { WBP_Menu },
  );
  return { ...played, menu: played.world.widgets[0] };
}

const FOUR = { X: 2, Y: 4, Z: 6, W: 8 };
const TWO = { X: 2, Y: 4 };

test.each([
  ['WidgetTranslation', { End: TWO }, 'Box.RenderTransform.Translation', { X: 1, Y: 2 }],
  ['WidgetScale', { End: TWO, Additive: true }, 'Box.RenderTransform.Scale', { X: 2, Y: 3 }],
  ['WidgetShear', { End: TWO }, 'Box.RenderTransform.Shear', { X: 1, Y: 2 }],
  ['WidgetRotation', { End: 720 }, 'Box.RenderTransform.Angle', 360],
  ['WidgetOpacity', {}, 'Box.RenderOpacity', 0.5],
  ['WidgetOpacity', { End: 5 }, 'Box.RenderOpacity', 1],
  ['WidgetPadding', { End: FOUR }, 'Bar.SlotPadding', { Left: 1, Top: 2, Right: 3, Bottom: 4 }],
  ['CanvasOffsets', { End: FOUR, Additive: true }, 'Box.SlotOffsets', { Left: 1, Top: 2, Right: 103, Bottom: 34 }],
  ['CanvasPosition', { End: TWO }, 'Box.SlotOffsets', { Left: 1, Top: 2, Right: 100, Bottom: 30 }],
  ['CanvasSize', { End: TWO }, 'Box.SlotOffsets', { Left: 0, Top: 0, Right: 51, Bottom: 17 }],
  ['CanvasAnchors', { End: FOUR }, 'Box.SlotAnchors', { Minimum: { X: 1, Y: 2 }, Maximum: { X: 3, Y: 4 } }],
  ['CanvasAnchorMaximum', { End: TWO }, 'Box.SlotAnchors', { Minimum: { X: 0, Y: 0 }, Maximum: { X: 1, Y: 2 } }],
  ['SizeBoxMaxDesiredWidth', { End: 80 }, 'Box.MaxDesiredWidth', 40],
  ['ProgressBarPercent', {}, 'Bar.Percent', 0.5],
  ['ProgressBarColor', { UseStart: true }, 'Bar.FillColorAndOpacity', { R: 0.5, G: 0.5, B: 0.5, A: 1 }],
])('Tween %s with %j, half way in a paused game', async (name, inputs, path, expected) => {
  const parts = path.split('.');
  const { menu, step, problems } = await showing(tween(name, { ...inputs, Target: get(parts[0]) }));
  step(30);
  expect([readPath(menu, parts), problems]).toEqual([near(expected), []]);
});

test('a tween of a slot that the widget does not have warns', async () => {
  const { problems } = await showing(tween('CanvasPosition', { Target: get('Bar') }));
  expect(problems[0].message).toContain('Put it in a Canvas Panel');
});

test("a widget's tweens end when it leaves the screen", async () => {
  const { menu, step } = await showing(reporting(tween('WidgetOpacity', { Loops: -1 })));
  expect(step(5)).toEqual(['Start']);
  menu.removeFromParent();
  expect(step(100)).toEqual(['Killed']);
});
