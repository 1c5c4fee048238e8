// The workload as an ordinary React Flow page would hold it: the same nodes, pins, fields and wires.
import type { Edge, Node } from '@xyflow/react';
import { nodeGeometry, pinKey } from '#authoring/graph/geometry.ts';
import { allLinks } from '#authoring/graph/links.ts';
import { literalOf } from '#authoring/graph/pin-edits.ts';
import { library } from '#nodes/library.ts';
import { analyzeGraph } from '#runtime/analysis/analyze-graph.ts';
import { compileProject } from '#runtime/compiler/compile.ts';
import { graphsOf } from '#runtime/project/lookup.ts';
import { formatProblem } from '#runtime/project/problem.ts';
import type { Project } from '#runtime/project/schema.ts';
import { ASSET, GRAPH } from './workload.ts';

export type PlainFace = {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly headerHeight: number;
  readonly pins: readonly { id: string; input: boolean; y: number; label: string; literal?: string }[];
};

export interface PlainGraph {
  readonly nodes: Node<PlainFace, 'plain'>[];
  readonly edges: Edge[];
}

export function plainGraph(project: Project): PlainGraph {
  const { symbols, problems } = compileProject(project, library);
  if (problems.length > 0) throw new Error(`The workload does not compile. ${formatProblem(problems[0]!)}`);
  const analysis = analyzeGraph(graphsOf(project.assets[ASSET])[GRAPH]!, symbols.scope(ASSET, GRAPH)!);
  const nodes = [...analysis.nodes.values()].map(({ id, node, shape }): PlainGraph['nodes'][number] => {
    const { width, height, headerHeight, pins } = nodeGeometry(analysis, id);
    const rows = pins.map(({ pin, side, y, label, inline }) => ({
      id: pinKey({ side, pin: pin.name }),
      input: side === 'inputs',
      y,
      label,
      literal: inline === 'editor' ? String(literalOf(node.values, pin) ?? '') : undefined,
    }));
    const data = { title: shape.symbol ?? shape.title, width, height, headerHeight, pins: rows };
    return { id, type: 'plain', position: { x: node.at![0], y: node.at![1] }, data };
  });
  const edges = allLinks(analysis).map(({ from, to }, index) => ({
    id: `wire${index}`,
    source: from.node,
    sourceHandle: pinKey(from),
    target: to.node,
    targetHandle: pinKey(to),
  }));
  return { nodes, edges };
}
