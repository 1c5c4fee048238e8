import { expect, test } from 'vitest';
import { CELL, continueSearch, reachablePoints, startSearch } from './path-finding.ts';

const at = (column, row) => ({ X: column * CELL, Y: row * CELL, Z: 0 });
const strideOver =
  (rows) =>
  (_, { X, Y }) =>
    rows[Math.round(Y / CELL)]?.[Math.round(X / CELL)] === '.' ? { X, Y, Z: 0 } : undefined;
const maze = strideOver(['...#...#.', '...#...#.', '.......#.']);
const pathTo = (goal) => continueSearch(startSearch(at(0, 0), goal), maze, at(0, 0), Infinity);

test('a path goes round a wall, with no more corners than it needs', () => {
  const { points, complete } = pathTo(at(6, 0));
  expect(complete).toBe(true);
  expect(points.at(-1)).toEqual(at(6, 0));
  expect(points.length).toBeLessThanOrEqual(3);
  expect(Math.max(...points.map(({ Y }) => Y))).toBe(2 * CELL);
});

test('a path to what is cut off ends as near as it can', () => {
  const { points, complete } = pathTo(at(8, 1));
  expect([complete, points.at(-1)]).toEqual([false, at(6, 1)]);
});

test('a search made a stride at a time finds the same path', () => {
  const search = startSearch(at(0, 0), at(6, 0));
  let path;
  while (!path) path = continueSearch(search, maze, at(0, 0), 1);
  expect(path).toEqual(pathTo(at(6, 0)));
});

test('reachable points leave out what is cut off', () => {
  expect(reachablePoints(maze, at(0, 0), 1000, 1000)).toHaveLength(19);
});
