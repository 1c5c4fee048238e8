import { declareNode } from '#runtime/declare/node.ts';
import { EXEC_IN, THEN } from '#runtime/declare/simple-nodes.ts';
import { labelOf } from '#runtime/project/names.ts';
import { parameterPin } from '../members.ts';

export const functionEntry = declareNode('Function.Entry', {
  title: 'Function Entry',
  description: "Where a function starts. It gives the function's inputs.",
  unreal: 'K2Node_FunctionEntry',
  role: 'entry',
  shape: (_, { kind, graph, inputs }) => ({
    title: kind === 'function' ? labelOf(graph) : undefined,
    style: 'macro',
    inputs: [],
    outputs: [THEN, ...inputs.map((input) => ({ ...parameterPin(input), advanced: false }))],
    error: kind === 'function' ? undefined : 'Only a function has an entry node. Delete it.',
  }),
  offers: () => [],
});

export const functionReturn = declareNode('Function.Return', {
  title: 'Return Node',
  description: 'Leaves the function at once with these outputs, abandoning any loop or Sequence.',
  keywords: 'add result exit',
  unreal: 'K2Node_FunctionResult',
  shape: (_, { root }) => ({
    style: 'macro',
    inputs: [EXEC_IN, ...root.outputs.map((output) => ({ ...parameterPin(output), advanced: false }))],
    outputs: [],
    error: root.kind === 'function' ? undefined : 'Only a function can return. Delete this node.',
  }),
  offers: ({ root }) => (root.kind === 'function' ? [{}] : []),
  lower: (code) => code.return(code.inputs(code.scope.root.outputs.map(({ name }) => name))),
});
