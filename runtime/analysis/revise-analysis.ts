// Most edits move a node or change a literal, and leave every pin, wire and problem as it was.
import type { Graph, GraphNode } from '../project/schema.ts';
import type { Symbols } from '../symbols/symbols.ts';
import { literalFault } from '../types/literals.ts';
import type { AnalyzedNode, GraphAnalysis } from './analyze-graph.ts';
import { heldType, literalType } from './infer-wildcards.ts';
import { declaredShape } from './shape.ts';

/** A change under any other key needs the whole graph analyzed again. */
const LOCAL_KEYS: ReadonlySet<string> = new Set<keyof GraphNode>(['at', 'comment', 'values']);

/** The analysis of a later version of the graph, or nothing if the change could reach beyond the edited nodes. */
export function reviseAnalysis(known: GraphAnalysis, { nodes: stored = {} }: Graph): GraphAnalysis | undefined {
  const ids = Object.keys(stored);
  if (ids.length !== known.nodes.size) return undefined;
  const edited: AnalyzedNode[] = [];
  for (const id of ids) {
    const [entry, node] = [known.nodes.get(id), stored[id]!];
    if (entry?.node === node) continue;
    if (!entry || !isLocalChange(entry, node, known)) return undefined;
    edited.push({ ...entry, node });
  }
  const nodes = new Map(known.nodes);
  for (const entry of edited) nodes.set(entry.id, entry);
  return { ...known, nodes, indexed: [...nodes.values()] };
}

function isLocalChange(entry: AnalyzedNode, node: GraphNode, { scope }: GraphAnalysis): boolean {
  const before = entry.node;
  const keys = Object.keys({ ...before, ...node }) as (keyof GraphNode)[];
  if (keys.some((key) => before[key] !== node[key] && !LOCAL_KEYS.has(key))) return false;
  if (before.values === node.values) return true;
  if (![before, node].every(({ values }) => allFit(entry, values, scope.symbols))) return false;
  // A literal may be what gives a wildcard its type.
  const declared = declaredShape(node, scope);
  if (!declared.generic) return true;
  if (heldType(before, declared) !== heldType(node, declared)) return false;
  return declared.inputs.every(({ name }) => literalType(before, name) === literalType(node, name));
}

function allFit({ shape }: AnalyzedNode, values: GraphNode['values'], symbols: Symbols): boolean {
  return Object.entries(values ?? {}).every(([name, value]) => {
    const pin = shape.pins.inputs.get(name);
    return pin !== undefined && !pin.orphan && !literalFault(pin.type, value, symbols);
  });
}
