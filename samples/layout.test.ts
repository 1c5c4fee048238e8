import { expect, test } from 'vitest';
import { isComment } from '#authoring/graph/comments.ts';
import { contains, nodeGeometry, overlap } from '#authoring/graph/geometry.ts';
import { library } from '#nodes/library.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { loadSample, SAMPLES } from './testing.ts';

const holds = ({ comment, x, y, width, height, headerHeight }, inner) =>
  comment && contains({ x, y: y + headerHeight, width, height: height - headerHeight }, inner);

test.each(SAMPLES)('in %s no node covers another, or the title or an edge of a comment', (sample) => {
  const { project } = loadSample(sample);
  const symbols = buildSymbols(project, library);
  const clashes = [];
  for (const [name, asset] of Object.entries(project.assets)) {
    for (const [graph, stored] of Object.entries(graphsOf(asset))) {
      const analysis = analyzeGraph(stored, symbols.scope(name, graph));
      const boxes = [...analysis.nodes.values()].map(({ id, node, shape }) => ({
        ...nodeGeometry(analysis, id),
        id,
        x: node.at[0],
        y: node.at[1],
        comment: isComment(shape),
      }));
      for (const [index, a] of boxes.entries())
        for (const b of boxes.slice(0, index))
          if (overlap(a, b) && !holds(a, b) && !holds(b, a)) clashes.push(`${name} > ${graph}: ${a.id} and ${b.id}`);
    }
  }
  expect(clashes).toEqual([]);
});
