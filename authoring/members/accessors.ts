// The functions through which graphs read and write a variable.
import { library } from '#nodes/library.ts';
import { CONSTRUCTION_SCRIPT, type Graph, type GraphNode, type Variable } from '#runtime/project/schema.ts';
import type { ClassInfo, FunctionInfo } from '#runtime/symbols/members.ts';
import { buildSymbols } from '#runtime/symbols/symbols.ts';
import { assetIn, namedIn } from '../drafts.ts';
import type { Edit } from '../edit.ts';
import { freshName, freshNodeId } from '../fresh-names.ts';
import { memberNames, requireFreeName } from './member-names.ts';

export type Accessor = 'getter' | 'setter';

/** The functions of a class whose parameters suit a variable of this type. */
export function fittingAccessors(info: ClassInfo, accessor: Accessor, type: string): FunctionInfo[] {
  return [...info.functions.values()].filter(({ name, inputs, outputs }) => {
    const [[value, ...more], unwanted] = accessor === 'getter' ? [outputs, inputs] : [inputs, outputs];
    const alone = more.length === 0 && unwanted.length === 0;
    return alone && value?.type.id === type && !value.spec.byRef && name !== CONSTRUCTION_SCRIPT;
  });
}

/** Makes a function that only reads or writes the variable, and names it as the variable's accessor. */
export function addAccessor(asset: string, variable: string, accessor: Accessor, name: string): Edit {
  return {
    label: `Add ${name}`,
    place: { asset, member: variable },
    change(draft, before) {
      requireFreeName(name, memberNames(before, buildSymbols(before, library), asset));
      const owner = assetIn(draft, asset, 'blueprint', 'level');
      const declared = namedIn(owner.variables, variable);
      (owner.graphs ??= {})[name] = accessorGraph(declared, accessor);
      declared[accessor] = name;
    },
  };
}

function accessorGraph({ name: variable, type }: Variable, accessor: Accessor): Graph {
  const nodes: Record<string, GraphNode> = {};
  const add = (node: GraphNode): string => {
    const id = freshNodeId(nodes);
    nodes[id] = node;
    return id;
  };
  // An input would hide a variable of its own name.
  const value = { name: freshName('Value', [variable]), type };
  const entry: GraphNode = { type: 'Function.Entry', at: [0, 0] };
  const entryId = add(entry);
  if (accessor === 'setter') {
    const wires = { Value: `${entryId}.${value.name}` };
    entry.next = { Then: add({ type: 'Variable.Set', at: [288, 0], with: { variable }, wires }) };
    return { kind: 'function', inputs: [value], nodes };
  }
  const get = add({ type: 'Variable.Get', at: [160, 96], with: { variable } });
  entry.next = { Then: add({ type: 'Function.Return', at: [384, 0], wires: { [value.name]: `${get}.Value` } }) };
  return { kind: 'function', outputs: [value], pure: true, nodes };
}
