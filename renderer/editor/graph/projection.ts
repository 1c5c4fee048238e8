// Turns a graph into what React Flow and the wire layer draw. Whatever has not changed keeps its identity,
// so that a drag or an edit renders no other node again.
import type { Node } from '@xyflow/react';
import { sameData } from '#authoring/differences.ts';
import { isComment } from '#authoring/graph/comments.ts';
import {
  boundsOf,
  nodeGeometry,
  overlap,
  pinGeometry,
  type Box,
  type NodeGeometry,
  type Point,
} from '#authoring/graph/geometry.ts';
import type { Positions } from '#authoring/graph/layout.ts';
import { allLinks, type Link } from '#authoring/graph/links.ts';
import type { GraphAnalysis } from '#runtime/analysis/analyze-graph.ts';
import type { NodeShape } from '#runtime/analysis/shape.ts';
import type { Problem } from '#runtime/project/problem.ts';
import type { GraphNode } from '#runtime/project/schema.ts';
import { typeColor } from '../values/type-style.ts';
import { headerColor } from './node-style.ts';

export type NodeFace = {
  readonly id: string;
  readonly shape: NodeShape;
  readonly geometry: NodeGeometry;
  readonly values: GraphNode['values'];
  readonly comment: string | undefined;
  readonly disabled: boolean;
  readonly problems: readonly Problem[];
  readonly selected: boolean;
};

export type FlowNode = Node<NodeFace, 'node'>;

export interface DrawnWire {
  readonly key: string;
  readonly link: Link;
  readonly start: Point;
  readonly end: Point;
  readonly color: string;
}

export interface Projection {
  readonly nodes: FlowNode[];
  readonly wires: readonly DrawnWire[];
  /** The nodes as they were when one last moved or changed its shape. */
  readonly layout: readonly FlowNode[];
}

interface Sources {
  readonly analysis: GraphAnalysis;
  readonly laidOut: Positions;
  readonly expanded: ReadonlySet<string>;
  /** The compiler's, which come a moment after the analysis's own and include them. */
  readonly problems: readonly Problem[];
}

const NO_PROBLEMS: readonly Problem[] = [];
// With handles and a size given, React Flow need not mount a node to know that it is out of view.
const NO_HANDLES: FlowNode['handles'] = [];

const samePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];

export function wireKey({ from, to }: Link): string {
  return `${from.node}.${from.pin}>${to.node}.${to.pin}`;
}

export function worstSeverity(problems: readonly Problem[]): Problem['severity'] | undefined {
  return problems.some(({ severity }) => severity === 'error') ? 'error' : problems[0]?.severity;
}

/** That of its header, or of its variable's type. */
export function nodeColor(shape: NodeShape): string {
  const value = shape.style === 'variable' ? shape.outputs[0] : undefined;
  return value ? typeColor(value.type) : headerColor(shape);
}

function storedParts({
  values,
  comment,
  disabled = false,
}: GraphNode): Pick<NodeFace, 'values' | 'comment' | 'disabled'> {
  return { values, comment, disabled };
}

function sameWiring(a: Sources, b: Sources): boolean {
  const sameView = a.laidOut === b.laidOut && a.expanded === b.expanded;
  return sameView && a.problems === b.problems && a.analysis.wiring === b.analysis.wiring;
}

function problemsByNode({ analysis, problems }: Sources): Map<string | undefined, Problem[]> {
  const { owner, graph } = analysis.scope;
  const byNode = new Map<string | undefined, Problem[]>();
  for (const problem of [...analysis.problems, ...problems]) {
    if (problem.asset !== owner.name || problem.graph !== graph) continue;
    const known = byNode.get(problem.node) ?? [];
    if (!known.some(({ pin, message }) => pin === problem.pin && message === problem.message))
      byNode.set(problem.node, [...known, problem]);
  }
  return byNode;
}

/** Remembers its last result, to hand back the parts that are the same. */
export class Projector {
  private nodes = new Map<string, FlowNode>();
  private wires = new Map<string, DrawnWire>();
  private last: { readonly sources: Sources; readonly projection: Projection } | undefined;

  project(sources: Sources): Projection {
    const { last } = this;
    const projection =
      last && sameWiring(last.sources, sources)
        ? this.revise(last.projection, last.sources.analysis, sources)
        : this.projectAll(sources);
    this.last = { sources, projection };
    return projection;
  }

  private projectAll(sources: Sources): Projection {
    const { analysis, laidOut, expanded } = sources;
    const problemsOf = problemsByNode(sources);
    const nodes = new Map<string, FlowNode>();
    for (const { id, node, shape } of analysis.nodes.values()) {
      const at = node.at ?? laidOut.get(id);
      if (!at) continue;
      const geometry = nodeGeometry(analysis, id, expanded.has(id));
      const problems = problemsOf.get(id) ?? NO_PROBLEMS;
      nodes.set(id, this.nodeFor({ id, shape, geometry, problems, selected: false, ...storedParts(node) }, at));
    }
    const wires = allLinks(analysis).flatMap((link) => this.wireFor(link, nodes) ?? []);
    this.nodes = nodes;
    this.wires = new Map(wires.map((wire) => [wire.key, wire]));
    const all = [...nodes.values()];
    return { nodes: all, wires, layout: all };
  }

  /** Every node still has its pins and wires, so only those that were edited need a look. */
  private revise(projection: Projection, before: GraphAnalysis, { analysis, expanded }: Sources): Projection {
    const moved = new Set<string>();
    const nodes = projection.nodes.map((old) => {
      const { node } = analysis.nodes.get(old.id)!;
      if (node === before.nodes.get(old.id)!.node) return old;
      const { x, y } = old.position;
      // A value on an advanced pin brings it into view, which shifts the pins below.
      const geometry = nodeGeometry(analysis, old.id, expanded.has(old.id));
      if (geometry !== old.data.geometry || (node.at && !samePoint(node.at, [x, y]))) moved.add(old.id);
      const revised = this.nodeFor({ ...old.data, geometry, ...storedParts(node) }, node.at ?? [x, y]);
      this.nodes.set(old.id, revised);
      return revised;
    });
    if (moved.size === 0) return { ...projection, nodes };
    const wires = projection.wires.map((old) => {
      if (!moved.has(old.link.from.node) && !moved.has(old.link.to.node)) return old;
      const wire = this.wireFor(old.link, this.nodes)!;
      this.wires.set(wire.key, wire);
      return wire;
    });
    return { nodes, wires, layout: nodes };
  }

  private nodeFor(face: NodeFace, [x, y]: Point): FlowNode {
    const old = this.nodes.get(face.id);
    const same =
      old?.data.shape === face.shape &&
      old.data.geometry === face.geometry &&
      old.data.values === face.values &&
      old.data.comment === face.comment &&
      old.data.disabled === face.disabled &&
      sameData(old.data.problems, face.problems);
    if (same && old.position.x === x && old.position.y === y) return old;
    const { width, height } = face.geometry;
    const data = same ? old.data : face;
    return {
      id: face.id,
      type: 'node',
      position: { x, y },
      width,
      height,
      measured: { width, height },
      handles: NO_HANDLES,
      data,
    };
  }

  private wireFor(link: Link, nodes: ReadonlyMap<string, FlowNode>): DrawnWire | undefined {
    const [source, target] = [nodes.get(link.from.node), nodes.get(link.to.node)];
    const output = source && pinGeometry(source.data.geometry, link.from);
    const input = target && pinGeometry(target.data.geometry, link.to);
    if (!output || !input) return undefined;
    const wire: DrawnWire = {
      key: wireKey(link),
      link,
      start: [source.position.x + output.x, source.position.y + output.y],
      end: [target.position.x + input.x, target.position.y + input.y],
      color: output.pin.orphan || input.pin.orphan ? 'var(--error)' : typeColor(output.pin.type),
    };
    const old = this.wires.get(wire.key);
    const same = old?.color === wire.color && samePoint(old.start, wire.start) && samePoint(old.end, wire.end);
    return same && old.link.exec === link.exec ? old : wire;
  }
}

const selectedTwins = new WeakMap<FlowNode, FlowNode>();

export function withSelection(projection: Projection, ids: readonly string[]): Projection {
  if (ids.length === 0) return projection;
  const selected = new Set(ids);
  const nodes = projection.nodes.map((node) => {
    if (!selected.has(node.id)) return node;
    if (!selectedTwins.has(node))
      selectedTwins.set(node, { ...node, zIndex: 1, data: { ...node.data, selected: true } });
    return selectedTwins.get(node)!;
  });
  return { ...projection, nodes };
}

export function withDrag(projection: Projection, dragged: Positions | undefined): Projection {
  if (!dragged) return projection;
  const offsets = new Map<string, Point>();
  const nodes = projection.nodes.map((node) => {
    const at = dragged.get(node.id);
    if (!at) return node;
    offsets.set(node.id, [at[0] - node.position.x, at[1] - node.position.y]);
    return { ...node, position: { x: at[0], y: at[1] } };
  });
  const moved = (point: Point, by: Point | undefined): Point => (by ? [point[0] + by[0], point[1] + by[1]] : point);
  const wires = projection.wires.map((wire) => {
    const [from, to] = [offsets.get(wire.link.from.node), offsets.get(wire.link.to.node)];
    return from || to ? { ...wire, start: moved(wire.start, from), end: moved(wire.end, to) } : wire;
  });
  return { ...projection, nodes, wires };
}

export function boxOfNode({ position: { x, y }, data: { geometry } }: FlowNode): Box {
  return { x, y, width: geometry.width, height: geometry.height };
}

export function boundsOfNodes(nodes: readonly FlowNode[]): Box | undefined {
  return boundsOf(nodes.map(boxOfNode));
}

export interface DrawnPart {
  readonly nodes: FlowNode[];
  readonly comments: readonly FlowNode[];
}

export function touchesAny({ link }: DrawnWire, nodes: Positions | undefined): boolean {
  return nodes !== undefined && (nodes.has(link.from.node) || nodes.has(link.to.node));
}

/** What touches the area, and wherever they are, the nodes of `kept` with their wires. */
export function cropped(projection: Projection, area: Box, kept?: Positions): Projection {
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  const crosses = ({ start, end }: DrawnWire): boolean =>
    Math.max(start[0], end[0]) > area.x &&
    Math.min(start[0], end[0]) < right &&
    Math.max(start[1], end[1]) > area.y &&
    Math.min(start[1], end[1]) < bottom;
  return {
    ...projection,
    nodes: projection.nodes.filter((node) => overlap(boxOfNode(node), area) || kept?.has(node.id)),
    wires: projection.wires.filter((wire) => crosses(wire) || touchesAny(wire, kept)),
  };
}

/** React Flow works through every node that it is given on each change, so it gets only those near the view. */
export function partIn(projection: Projection, area: Box): DrawnPart {
  const nodes = projection.nodes.filter((node) => overlap(boxOfNode(node), area));
  return {
    nodes: nodes.filter(({ data }) => !isComment(data.shape)),
    comments: nodes.filter(({ data }) => isComment(data.shape)),
  };
}
