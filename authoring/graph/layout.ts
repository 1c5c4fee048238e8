// Arranges nodes so that execution flows from left to right.
import type { ElkNode } from 'elkjs/lib/elk-api.js';
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import { boundsOf, nodeGeometry, pinKey, snap, type Box, type Point } from './geometry.ts';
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

/** Nodes that stay together inside another, and the room around them. */
export interface Group {
  readonly members: readonly string[];
  readonly margin: number;
  readonly top: number;
}

/** Boxes for these nodes, with the top left corner of the whole at `origin`. A group's box grows to fit. */
export async function layOutBoxes(
  analysis: GraphAnalysis,
  ids: readonly string[],
  origin: Point = [0, 0],
  groups: ReadonlyMap<string, Group> = new Map(),
): Promise<Map<string, Box>> {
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
  const nested = (id: string): ElkNode => {
    const group = groups.get(id);
    if (!group) return elkNode(analysis, id);
    const padding = `[top=${group.top},left=${group.margin},bottom=${group.margin},right=${group.margin}]`;
    return { id, children: group.members.map(nested), layoutOptions: { ...OPTIONS, 'elk.padding': padding } };
  };
  const held = new Set([...groups.values()].flatMap(({ members }) => members));
  const children = ids.filter((id) => !held.has(id)).map(nested);
  const layoutOptions = groups.size > 0 ? { ...OPTIONS, 'elk.hierarchyHandling': 'INCLUDE_CHILDREN' } : OPTIONS;
  const boxes = new Map<string, Box>();
  const collect = (parent: ElkNode, [left, top]: Point): void => {
    for (const child of parent.children ?? []) {
      const { id, x = 0, y = 0, width = 0, height = 0 } = child;
      boxes.set(id, { x: snap(left + x), y: snap(top + y), width, height });
      collect(child, [left + x, top + y]);
    }
  };
  collect(await new Elk().layout({ id: '.graph', layoutOptions, children, edges }), origin);
  return boxes;
}

/** Positions for these nodes, or for all. */
export async function layOut(
  analysis: GraphAnalysis,
  ids: readonly string[] = [...analysis.nodes.keys()],
  origin?: Point,
): Promise<Positions> {
  return new Map([...(await layOutBoxes(analysis, ids, origin))].map(([id, { x, y }]) => [id, [x, y]]));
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
