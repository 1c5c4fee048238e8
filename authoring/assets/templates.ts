// What new assets and graphs start with.
import { CONSTRUCTION_SCRIPT, type BlueprintAsset, type Graph, type GraphNode } from '#runtime/project/schema.ts';
import { isA, type ClassInfo } from '#runtime/symbols/members.ts';
import { freshNodeId } from '../fresh-names.ts';

export const EVENT_GRAPH = 'EventGraph';

const STARTING_EVENTS = [
  { base: 'Actor', events: ['Event.BeginPlay', 'Event.Tick'] },
  { base: 'UserWidget', events: ['Event.Construct', 'Event.Tick'] },
  { base: 'ActorComponent', events: ['Event.BeginPlay', 'Event.Tick'] },
];

function withIds(nodes: readonly GraphNode[]): Record<string, GraphNode> {
  const byId: Record<string, GraphNode> = {};
  for (const node of nodes) byId[freshNodeId(byId)] = node;
  return byId;
}

export function eventGraph(events: readonly string[] = []): Graph {
  return { kind: 'event', nodes: withIds(events.map((type, row) => ({ type, at: [0, row * 208] }))) };
}

export function functionGraph(): Graph {
  return { kind: 'function', nodes: withIds([{ type: 'Function.Entry', at: [0, 0] }]) };
}

/** A child's construction script replaces its parent's, so it starts by calling that. */
function constructionScript(parent: ClassInfo): Graph {
  if (!parent.functions.has(CONSTRUCTION_SCRIPT)) return functionGraph();
  const nodes = withIds([{ type: 'Function.CallParent', at: [288, 0], with: { function: CONSTRUCTION_SCRIPT } }]);
  const [Then = ''] = Object.keys(nodes);
  nodes[freshNodeId(nodes)] = { type: 'Function.Entry', at: [0, 0], next: { Then } };
  return { kind: 'function', nodes };
}

export function macroGraph(): Graph {
  const nodes = withIds([
    { type: 'Macro.Inputs', at: [0, 0] },
    { type: 'Macro.Outputs', at: [480, 0] },
  ]);
  return { kind: 'macro', nodes };
}

export function newBlueprint(parent: ClassInfo): BlueprintAsset {
  // An unwired event in a child would silence the parent Blueprint's.
  const events = parent.kind === 'native' ? STARTING_EVENTS.find(({ base }) => isA(parent, base))?.events : [];
  const graphs = {
    [EVENT_GRAPH]: eventGraph(events),
    ...(isA(parent, 'Actor') && { [CONSTRUCTION_SCRIPT]: constructionScript(parent) }),
  };
  return { kind: 'blueprint', parent: parent.name, graphs };
}
