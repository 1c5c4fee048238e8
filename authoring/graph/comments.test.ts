import { expect, test } from 'vitest';
import {
  addComment,
  boxAround,
  resizeComment,
  resizedBox,
  setDisabled,
  setNodeComment,
  withContents,
} from './comments.ts';
import { contains, nodeGeometry } from './geometry.ts';
import { setSetting } from './node-edits.ts';
import { getter, TestGraph } from './testing.ts';

const BOX = { x: 0, y: 0, width: 400, height: 200 };

test('a comment round some nodes holds them below its title', () => {
  const graph = new TestGraph();
  const contents = { x: 13, y: -70, width: 301, height: 99 };
  const box = boxAround(graph.scope, contents);
  graph.apply(addComment(graph.scope, 'note', box));
  const { width, height, headerHeight } = nodeGeometry(graph.analysis, 'note');
  const [x, y] = graph.nodes.note.at;
  expect(contains({ x, y: y + headerHeight, width, height: height - headerHeight }, contents)).toBe(true);
  expect(graph.analysis.problems).toEqual([]);
});

test('a title that wraps or has several lines gets a taller bar', () => {
  const graph = new TestGraph({ note: { type: 'Graph.Comment' } });
  const heights = ['One', 'One\nTwo', 'word '.repeat(20), 'w'.repeat(100)].map((text) => {
    graph.apply(setSetting(graph.scope, 'note', 'text', text));
    return nodeGeometry(graph.analysis, 'note').headerHeight;
  });
  expect(heights).toEqual([32, 56, 80, 104]);
});

test('resizing moves only the gripped edges, which stop short of the opposite ones', () => {
  expect(resizedBox(BOX, [1, 0], 33, 50)).toEqual({ ...BOX, width: 432 });
  expect(resizedBox(BOX, [-1, -1], -16, 900)).toEqual({ x: -16, y: 136, width: 416, height: 64 });
  const graph = new TestGraph({ note: { type: 'Graph.Comment', at: [8, 8], with: { width: 96 } } });
  const { note } = graph.apply(resizeComment(graph.scope, 'note', { ...BOX, height: 64 }));
  expect(note).toEqual({ type: 'Graph.Comment', at: [0, 0], with: { height: 64 } });
});

test('a comment carries only what lies wholly inside it', () => {
  const boxes = Object.entries({
    note: BOX,
    inside: { x: 10, y: 50, width: 50, height: 50 },
    across: { x: 380, y: 50, width: 50, height: 50 },
    around: { x: -10, y: -10, width: 500, height: 500 },
  });
  expect(withContents(['note'], [BOX], boxes)).toEqual(['note', 'inside']);
});

test('a colour that is not one is refused, and reported when a file holds it', () => {
  const graph = new TestGraph({ note: { type: 'Graph.Comment', with: { color: 'url(x)' } } });
  expect(graph.analysis.problems[0].message).toContain('#rrggbb');
  expect(() => graph.apply(setSetting(graph.scope, 'note', 'color', 'red'))).toThrow('#rrggbb');
});

test('clearing a comment and enabling a node leave no trace', () => {
  const graph = new TestGraph({ count: getter('Count'), entry: { type: 'Function.Entry' } }, 'function');
  graph.apply(setNodeComment(graph.scope, 'count', 'Why?'));
  expect(graph.apply(setDisabled(graph.scope, ['count', 'entry'], true))).toEqual({
    count: { ...getter('Count'), comment: 'Why?', disabled: true },
    entry: { type: 'Function.Entry' },
  });
  graph.apply(setNodeComment(graph.scope, 'count', '  '));
  expect(graph.apply(setDisabled(graph.scope, ['count'], false)).count).toStrictEqual(getter('Count'));
  expect(() => graph.apply(setDisabled(graph.scope, ['entry'], true))).toThrow('cannot be disabled');
});
