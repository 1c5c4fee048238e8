// The arithmetic workload, node for node, in behave-graph.
import {
  DefaultLogger,
  Engine,
  ManualLifecycleEventEmitter,
  readGraphFromJSON,
  registerCoreProfile,
  Registry,
  type NodeJSON,
} from '@behave-graph/core';

const VARIABLES = ['X', 'Acc', 'Hits'];

function arithmeticNodes(passes: number): NodeJSON[] {
  const nodes: NodeJSON[] = [];
  const add = (node: Omit<NodeJSON, 'id'>): string => String(nodes.push({ id: String(nodes.length), ...node }) - 1);
  type Input = NonNullable<NodeJSON['parameters']>[string];
  const to = (nodeId: string) => ({ nodeId, socket: 'flow' });
  const get = (variableId: string): Input => ({
    link: { nodeId: add({ type: 'variable/get', configuration: { variableId } }), socket: 'value' },
  });
  const math = (name: string, a: Input, b: Input): Input => ({
    link: { nodeId: add({ type: `math/${name}/float`, parameters: { a, b } }), socket: 'result' },
  });
  const set = (variableId: string, value: Input, next?: string): string =>
    add({
      type: 'variable/set',
      configuration: { variableId },
      parameters: { value },
      flows: next ? { flow: to(next) } : {},
    });

  const hit = set('Hits', math('add', get('Hits'), { value: 1 }));
  const test = add({
    type: 'flow/branch',
    parameters: { condition: math('greaterThan', get('Acc'), { value: 10 }) },
    flows: { true: to(hit) },
  });
  const blend = set(
    'Acc',
    math('add', math('multiply', get('Acc'), { value: 0.5 }), math('multiply', get('X'), { value: 0.001 })),
    test,
  );
  const count = set('X', math('add', get('X'), { value: 1 }), blend);
  const loop = add({
    type: 'flow/forLoop',
    parameters: { startIndex: { value: 0 }, endIndex: { value: passes } },
    flows: { loopBody: to(count) },
  });
  add({ type: 'lifecycle/onStart', flows: { flow: to(loop) } });
  return nodes;
}

export function behaveGraph(passes: number, format: (values: number[]) => string): () => string {
  const [registry, lifecycle] = [new Registry(), new ManualLifecycleEventEmitter()];
  registerCoreProfile(registry, new DefaultLogger(), lifecycle);
  const variables = VARIABLES.map((id) => ({ id, name: id, valueTypeName: 'float', initialValue: 0 }));
  const graph = readGraphFromJSON({ variables, nodes: arithmeticNodes(passes) }, registry);
  const engine = new Engine(graph);
  return () => {
    lifecycle.startEvent.emit();
    engine.executeAllSync();
    return format(['Hits', 'Acc'].map((id) => graph.variables[id]!.get()));
  };
}
