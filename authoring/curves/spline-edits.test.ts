import { expect, test } from 'vitest';
import { library } from '#nodes/library.ts';
import { blueprint, testProject } from '#nodes/testing.ts';
import { pointAt } from '#runtime/splines/points.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { edited } from '../edit.ts';
import { insertPointAfter, locationOfPart, setSplinePoints, storedSpline, transformPart } from './spline-edits.ts';

const v = (X = 0, Y = 0, Z = 0) => ({ X, Y, Z });
const shape = { points: [v(), v(100), v(200)].map(pointAt), closed: false };
const xsOf = ({ points }) => points.map(({ Position }) => Position.X);

test.each([
  [0, -50, [-50, 0, 100, 200], 0],
  [1, 60, [0, 60, 100, 200], 1],
  [1, 140, [0, 100, 140, 200], 2],
  [2, 300, [0, 100, 200, 300], 3],
])('Alt-dragging point %d to %d adds one on that side', (index, X, expected, selected) => {
  const change = transformPart(shape, { index }, { Location: v(X) }, true);
  expect([xsOf(change), change.part.index]).toEqual([expected, selected]);
});

test('a tangent follows its handle, and takes the other along unless Alt is held', () => {
  const part = { index: 1, tangent: 'ArriveTangent' };
  for (const alt of [false, true]) {
    const { points } = transformPart(shape, part, { Location: v(100, -40) }, alt);
    expect(locationOfPart({ ...shape, points }, part)).toEqual(v(100, -40));
    expect(points[1].LeaveTangent).toEqual(alt ? v(100) : v(0, 100));
  }
});

test('a point is inserted halfway to the next, or beyond the last', () => {
  expect([0, 2].map((index) => xsOf(insertPointAfter(shape, index)))).toEqual([
    [0, 50, 100, 200],
    [0, 100, 200, 300],
  ]);
});

test("a placed actor has its Blueprint's points until it gets its own, and files hold no defaults", () => {
  const [inClass, onActor] = [{ asset: 'BP_Test' }, { asset: 'Main', actor: 'Test' }].map((site) => ({
    ...site,
    component: 'Path',
  }));
  const stored = (project) =>
    [inClass, onActor].map((site) => xsOf(storedSpline(project, buildSymbols(project, library), site)));
  const start = testProject(blueprint({ components: [{ name: 'Path', type: 'Spline' }] }));
  const longer = edited(start, setSplinePoints(inClass, shape.points, 'Move'));
  expect(stored(longer)).toEqual([xsOf(shape), xsOf(shape)]);
  const own = edited(
    longer,
    setSplinePoints(onActor, transformPart(shape, { index: 2 }, { Location: v(9) }).points, 'Move'),
  );
  expect(stored(own)).toEqual([xsOf(shape), [0, 100, 9]]);
  expect(own.assets.Main.actors[0].values).toEqual({ 'Path.Points': [{}, { Position: v(100) }, { Position: v(9) }] });
});
