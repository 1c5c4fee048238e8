import type { Graph, GraphNode } from '../project/schema.ts';

/** A graph's nodes in the order in which saving writes them, so that a save changes nothing that follows from it. */
export interface NodeList {
  readonly ids: readonly string[];
  readonly nodes: readonly GraphNode[];
}

/** Gives a lister that remembers, since a large record is slow to go through and several stages need it. */
export function nodeLister(): (graph: Graph) => NodeList {
  const lists = new WeakMap<Graph, NodeList>();
  return (graph) => {
    let list = lists.get(graph);
    if (!list) {
      const ids = Object.keys(graph.nodes ?? {}).sort();
      lists.set(graph, (list = { ids, nodes: ids.map((id) => graph.nodes![id]!) }));
    }
    return list;
  };
}
