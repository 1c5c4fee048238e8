// Arranges nodes so that execution flows from left to right.
import type { ElkNode } from 'elkjs/lib/elk-api.js';
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { boundsOf, nodeGeometry, pinKey, snap, type Point } from './geometry.ts';
import { allLinks, pinAt, type PinRef } from './links.ts';

export type Positions = ReadonlyMap<string, Point>;

const GAP_BELOW_PLACED = 96;

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'RIGHT',
  'elk.edgeRouting': 'POLYLINE',
  'elk.padding': '[top=0,left=0,bottom=0,right=0]',
  // So narrow that separate events come one below another.
  'elk.aspectRatio': '0.01',
  'elk.spacing.componentComponent': '64',
  'elk.spacing.nodeNode': '24',
  'elk.layered.spacing.nodeNodeBetweenLayers': '48',
  'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
};

const EXEC_WIRE = { 'elk.layered.priority.straightness': '100', 'elk.layered.priority.direction': '10' };

const portId = (ref: PinRef): string => `${ref.node}.${pinKey(ref)}`;

function elkNode(analysis: GraphAnalysis, id: string): ElkNode {
  const { width, height, pins } = nodeGeometry(analysis, id);
  const ports = pins.map(({ pin, side, y }) => ({
    id: portId({ node: id, side, pin: pin.name }),
    x: side === 'inputs' ? 0 : width,
    y,
    layoutOptions: { 'elk.port.side': side === 'inputs' ? 'WEST' : 'EAST' },
  }));
  return { id, width, height, ports, layoutOptions: { 'elk.portConstraints': 'FIXED_POS' } };
}

/** Positions for these nodes, or for all, with the top left corner of the whole at `origin`. */
export async function layOut(
  analysis: GraphAnalysis,
  ids: readonly string[] = [...analysis.nodes.keys()],
  origin: Point = [0, 0],
): Promise<Positions> {
  if (ids.length === 0) return new Map();
  const { default: Elk } = await import('elkjs/lib/elk.bundled.js');
  const chosen = new Set(ids);
  const shows = (end: PinRef): boolean => {
    const pin = pinAt(analysis, end);
    return chosen.has(end.node) && pin !== undefined && !pin.children;
  };
  const edges = allLinks(analysis)
    .filter(({ from, to }) => shows(from) && shows(to))
    .map(({ from, to, exec }, index) => ({
      id: `.wire${index}`,
      sources: [portId(from)],
      targets: [portId(to)],
      layoutOptions: exec ? EXEC_WIRE : {},
    }));
  const children = ids.map((id) => elkNode(analysis, id));
  const result = await new Elk().layout({ id: '.graph', layoutOptions: OPTIONS, children, edges });
  return new Map(result.children!.map(({ id, x = 0, y = 0 }) => [id, [snap(origin[0] + x), snap(origin[1] + y)]]));
}

/** Positions for the nodes that have neither `at` nor a place in `known`, below all the others. */
export function layOutUnplaced(analysis: GraphAnalysis, known: Positions = new Map()): Promise<Positions> {
  const unplaced: string[] = [];
  const boxes = [...analysis.nodes.values()].flatMap(({ id, node }) => {
    const at = node.at ?? known.get(id);
    if (!at) unplaced.push(id);
    return at ? [{ ...nodeGeometry(analysis, id), x: at[0], y: at[1] }] : [];
  });
  const placed = boundsOf(boxes);
  return layOut(analysis, unplaced, placed && [placed.x, placed.y + placed.height + GAP_BELOW_PLACED]);
}
